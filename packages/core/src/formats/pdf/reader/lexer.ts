// ISO 32000-1, sections 7.2 and 7.3
import { COST, reserve, spend } from '../../../io/budget.js';
import { hasText, latin1 } from '../../../io/bytes.js';
import {
  BACKSLASH,
  CLASSES,
  CLOSE_ROUND,
  flatText,
  GREATER_THAN,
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
import { type ObjectId, PdfString, Reference, type Value } from './values.js';

const [HASH, PLUS, MINUS, DOT, SLASH, LETTER_R] = [0x23, 0x2b, 0x2d, 0x2e, 0x2f, 0x52];

/** What these take of the heap, apart from any letters. */
const [NUMBER_BOX_SIZE, NAME_SIZE, REFERENCE_SIZE, STRING_SIZE] = [16, 24, 48, 72];
/** The budget is charged once for so many tokens, or so many bytes. */
const [TOKENS_A_CHARGE, BYTES_A_CHARGE] = [64, 4096];
const MAX_OBJECT_NUMBER = 2 ** 31 - 1;
/** Longer than any keyword. */
const LOOKAHEAD = 16;
/** This many NULs in a row are no white space that a writer meant, but a stretch that was never written. */
export const ZEROED_RUN = 16;

/** Words that cannot stand inside a value, and so show that it was left open. */
const OUTER_WORDS = ['endobj', 'stream', 'endstream', 'obj', 'startxref'];

/** The same few names make up most of every file, and finding one again is cheaper than making it. */
const KNOWN_NAMES: string[] = /* @__PURE__ */ new Array(1024).fill('');
const MAX_KNOWN_LENGTH = 24;
/** The rest of a longer name is dropped, as none that is looked for comes near this. */
const MAX_NAME_LENGTH = 127;

/** Reads tokens from bytes in memory, as forgivingly as viewers do, and notes what it had to forgive. */
export class Lexer {
  /** Whether it looked at the end of its bytes, so that more of them could change what it read. */
  ranOut = false;
  /** Whether viewers could take what was read in different ways. */
  isAmbiguous = false;
  /** Whether it met a value left open, binary bytes or a zeroed stretch. */
  isDamaged = false;
  /** What the values that it has read take of the heap. */
  size = 0;
  private reserved = 0;
  private tokens = 0;
  /** The bytes from here to `at` are not yet charged. */
  private chargedTo: number;
  private owner: ObjectId | undefined = undefined;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    /** Where in the file `bytes` begin. */
    private readonly origin: number = 0,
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
    spend(COST.record * (this.tokens + 1) + COST.scannedByte * (this.at - this.chargedTo));
    reserve(this.size - this.reserved);
    this.tokens = 0;
    this.chargedTo = this.at;
    this.reserved = this.size;
  }

  noteLeftOpen(): void {
    this.isAmbiguous = true;
    this.isDamaged = true;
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
      else if (isFalseSpace(byte)) this.at++;
      else return byte;
    }
  }

  /** Moves past `word` if it comes next. */
  take(word: string): boolean {
    if (this.peek() !== word.charCodeAt(0) || !hasText(this.bytes, this.at, word)) return false;
    this.at += word.length;
    return true;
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
      else if (isFalseSpace(byte) && bytes[end - 1] < 0x80) break;
      hash = (hash * 31 + byte) | 0;
    }
    this.at = end;
    if (isEscaped || end - start > MAX_KNOWN_LENGTH) {
      const spelling = bytes.subarray(start, Math.min(end, start + MAX_NAME_LENGTH));
      this.size += NAME_SIZE + spelling.length;
      return unescapeName(spelling);
    }
    const slot = hash & (KNOWN_NAMES.length - 1);
    const known = KNOWN_NAMES[slot];
    // It is charged even if it is known, so that no verdict depends on the files that came before.
    this.size += NAME_SIZE + end - start;
    if (known.length !== end - start || !hasText(bytes, start, known))
      KNOWN_NAMES[slot] = flatText(bytes.subarray(start, end));
    return KNOWN_NAMES[slot];
  }

  private numberOrReference(): number | Reference {
    const number = this.number();
    this.size += NUMBER_BOX_SIZE;
    if (number < 0 || number > MAX_OBJECT_NUMBER || !Number.isInteger(number)) return number;
    const { at } = this;
    if (this.integer() !== -1 && this.peek() === LETTER_R) {
      this.at++;
      this.size += REFERENCE_SIZE - NUMBER_BOX_SIZE;
      return new Reference(number);
    }
    this.rewind(at);
    return number;
  }

  private number(): number {
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === MINUS ? -1 : 1;
    while (bytes[at] === MINUS || bytes[at] === PLUS) at++;
    let value = 0;
    while (isDigit(bytes[at])) value = value * 10 + bytes[at++] - 0x30;
    if (bytes[at] === DOT) for (let unit = 0.1; isDigit(bytes[++at]); unit /= 10) value += unit * (bytes[at] - 0x30);
    this.at = at;
    return sign * value;
  }

  /** A word that means nothing counts as null. */
  private word(): boolean | null | undefined {
    const { bytes, at: start } = this;
    let end = start;
    for (; end < bytes.length && CLASSES[bytes[end]] === REGULAR; end++) {
      if (bytes[end] < 0x20 || bytes[end] > 0x7e) this.isDamaged = true;
    }
    const word = latin1(bytes, start, Math.min(end, start + LOOKAHEAD));
    if (OUTER_WORDS.includes(word)) return undefined;
    // What is left of a reference whose numbers are spelled in a way that only some viewers take.
    if (word === 'R') this.isAmbiguous = true;
    this.at = Math.max(end, start + 1);
    return word === 'true' || (word === 'false' ? false : null);
  }

  private string(): PdfString {
    const { bytes, at: start } = this;
    let end = start + 1;
    if (bytes[start] === LESS_THAN) {
      for (; end < bytes.length && bytes[end] !== GREATER_THAN; end++)
        if (bytes[end] === 0 && bytes[end + 1] === 0) this.isDamaged = true;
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
    this.size += STRING_SIZE + spelling.length;
    return new PdfString(spelling, bytes[start] === LESS_THAN, this.owner);
  }
}
