import { append } from './collections.js';
import { Inflater } from './inflate.js';
import type { Wrapper } from './inflate-native.js';
import type { ByteRange, Parser } from './parser.js';
import { PIECE } from './pieces.js';
import { concat } from './views.js';

/** Packed data that is not simply a range of the file, as when it is encrypted. It is read in order, from 0. */
export interface Pieces {
  readonly length: number;
  pieceAt(at: number): Parser<Uint8Array>;
}

export interface InflateOutcome {
  /** `hungry` means that the data ended too soon, and `flowing` that `take` stopped it. */
  readonly state: Inflater['state'];
  /** How many of the packed bytes were used. */
  readonly read: number;
  /** How many of the last piece were not. */
  readonly unread: number;
}

/** Making one costs more than inflating a small part. Files are read side by side, so it is taken while in use. */
const spares: Partial<Record<Wrapper, Inflater>> = {};

/** Inflates data to its end, or until `take` returns `false`. Each piece is good until `take` returns. */
export function* inflate(
  packed: ByteRange | Pieces,
  wrapper: Wrapper,
  take: (piece: Uint8Array) => unknown,
  pieceSize?: number,
): Parser<InflateOutcome> {
  const inflater = spares[wrapper] ?? new Inflater(wrapper);
  spares[wrapper] = undefined;
  let [fed, isWanted] = [0, true];
  for (let at = 0; at < packed.length && inflater.state === 'hungry' && isWanted; at += PIECE) {
    const length = Math.min(PIECE, packed.length - at);
    const piece = 'pieceAt' in packed ? yield* packed.pieceAt(at) : yield { offset: packed.offset + at, length };
    if (piece.length === 0 && !('pieceAt' in packed)) break;
    fed += piece.length;
    inflater.feed(piece);
    isWanted = yield* inflater.drain(take, pieceSize);
  }
  const { state, unread } = inflater;
  inflater.reset();
  spares[wrapper] = inflater;
  return { state: isWanted ? state : 'flowing', read: fed - unread, unread };
}

/** The piece that holds a fault is lost, so what has to be seen whole is inflated in small ones. */
const SMALL_PIECE = 16 * 1024;

/** Inflates data into memory. It stops once it has more than `maxLength`. The bytes stay reserved until released. */
export function* inflateWhole(
  packed: ByteRange,
  wrapper: Wrapper,
  maxLength: number,
): Parser<{ bytes: Uint8Array; hasEnded: boolean }> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const keep = (piece: Uint8Array): boolean => {
    if (piece.length > 0) append(pieces, piece.slice(), piece.length);
    size += piece.length;
    return size <= maxLength;
  };
  const { state } = yield* inflate(packed, wrapper, keep, SMALL_PIECE);
  return { bytes: concat(pieces), hasEnded: state === 'done' };
}
