// Detection needs only the start of an entry, and has to be small in a browser, so it does without `Inflater`. The
// build takes in the little that is used of fflate.
import { Inflate } from 'fflate/browser';
import { type InflateEngine, nativeEngine } from './inflate-native.js';

type Enough = (piece: Uint8Array) => boolean;

const FIRST_PIECE = 768;
const LATER_PIECE = 2048;
/** Deflate packs a thousand to one at the most, so this much input gives up to half a megabyte. */
const PORTABLE_INPUT = 512;

/** Kept between calls, since making one costs as much as the rest of naming a docx. */
let engine: InflateEngine | undefined;
const output: Uint8Array = /* @__PURE__ */ new Uint8Array(LATER_PIECE);

/** Shows the start of raw deflate data to `enough`, piece by piece, until it says so or `maxLength` is reached. */
export function inflateStart(packed: Uint8Array, maxLength: number, enough: Enough): void {
  engine ??= nativeEngine('raw');
  if (!engine) {
    inflateStartPortably(packed, maxLength, enough);
    return;
  }
  engine.reset();
  for (let at = 0, length = 0; length < maxLength; ) {
    const { state, read, written } = engine.step(
      packed.subarray(at),
      length ? output : output.subarray(0, FIRST_PIECE),
    );
    at += read;
    length += written;
    if (enough(output.subarray(0, written)) || state !== 'flowing') return;
  }
}

export function inflateStartPortably(packed: Uint8Array, maxLength: number, enough: Enough): void {
  let left = maxLength;
  const inflate = new Inflate((piece) => {
    left = enough(piece.subarray(0, left)) ? 0 : left - piece.length;
  });
  try {
    for (let at = 0; at < packed.length && left > 0; at += PORTABLE_INPUT) {
      inflate.push(packed.subarray(at, at + PORTABLE_INPUT));
    }
  } catch {
    // What came before the damage has been shown.
  }
}
