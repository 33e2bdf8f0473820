// ISO 32000-1, sections 7.2 and 7.3
import { COST, reserve, spend } from '../../../io/budget.js';
import { hasText, latin1 } from '../../../io/bytes.js';
import {
  BACKSLASH,
  CLASSES,
  CLOSE_ROUND,
  DELIMITER,
  flatText,
  GREATER_THAN,
  hexDigit,
  isDigit,
  isFalseSpace,
  isLineEnd,
  LESS_THAN,
  MAX_STRING,
  OPEN_ROUND,
  PERCENT,
  REGULAR,
  SPACE,
  unescapeName,
} from './characters.js';
import { type ObjectId, PdfString, Reference, SIZES, type Value } from './values.js';

const [HASH, PLUS, MINUS, DOT, SLASH, LETTER_R, LETTER_E] = [0x23, 0x2b, 0x2d, 0x2e, 0x2f, 0x52, 0x65];

/** Less than most records cost. A tagged document packs an object of a dozen tokens into a dozen bytes. */
const [TOKEN_COST, BYTE_COST] = [COST.record / 4, COST.scannedByte / 3];
/** The budget is charged once for so many tokens, or so many bytes. */
const [TOKENS_A_CHARGE, BYTES_A_CHARGE] = [64, 4096];
const MAX_OBJECT_NUMBER = 2 ** 31 - 1;
/** Longer than any keyword. */
const LOOKAHEAD = 16;
/** This many NULs in a row are no white space that a writer meant, but a stretch that was never written. */
export const ZEROED_RUN = 16;

/** Words that cannot stand inside a value, and so show that it was left open. */
const OUTER_WORDS = ['endobj', 'stream', 'endstream', 'obj', 'startxref'];

const VALUE_WORDS = ['true', 'false', 'null'];

/** The same few names make up most of every file, and finding one again is cheaper than making it. */
const KNOWN_NAMES: string[] = /* @__PURE__ */ new Array(1024).fill('');
const MAX_KNOWN_LENGTH = 24;
/** The rest of a longer name is dropped, as none that is looked for comes near this. */
const MAX_NAME_LENGTH = 3 * 1024;

/** A value, and what had to be forgiven to read it. The lexer says what each flag means. */
export interface Parsed {
  readonly value: Value;
  readonly isIrregular: boolean;
  readonly hasSecondReading: boolean;
  readonly isAmbiguous: boolean;
  readonly isDamaged: boolean;
  /** What it takes of the heap. */
  readonly size: number;
}

/** A second sign or point, or an exponent, which one viewer reads as part of a number and another does not. */
function continuesNumber(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[(bytes[at] | 0x20) === LETTER_E ? at + 1 : at];
  return isDigit(byte) || byte === MINUS || byte === PLUS || byte === DOT;
}

