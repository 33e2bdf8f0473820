// ISO 32000-1, sections 7.3.8 and 7.3.10

import { COST, isPauseDue, release, reserve, spend, tooComplex } from '../../../io/budget.js';
import { hasText, latin1 } from '../../../io/bytes.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import type { Subject } from '../../../io/subject.js';
import { ByteWindow } from '../../../io/window.js';
import { pdfHeaderAt } from '../header.js';
import { CARRIAGE_RETURN, CLASSES, isLineEnd, LINE_FEED, PERCENT, SPACE } from './characters.js';
import { Lexer, type Parsed } from './lexer.js';
import { readValue } from './value-parser.js';
import { Dictionary, immediately, isCount, type ObjectId, Stream, type Value } from './values.js';

const KB = 1024;
const MB = 1024 * KB;
const WINDOW = 8 * KB;
/** Most objects are shorter. */
const FIRST_TRY = 256;
/** The most that a driver serves at once. */
const MAX_OBJECT_LENGTH = 16 * MB;
/**
 * A value that takes more of the heap stays charged to the end of the reading, since it is not known who holds it. Of
 * smaller ones only a few are held at a time, except by a cache, which charges for them.
 */
export const LARGE_VALUE = 256 * KB;

export const END_MARK = '%%EOF';

export interface IndirectObject extends Parsed {
  readonly id: ObjectId;
  /** Just after `obj`. */
  readonly body: number;
  /** After `endobj`, or where that is missing. For a stream, where its data begins. */
  readonly end: number;
}

/** The bytes of one PDF, read through a window. */
export class PdfFile {
  readonly size: number;
  readonly head: Uint8Array;
  /** Where `%PDF` is. */
  readonly header: number;
  private readonly window = new ByteWindow(WINDOW);
  private windowSize = 0;
  /** By their offsets, so that each is parsed and charged once. */
  private readonly largeObjects = new Map<number, IndirectObject>();

  constructor({ head, size }: Subject) {
    this.size = size;
    this.head = head;
    this.header = pdfHeaderAt(head);
    this.window.bytes = head;
  }

  /** At least `length` bytes from `offset` if the file has them, and any more that are at hand. */
  *from(offset: number, length: number): Parser<Uint8Array> {
    if (!this.holds(offset, length)) yield* this.load(offset, length);
    return this.window.bytes.subarray(offset - this.window.start);
  }

  /** Up to `length` bytes as a string, which is quick to search. */
  *text(offset: number, length: number): Parser<string> {
    if (!this.holds(offset, length)) yield* this.load(offset, length);
    const { bytes, start } = this.window;
    spend(COST.record + length);
    if (isPauseDue()) yield PAUSE;
    return latin1(bytes, offset - start, offset - start + length);
  }

  /** Runs `read` at `offset`, and again on more bytes for as long as it runs out of them. */
  *parse<Result>(offset: number, read: (lexer: Lexer) => Parser<Result>, isLiteral = false): Parser<Result> {
    const { window } = this;
    for (let length = FIRST_TRY; ; ) {
      if (!this.holds(offset, length)) yield* this.load(offset, length);
      const lexer = new Lexer(window.bytes, offset - window.start, window.start, isLiteral);
      const result = yield* read(lexer);
      lexer.settle();
      const available = window.start + window.bytes.length - offset;
      const isShort = (lexer.ranOut || lexer.at >= window.bytes.length) && offset + available < this.size;
      if (isShort || lexer.size < LARGE_VALUE) release(lexer.size);
      if (isPauseDue()) yield PAUSE;
      if (!isShort) return result;
      if (available >= MAX_OBJECT_LENGTH) tooComplex('one of its objects is too long');
      length = Math.min(available * 4, MAX_OBJECT_LENGTH);
    }
  }

  /** The same for a few tokens, which need no pause. */
  scan<Result>(offset: number, read: (lexer: Lexer) => Result): Parser<Result> {
    return this.parse(offset, (lexer) => immediately(read(lexer)));
  }

  *objectAt(offset: number): Parser<IndirectObject | undefined> {
    const object = this.largeObjects.get(offset) ?? (yield* this.parse(offset, readObject));
    if (object && object.size >= LARGE_VALUE) this.largeObjects.set(offset, object);
    return object;
  }

  /** The second reading of an object that has one. */
  literalObjectAt(offset: number): Parser<IndirectObject | undefined> {
    return this.parse(offset, readObject, true);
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
      let at = 0;
      for (; at < reach; at++) {
        const byte = bytes[at];
        if (byte === PERCENT && hasText(bytes, at, END_MARK)) break;
        if (isInComment || byte === PERCENT) isInComment = !isLineEnd(byte);
        else if (CLASSES[byte] !== SPACE) break;
      }
      spend(COST.scannedByte * at);
      if (at < reach) return start + at;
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

  private *load(offset: number, length: number): Parser<void> {
    const size = Math.min(length, this.size);
    reserve(size - this.windowSize);
    this.windowSize = size;
    yield* this.window.load(offset, length);
  }

  private holds(offset: number, length: number): boolean {
    return this.window.has(offset, Math.max(0, Math.min(length, this.size - offset)));
  }
}

function* readObject(lexer: Lexer): Parser<IndirectObject | undefined> {
  const id = lexer.objectHeader();
  if (!id) return undefined;
  const body = lexer.offset;
  lexer.isDamaged = false;
  let value = (yield* readValue(lexer)) ?? null;
  const { at } = lexer;
  if (value instanceof Dictionary && lexer.take('stream')) {
    skipLineEnd(lexer);
    value = new Stream(value, id, lexer.offset);
  } else if (!lexer.take('endobj')) {
    lexer.rewind(at);
    lexer.isIrregular = true;
  }
  return Object.assign(lexer.parsed(value), { id, body, end: lexer.offset });
}

/** Some writers put blanks before it, and some a carriage return alone. */
function skipLineEnd(lexer: Lexer): void {
  const { bytes } = lexer;
  let { at } = lexer;
  while (bytes[at] === 0x20 || bytes[at] === 0x09) at++;
  if (isLineEnd(bytes[at])) lexer.at = bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
}
