// RFC 9649
import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { corrupt, type Integrity } from '../facts.js';
import { type RiffChunk, RiffReader } from '../riff/reader.js';

export const FIRST_CHUNK = 12;
export const FRAME_HEADER_SIZE = 16;
/** Some writers pad a short name with NUL and not with a space. */
const CHUNK_NAME = /^[ -~\xa9]+\0*$/;

/** Gives the offset from which to go on, or the damage that it found. */
type ChunkVisitor = (chunk: RiffChunk) => Parser<number | Integrity>;

export class WebpReader extends RiffReader {
  /** Undefined when the chunks from `start` to `end` are sound. */
  *chunks(start: number, end: number, visit: ChunkVisitor): Parser<Integrity | undefined> {
    for (let offset = start; offset < end; ) {
      spend(2 * COST.record);
      const chunk = yield* this.chunk(offset);
      const fits = chunk && CHUNK_NAME.test(chunk.id) && offset + 8 + chunk.size <= end;
      const next = fits ? yield* visit(chunk) : corrupt('a chunk does not fit', offset);
      if (typeof next !== 'number') return next;
      offset = next;
    }
    return undefined;
  }
}
