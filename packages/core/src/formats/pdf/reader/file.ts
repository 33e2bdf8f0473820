// ISO 32000-1, sections 7.3.8 and 7.3.10

import { hasText, latin1 } from '../../../io/bytes.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import type { Subject } from '../../../io/subject.js';
import { ByteWindow } from '../../../io/window.js';
import { pdfHeaderAt } from '../header.js';
import { CARRIAGE_RETURN, CLASSES, isLineEnd, LINE_FEED, PERCENT, SPACE } from './characters.js';
import { Lexer } from './lexer.js';
import { Dictionary, isCount, type ObjectId, PdfFault, Stream, type Value } from './values.js';

const KB = 1024;
const MB = 1024 * KB;
const WINDOW = 8 * KB;
/** Most objects are shorter. */
const FIRST_TRY = 256;
const MAX_OBJECT_SIZE = 16 * MB;
/** Bytes may be parsed, searched or unpacked up to this many in all, and this many more for each byte of the file. */
const [BASE_WORK, WORK_PER_BYTE] = [128 * MB, 16];
/** What a step costs besides its bytes. */
const STEP_WORK = 16;
/** A string holds on to all the bytes that were read with it. */
const BYTES_PER_WEIGHT = 256;

export const END_MARK = '%%EOF';

/** A value, and what had to be forgiven to read it. */
export interface Parsed {
  readonly value: Value;
  readonly isAmbiguous: boolean;
  readonly isDamaged: boolean;
  readonly weight: number;
}

export interface IndirectObject extends Parsed {
  readonly id: ObjectId;
  /** Just after `obj`. */
  readonly body: number;
  /** After `endobj`, or where that is missing. For a stream, where its data begins. */
  readonly end: number;
}

/** The bytes of one PDF, read through a window, and the count of the work that has been spent on them. */
export class PdfFile {
  readonly size: number;
  readonly head: Uint8Array;
  /** Where `%PDF` is. */
  readonly header: number;
  private readonly window = new ByteWindow(WINDOW);
  private work = 0;
  private nextPause = PIECE;

  constructor({ head, size }: Subject) {
    this.size = size;
    this.head = head;
    this.header = pdfHeaderAt(head);
    this.window.bytes = head;
  }

  /** Counts work, and says whether it is time to yield `PAUSE`. Objects that overlap could make it quadratic. */
  spend(bytes: number): boolean {
    this.work += bytes + STEP_WORK;
    if (this.work < this.nextPause) return false;
    if (this.work > BASE_WORK + WORK_PER_BYTE * this.size) {
      throw new PdfFault('its objects take far more work to read than its size allows', 'limit');
    }
    this.nextPause = this.work + PIECE;
    return true;
  }

  /** At least `length` bytes from `offset` if the file has them, and any more that are at hand. */
  *from(offset: number, length: number): Parser<Uint8Array> {
    if (!this.holds(offset, length)) yield* this.window.load(offset, length);
    return this.window.bytes.subarray(offset - this.window.start);
  }

  /** Up to `length` bytes as a string, which is quick to search. */
  *text(offset: number, length: number): Parser<string> {
    if (!this.holds(offset, length)) yield* this.window.load(offset, length);
    const { bytes, start } = this.window;
    if (this.spend(length)) yield PAUSE;
    return latin1(bytes, offset - start, offset - start + length);
  }

  /** Runs `read` at `offset`, and again on more bytes for as long as it runs out of them. */
  *parse<Result>(offset: number, read: (lexer: Lexer) => Result): Parser<Result> {
    const { window } = this;
    for (let length = FIRST_TRY; ; ) {
      if (!this.holds(offset, length)) yield* window.load(offset, length);
      const lexer = new Lexer(window.bytes, offset - window.start, window.start);
      const result = read(lexer);
      const available = window.start + window.bytes.length - offset;
      const isShort = lexer.ranOut || lexer.at >= window.bytes.length;
      if (this.spend(isShort ? available : lexer.offset - offset + lexer.rewound)) yield PAUSE;
      if (!isShort || !(offset + available < this.size)) return result;
      if (available >= MAX_OBJECT_SIZE) throw new PdfFault('one of its objects is too long', 'limit');
      length = Math.min(available * 4, MAX_OBJECT_SIZE);
    }
  }

  objectAt(offset: number): Parser<IndirectObject | undefined> {
    return this.parse(offset, readObject);
  }

  /** The first place between `offset` and `end` where `word` stands, or -1. */
  *find(word: string, offset: number, end: number = this.size): Parser<number> {
    for (let start = offset, look = FIRST_TRY; start + word.length <= end; look = Math.min(look * 4, PIECE)) {
      const text = yield* this.text(start, Math.min(look, end - start));
      const at = text.indexOf(word);
      if (at !== -1) return start + at;
      start += text.length - word.length + 1;
    }
    return -1;
  }

  /** Skips any amount of white space and comments, but stops at an end mark. */
  *skipBlank(offset: number): Parser<number> {
    let isInComment = false;
    for (let start = offset; start < this.size; ) {
      const bytes = yield* this.from(start, FIRST_TRY);
      const reach = Math.min(PIECE, start + bytes.length < this.size ? bytes.length - END_MARK.length : bytes.length);
      for (let at = 0; at < reach; at++) {
        const byte = bytes[at];
        if (byte === PERCENT && hasText(bytes, at, END_MARK)) return start + at;
        if (isInComment || byte === PERCENT) isInComment = !isLineEnd(byte);
        else if (CLASSES[byte] !== SPACE) return start + at;
      }
      start += reach;
      yield PAUSE;
    }
    return this.size;
  }

  /** Where the data of a stream ends by its stated length, or -1 if `word` does not stand there. */
  *statedEnd({ start }: Stream, length: Value, word = 'endstream'): Parser<number> {
    if (!isCount(length) || start + length >= this.size) return -1;
    const bytes = yield* this.from(start + length, FIRST_TRY);
    let at = 0;
    while (at < FIRST_TRY - word.length && CLASSES[bytes[at]] === SPACE) at++;
    return hasText(bytes, at, word) ? start + length : -1;
  }

  /** Where the data of a stream ends, whether or not its length is right; -1 if it never does. */
  *dataEnd(stream: Stream, length: Value): Parser<number> {
    const stated = yield* this.statedEnd(stream, length);
    return stated === -1 ? yield* this.find('endstream', stream.start) : stated;
  }

  private holds(offset: number, length: number): boolean {
    return this.window.has(offset, Math.max(0, Math.min(length, this.size - offset)));
  }
}

function readObject(lexer: Lexer): IndirectObject | undefined {
  const id = lexer.objectHeader();
  if (!id) return undefined;
  const body = lexer.offset;
  lexer.isDamaged = false;
  let value = lexer.value() ?? null;
  const { isAmbiguous, at } = lexer;
  const weight = lexer.weight + (lexer.hasStrings ? lexer.bytes.length / BYTES_PER_WEIGHT : 0);
  if (value instanceof Dictionary && lexer.take('stream')) {
    skipLineEnd(lexer);
    value = new Stream(value, id, lexer.offset);
  } else if (!lexer.take('endobj')) lexer.rewind(at);
  return { id, value, body, end: lexer.offset, isAmbiguous, isDamaged: lexer.isDamaged, weight };
}

/** Some writers put blanks before it, and some a carriage return alone. */
function skipLineEnd(lexer: Lexer): void {
  const { bytes } = lexer;
  let { at } = lexer;
  while (bytes[at] === 0x20 || bytes[at] === 0x09) at++;
  if (isLineEnd(bytes[at])) lexer.at = bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
}
