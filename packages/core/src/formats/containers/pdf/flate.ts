// ISO 32000-1, section 7.4.4
import { Inflater } from '../../../bytes/inflate.js';
import type { Wrapper } from '../../../bytes/inflate-native.js';
import { PAUSE, type Parser } from '../../../source/parser.js';

const ZLIB_HEADER = 2;

/** Hands data to `take` piece by piece, until it ends or `take` gives false. It can be run again. */
export type Pour = (take: (piece: Uint8Array) => Parser<boolean>) => Parser<void>;

/** `hungry` means that the data ended too soon, and `flowing` that `onOutput` gave false. */
export type InflateOutcome = Pick<Inflater, 'state' | 'unread'>;

/** Kept between streams, since making one costs more than inflating most of them. */
const spares: Partial<Record<Wrapper, Inflater>> = {};

/** Inflates zlib data. As `raw`, it skips the header and stops before the checksum, as viewers do. */
export function* inflate(
  pour: Pour,
  wrapper: Wrapper,
  onOutput: (piece: Uint8Array) => boolean,
): Parser<InflateOutcome> {
  const inflater = spares[wrapper] ?? new Inflater(wrapper);
  spares[wrapper] = undefined;
  let skip = wrapper === 'raw' ? ZLIB_HEADER : 0;
  yield* pour(function* (piece) {
    inflater.feed(piece.subarray(skip));
    skip = 0;
    while (inflater.state === 'flowing') {
      if (!onOutput(inflater.next())) return false;
      yield PAUSE;
    }
    return inflater.state === 'hungry';
  });
  const { state, unread } = inflater;
  inflater.reset();
  spares[wrapper] = inflater;
  return { state, unread };
}
