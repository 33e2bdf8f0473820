// The build takes in the little that is used of fflate, and runs this module only when it is first called.
import { Inflate } from 'fflate/browser';
import { countUnpacked } from './budget.js';

/** Is shown each piece, and says whether to stop. */
export type Enough = (piece: Uint8Array) => boolean;

/** Deflate packs a thousand to one at the most, so this much input gives up to half a megabyte. */
const PORTABLE_INPUT = 512;

export function inflateStartPortably(packed: Uint8Array, maxLength: number, enough: Enough): void {
  let left = maxLength;
  const inflate = new Inflate((piece) => {
    countUnpacked(piece.length);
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
