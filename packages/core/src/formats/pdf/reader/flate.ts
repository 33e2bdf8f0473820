// ISO 32000-1, section 7.4.4
import { Inflater } from '../../../io/inflate.js';
import type { Wrapper } from '../../../io/inflate-native.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import type { Data } from './data.js';
import { PIECE } from './file.js';

const ZLIB_HEADER = 2;

/** `hungry` means that the data ended too soon, and `flowing` that `onOutput` gave false. */
export type InflateOutcome = Pick<Inflater, 'state' | 'unread'>;

/** Kept between streams, since making one costs more than inflating most of them. */
const spares: Partial<Record<Wrapper, Inflater>> = {};

/** Inflates zlib data. As `raw`, it skips the header and stops before the checksum, as viewers do. */
export function* inflate(
  data: Data,
  wrapper: Wrapper,
  onOutput: (piece: Uint8Array) => boolean,
): Parser<InflateOutcome> {
  const inflater = spares[wrapper] ?? new Inflater(wrapper);
  spares[wrapper] = undefined;
  let isWanted = true;
  for (let at = 0; at < data.length && inflater.state === 'hungry' && isWanted; at += PIECE) {
    inflater.feed((yield* data.pieceAt(at)).subarray(at === 0 && wrapper === 'raw' ? ZLIB_HEADER : 0));
    while (isFlowing(inflater) && isWanted) {
      isWanted = onOutput(inflater.next());
      yield PAUSE;
    }
  }
  const { state, unread } = inflater;
  inflater.reset();
  spares[wrapper] = inflater;
  return { state: isWanted ? state : 'flowing', unread };
}

const isFlowing = ({ state }: Inflater): boolean => state === 'flowing';
