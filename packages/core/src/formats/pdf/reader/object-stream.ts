// ISO 32000-1, section 7.5.7
import { PAUSE, type Parser } from '../../../io/parser.js';
import type { Parsed, PdfFile } from './file.js';
import { Lexer } from './lexer.js';
import { readStream, type StreamContext } from './streams.js';
import { isCount, PdfFault, type Stream } from './values.js';

const MAX_MEMBERS = 250_000;
/** About what it takes to remember where one member is. */
const MEMBER_SIZE = 48;
/** And what a stream takes with no members and no bytes, of which a file can hold half a million. */
const EMPTY_SIZE = 2048;

export const isObjectStream = (stream: Stream): boolean => stream.get('First') !== null && stream.get('N') !== null;

export class ObjectStream {
  /** The index of each member, by its number. */
  readonly indexes = new Map<number, number>();
  private readonly offsets: number[] = [];

  private constructor(
    private readonly file: PdfFile,
    private readonly bytes: Uint8Array,
  ) {}

  static *read(context: StreamContext, stream: Stream): Parser<ObjectStream> {
    const { file, resolve } = context;
    const count = yield* resolve(stream.get('N'));
    const first = yield* resolve(stream.get('First'));
    if (!isCount(count) || !isCount(first)) throw badIndex();
    if (count > MAX_MEMBERS) throw new PdfFault('an object stream holds too many objects', 'limit');
    const members = new ObjectStream(file, yield* readStream(context, stream));
    const lexer = new Lexer(members.bytes, 0);
    for (let index = 0; index < count; index++) {
      const [number, offset] = [lexer.integer(), lexer.integer()];
      if (offset === -1 || members.indexes.has(number)) throw badIndex();
      members.indexes.set(number, index);
      members.offsets.push(first + offset);
      if (file.spend(0)) yield PAUSE;
    }
    return members;
  }

  /** Bytes of memory. */
  get size(): number {
    return EMPTY_SIZE + this.bytes.length + this.offsets.length * MEMBER_SIZE;
  }

  *memberAt(index: number | undefined): Parser<Parsed | undefined> {
    const offset = this.offsets[index ?? -1];
    if (offset === undefined) return undefined;
    if (offset >= this.bytes.length) throw new PdfFault('an object stream is shorter than it states');
    const lexer = new Lexer(this.bytes, offset);
    const value = lexer.value() ?? null;
    if (this.file.spend(lexer.at - offset + lexer.rewound)) yield PAUSE;
    return { value, isAmbiguous: lexer.isAmbiguous, isDamaged: lexer.isDamaged, weight: lexer.weight };
  }
}

const badIndex = (): PdfFault => new PdfFault('the index of an object stream cannot be read');