/** Reads tokens from bytes in memory, as forgivingly as viewers do, and notes what it had to forgive. */
export class Lexer {
  /** Whether it looked at the end of its bytes, so that more of them could change what it read. */
  ranOut = false;
  /** Whether anything was not as the standard spells it. */
  isIrregular = false;
  /** Whether a literal reading gives something else. */
  hasSecondReading = false;
  /** Whether viewers could take what was read in ways that are not known. */
  isAmbiguous = false;
  /** Whether it met a value left open, binary bytes or a zeroed stretch. */
  isDamaged = false;
  /** What the values that it has read take of the heap. */
  size = 0;
  private reserved = 0;
  private tokens = 0;
  private sinceName = 0;
  /** The bytes from here to `at` are not yet charged. */
  private chargedTo: number;
  private owner: ObjectId | undefined = undefined;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    /** Where in the file `bytes` begin. */
    private readonly origin: number = 0,
    /**
     * Reads as pdf.js and Poppler do, which never guess that something has ended: whatever follows a key is its value,
     * and a name runs to the next delimiter. Otherwise it reads as PDFium does.
     */
    readonly isLiteral = false,
  ) {
    this.chargedTo = at;
  }

  get offset(): number {
    return this.origin + this.at;
  }

  rewind(at: number): void {
    this.chargedTo -= this.at - at;
    this.at = at;
  }

  /** Counts a token. Now and then it charges the budget for what has been read and built, and returns true. */
  charge(): boolean {
    if (++this.tokens < TOKENS_A_CHARGE && this.at - this.chargedTo < BYTES_A_CHARGE) return false;
    this.settle();
    return true;
  }

  /** Charges all that is not yet charged. `size` stays reserved until the caller releases it. */
  settle(): void {
    spend(TOKEN_COST * (this.tokens + 1) + BYTE_COST * (this.at - this.chargedTo));
    reserve(this.size - this.reserved);
    this.tokens = 0;
    this.chargedTo = this.at;
    this.reserved = this.size;
  }

  noteLeftOpen(): void {
    this.isAmbiguous ||= !this.isLiteral;
    this.isDamaged = true;
  }

  /** The value that it has read, with what had to be forgiven. */
  parsed(value: Value): Parsed {
    const { isAmbiguous, isDamaged, size } = this;
    const hasSecondReading = !this.isLiteral && (this.hasSecondReading || isAmbiguous);
    const isIrregular = this.isIrregular || hasSecondReading || isDamaged;
    return { value, isIrregular, hasSecondReading, isAmbiguous, isDamaged, size };
  }

  /** Skips white space, and gives the byte after it. */
  skipSpace(): number {
    const { bytes } = this;
    let { at } = this;
    for (let zeros = 0; at < bytes.length && CLASSES[bytes[at]] === SPACE; at++) {
      zeros = bytes[at] === 0 ? zeros + 1 : 0;
      if (zeros === ZEROED_RUN) this.isDamaged = true;
    }
    this.at = at;
    if (at + LOOKAHEAD >= bytes.length) this.ranOut = true;
    return at < bytes.length ? bytes[at] : -1;
  }

  /** Skips white space and comments, and gives the byte after them, or -1. */
  peek(): number {
    const { bytes } = this;
    for (;;) {
      const byte = this.skipSpace();
      if (byte === PERCENT) while (this.at < bytes.length && !isLineEnd(bytes[this.at])) this.at++;
      else if (isFalseSpace(byte) && !this.isLiteral) {
        this.hasSecondReading = true;
        this.at++;
      } else return byte;
    }
  }

  /** Moves past `word` if it comes next. */
  take(word: string): boolean {
    if (this.peek() !== word.charCodeAt(0) || !hasText(this.bytes, this.at, word)) return false;
    this.at += word.length;
    if (this.isInsideWord()) this.isIrregular = true;
    return true;
  }

  /** Whether the token that it has just read runs on. */
  isInsideWord(): boolean {
    return CLASSES[this.bytes[this.at - 1]] === REGULAR && CLASSES[this.bytes[this.at]] === REGULAR;
  }

  /** Reads digits, or gives -1 if none come next. */
  integer(): number {
    if (!isDigit(this.peek())) return -1;
    const { bytes } = this;
    let value = 0;
    while (isDigit(bytes[this.at])) value = value * 10 + bytes[this.at++] - 0x30;
    if (this.at >= bytes.length) this.ranOut = true;
    return value;
  }

  /** Reads `12 0 obj`. */
  objectHeader(): ObjectId | undefined {
    const number = this.integer();
    const generation = this.integer();
    this.owner = generation !== -1 && this.take('obj') ? { number, generation } : undefined;
    return this.owner;
  }

  /** Anything but an array or a dictionary. Undefined at the end of the bytes, and before a word that ends the object. */
  simpleValue(): Value | undefined {
    const byte = this.peek();
    this.sinceName = byte === SLASH ? 0 : this.sinceName + 1;
    if (byte === SLASH) return this.name();
    if (isDigit(byte) || byte === MINUS || byte === DOT || byte === PLUS) return this.numberOrReference();
    if (byte === LESS_THAN || byte === OPEN_ROUND) return this.string();
    return byte === -1 ? undefined : this.word();
  }

  private name(): string {
    const { bytes } = this;
    const start = this.at + 1;
    let end = start;
    let hash = 0;
    let isEscaped = false;
    for (; end < bytes.length && CLASSES[bytes[end]] === REGULAR; end++) {
      const byte = bytes[end];
      if (byte === HASH) isEscaped = true;
      else if (isFalseSpace(byte) && bytes[end - 1] < 0x80 && !this.isLiteral) break;
      hash = (hash * 31 + byte) | 0;
    }
    this.at = end;
    if (isEscaped || end - start > MAX_KNOWN_LENGTH) {
      const spelling = bytes.subarray(start, Math.min(end, start + MAX_NAME_LENGTH));
      this.size += SIZES.name + spelling.length;
      const name = unescapeName(spelling);
      // A name ends at an escaped NUL for the viewers that are written in C.
      if (this.isLiteral || !name.includes('\0')) return name;
      this.hasSecondReading = true;
      return name.slice(0, name.indexOf('\0'));
    }
    const slot = hash & (KNOWN_NAMES.length - 1);
    const known = KNOWN_NAMES[slot];
    // It is charged even if it is known, so that no verdict depends on the files that came before.
    this.size += SIZES.name + end - start;
    if (known.length !== end - start || !hasText(bytes, start, known))
      KNOWN_NAMES[slot] = flatText(bytes.subarray(start, end));
    return KNOWN_NAMES[slot];
  }

  private numberOrReference(): number | Reference {
    const start = this.at;
    const number = this.number();
    this.size += SIZES.number;
    if (number < 0 || number > MAX_OBJECT_NUMBER || !Number.isInteger(number)) return number;
    const { at } = this;
    const generation = this.integer();
    if (generation !== -1 && this.peek() === LETTER_R) {
      this.at++;
      // For some viewers, a sign, a point or a letter after the R makes it no reference.
      if (!this.bytes.subarray(start, at).every(isDigit) || this.isInsideWord()) this.isAmbiguous = true;
      this.size += SIZES.reference - SIZES.number;
      return new Reference(number, generation);
    }
    this.rewind(at);
    return number;
  }

  private number(): number {
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
    const digits = at;
    let value = 0;
    while (isDigit(bytes[at])) value = value * 10 + bytes[at++] - 0x30;
    if (bytes[at] === DOT) for (let unit = 0.1; isDigit(bytes[++at]); unit /= 10) value += unit * (bytes[at] - 0x30);
    const end = at;
    while (continuesNumber(bytes, at)) at++;
    this.at = at;
    if (at === end && end > digits) {
      if (this.isInsideWord()) this.isIrregular = true;
      return sign * value;
    }
    this.isIrregular = true;
    return Number.NaN;
  }

  /** A word that means nothing counts as null. */
  private word(): boolean | null | undefined {
    const { bytes, at: start } = this;
    let end = start;
    for (; end < bytes.length && CLASSES[bytes[end]] === REGULAR; end++) {
      if (bytes[end] < 0x20 || bytes[end] > 0x7e) this.isDamaged = true;
    }
    const word = latin1(bytes, start, Math.min(end, start + LOOKAHEAD));
    if (!this.isLiteral && OUTER_WORDS.includes(word)) return undefined;
    if (!VALUE_WORDS.includes(word)) this.hasSecondReading = true;
    // What is left of a reference whose numbers are spelled in a way that only some viewers take.
    if (/^[^!-~]*R$/.test(word) && (!this.isLiteral || this.sinceName > 2)) this.isAmbiguous = true;
    // pdf.js skips the data of an inline image even here.
    if (/^[^!-~]*(?:BI|ID)$/.test(word)) this.isAmbiguous = true;
    this.at = Math.max(end, start + 1);
    return word === 'true' || (word === 'false' ? false : null);
  }

  /** qpdf ends the string at a byte that is no digit, and reads on from there. */
  private noteInHexString(at: number): void {
    const byte = this.bytes[at];
    if (byte === 0 && this.bytes[at + 1] === 0) this.isDamaged = true;
    if (CLASSES[byte] !== SPACE) this.isIrregular = true;
    if (CLASSES[byte] === DELIMITER) this.isAmbiguous = true;
  }

  private string(): PdfString {
    const { bytes, at: start } = this;
    let end = start + 1;
    if (bytes[start] === LESS_THAN) {
      for (; end < bytes.length && bytes[end] !== GREATER_THAN; end++) {
        if (hexDigit(bytes[end]) === -1) this.noteInHexString(end);
      }
    } else {
      for (let open = 1; end < bytes.length; end++) {
        if (bytes[end] === BACKSLASH) end++;
        else if (bytes[end] === OPEN_ROUND) open++;
        else if (bytes[end] === CLOSE_ROUND && --open === 0) break;
      }
    }
    if (end >= bytes.length) this.noteLeftOpen();
    this.at = Math.min(end + 1, bytes.length);
    const spelling = flatText(bytes.subarray(start + 1, Math.min(end, start + 1 + MAX_STRING)));
    this.size += SIZES.string + spelling.length;
    const rest = end - start - 1 > MAX_STRING ? bytes.slice(start + 1 + MAX_STRING, end) : undefined;
    if (rest) this.size += SIZES.string + rest.length;
    return new PdfString(spelling, bytes[start] === LESS_THAN, this.owner, rest);
  }
}
