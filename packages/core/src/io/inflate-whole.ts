import { Inflater } from './inflate.js';
import { PAUSE, type Parser } from './parser.js';
import { concat } from './views.js';

const PIECE = 16 * 1024;

/** Making one costs more than inflating a small part. Files are read side by side, so it is taken while in use. */
let spare: Inflater | undefined;

/** Raw deflate data in a range of the file. It stops once it has more than `maxLength`. */
export function* inflateWhole(
  offset: number,
  length: number,
  maxLength: number,
): Parser<{ bytes: Uint8Array; hasEnded: boolean }> {
  const inflater = spare ?? new Inflater('raw', PIECE);
  spare = undefined;
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (let done = 0; done < length && inflater.state === 'hungry'; done += PIECE) {
    const packed = yield { offset: offset + done, length: Math.min(PIECE, length - done) };
    if (packed.length === 0) break;
    inflater.feed(packed);
    for (; isFlowing(inflater) && size <= maxLength; yield PAUSE) {
      const piece = inflater.next().slice();
      size += piece.length;
      if (piece.length > 0) pieces.push(piece);
    }
  }
  const hasEnded = inflater.state === 'done';
  inflater.reset();
  spare = inflater;
  return { bytes: concat(pieces), hasEnded };
}

const isFlowing = ({ state }: Inflater): boolean => state === 'flowing';
