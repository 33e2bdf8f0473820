// Detection needs only the start of an entry, and has to be small in a browser, so it does without `Inflater`.
import { countUnpacked } from './budget.js';
import { type InflateEngine, nativeEngine } from './inflate-native.js';
import { type Enough, inflateStartPortably } from './inflate-start-portable.js';

const FIRST_PIECE = 768;
const LATER_PIECE = 2048;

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
    countUnpacked(written);
    at += read;
    length += written;
    if (enough(output.subarray(0, written)) || state !== 'flowing') return;
  }
}
