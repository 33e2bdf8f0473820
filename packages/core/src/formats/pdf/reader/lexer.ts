// ISO 32000-1, sections 7.2 and 7.3
import { hasText, latin1 } from '../../../io/bytes.js';
import {
  BACKSLASH,
  CLASSES,
  CLOSE_ROUND,
  GREATER_THAN,
  isDigit,
  isFalseSpace,
  isLineEnd,
  LESS_THAN,
  OPEN_ROUND,
  PERCENT,
  REGULAR,
  SPACE,
  unescapeName,
} from './characters.js';
import { Dictionary, type ObjectId, PdfFault, PdfString, Reference, type Value } from './values.js';

const [HASH, PLUS, MINUS, DOT, SLASH, LETTER_R] = [0x23, 0x2b, 0x2d, 0x2e, 0x2f, 0x52];
const [OPEN_SQUARE, CLOSE_SQUARE] = [0x5b, 0x5d];

const MAX_DEPTH = 256;
/** Bounds the memory of one object. A number or a name weighs 1, and anything that holds more weighs 4. */
const MAX_WEIGHT = 1_000_000;
const HOLDER_WEIGHT = 4;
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

/** Reads tokens and values from bytes in memory, as forgivingly as viewers do, and notes what it had to forgive. */
export class Lexer {
  /** Whether it looked at the end of its bytes, so that more of them could change what it read. */
  ranOut = false;
  /** Whether viewers could take what was read in different ways. */
  isAmbiguous = false;
  /** Whether it met a value left open, binary bytes or a zeroed stretch. */
  isDamaged = false;
  hasStrings = false;
  weight = 0;
  /** How many bytes it has read ahead and gone back over. */
  rewound = 0;
  private owner: ObjectId | undefined = undefined;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    /** Where in the file `bytes` begin. */
    private readonly origin: number = 0,
  ) {}

  get offset(): number {
    return this.origin + this.at;
  }

  rewind(at: number): void {
    this.rewound += this.at - at;
    this.at = at;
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

  /** Undefined at the end of the bytes, and before a word that ends the object. */
  value(depth = 0): Value | undefined {
    const byte = this.peek();
    if (++this.weight > MAX_WEIGHT) throw new PdfFault('one of its objects holds too many values', 'limit');
    if (byte === SLASH) return this.name();
    if (isDigit(byte) || byte === MINUS || byte === DOT || byte === PLUS) return this.numberOrReference();
    if (byte !== OPEN_SQUARE && byte !== LESS_THAN && byte !== OPEN_ROUND) return byte === -1 ? undefined : this.word();
    if (depth === MAX_DEPTH) throw new PdfFault('its objects are nested too deeply', 'limit');
    this.weight += HOLDER_WEIGHT - 1;
    if (byte === OPEN_SQUARE) return this.array(depth + 1);
    return byte === LESS_THAN && this.bytes[this.at + 1] === LESS_THAN ? this.dictionary(depth + 1) : this.string();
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
      this.weight += HOLDER_WEIGHT;
      return unescapeName(latin1(bytes, start, Math.min(end, start + MAX_NAME_LENGTH)));
    }
    const slot = hash & (KNOWN_NAMES.length - 1);
    const known = KNOWN_NAMES[slot];
    if (known.length !== end - start || !hasText(bytes, start, known)) KNOWN_NAMES[slot] = latin1(bytes, start, end);
    return KNOWN_NAMES[slot];
  }

  private numberOrReference(): number | Reference {
    const number = this.number();
    if (number < 0 || number > MAX_OBJECT_NUMBER || !Number.isInteger(number)) return number;
    const { at } = this;
    if (this.integer() !== -1 && this.peek() === LETTER_R) {
      this.at++;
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
    if (end >= bytes.length) this.leftOpen(null);
    this.at = Math.min(end + 1, bytes.length);
    this.hasStrings = true;
    return new PdfString(bytes, start, end, this.owner);
  }

  private array(depth: number): Value[] {
    const items: Value[] = [];
    this.at++;
    while (this.peek() !== CLOSE_SQUARE) {
      const item = this.value(depth);
      if (item === undefined) return this.leftOpen(items);
      items.push(item);
    }
    this.at++;
    return items;
  }

  private dictionary(depth: number): Dictionary {
    const dictionary = new Dictionary();
    this.at += 2;
    while (!this.take('>>')) {
      const key = this.value(depth);
      if (key === undefined) return this.leftOpen(dictionary);
      if (typeof key === 'string') {
        if (this.take('>>')) break;
        dictionary.keys.push(key);
        dictionary.values.push(this.value(depth) ?? null);
      } else if (typeof key === 'object' && key !== null) {
        // All viewers skip a stray word or number, but they differ over anything larger where a key should be.
        this.isAmbiguous = true;
      }
    }
    return dictionary;
  }

  private leftOpen<Part>(part: Part): Part {
    this.isAmbiguous = true;
    this.isDamaged = true;
    return part;
  }
}
