// ISO 32000-1, section 7.5.7
import { isPauseDue, release, reserve } from '../../../io/budget.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { LARGE_VALUE } from './file.js';
import type { Parsed } from './lexer.js';
import { Lexer } from './lexer.js';
import { readStream, type StreamContext } from './streams.js';
import { readValue } from './value-parser.js';
import { Dictionary, isCount, PdfFault, type Stream } from './values.js';

/** What it takes to remember where one member is. */
const MEMBER_SIZE = 80;
/** And what a stream takes with no members and no bytes. */
const EMPTY_SIZE = 1024;

export const isObjectStream = (stream: Stream): boolean => stream.get('First') !== null && stream.get('N') !== null;

export class ObjectStream {
  /** The index of each member, by its number. */
  readonly indexes = new Map<number, number>();
  private readonly offsets: number[] = [];

  private constructor(private readonly bytes: Uint8Array) {}

  static *read(context: StreamContext, stream: Stream): Parser<ObjectStream> {
    const { resolve } = context;
    const count = yield* resolve(stream.get('N'));
    const first = yield* resolve(stream.get('First'));
    if (!isCount(count) || !isCount(first)) throw badIndex();
    reserve(EMPTY_SIZE);
    const members = new ObjectStream(yield* readStream(context, stream));
    const lexer = new Lexer(members.bytes, 0);
    for (let index = 0; index < count; index++) {
      const [number, offset] = [lexer.integer(), lexer.integer()];
      if (offset === -1 || members.indexes.has(number)) throw badIndex();
      reserve(MEMBER_SIZE);
      members.indexes.set(number, index);
      members.offsets.push(first + offset);
      if (lexer.charge() && isPauseDue()) yield PAUSE;
    }
    if (lexer.at !== first && lexer.isInsideWord()) throw badIndex();
    lexer.settle();
    return members;
  }

  /** The memory that is reserved for it. */
  get size(): number {
    return EMPTY_SIZE + this.bytes.buffer.byteLength + this.offsets.length * MEMBER_SIZE;
  }

  *memberAt(index: number | undefined, isLiteral = false): Parser<Parsed | undefined> {
    const offset = this.offsets[index ?? -1];
    if (offset === undefined) return undefined;
    if (offset >= this.bytes.length) throw new PdfFault('an object stream is shorter than it states');
    const lexer = new Lexer(this.bytes, offset, 0, isLiteral);
    const value = (yield* readValue(lexer)) ?? null;
    // The standard allows no stream here, but pdf.js reads one.
    if (value instanceof Dictionary && lexer.take('stream')) lexer.isAmbiguous = true;
    lexer.settle();
    if (lexer.size < LARGE_VALUE) release(lexer.size);
    if (isPauseDue()) yield PAUSE;
    return lexer.parsed(value);
  }
}

const badIndex = (): PdfFault => new PdfFault('the index of an object stream cannot be read');
