// ISO 32000-1, section 7.4.4
import { type InflateOutcome, inflate, type Pieces } from '../../../io/inflate-range.js';
import type { Parser } from '../../../io/parser.js';

const ZLIB_HEADER = 2;

/** Inflates zlib data as viewers do: it skips the header, and stops before the checksum. */
export function inflateLeniently(data: Pieces, take: (piece: Uint8Array) => boolean): Parser<InflateOutcome> {
  function* pieceAt(at: number): Parser<Uint8Array> {
    return (yield* data.pieceAt(at)).subarray(at === 0 ? ZLIB_HEADER : 0);
  }
  return inflate({ length: data.length, pieceAt }, 'raw', take);
}
