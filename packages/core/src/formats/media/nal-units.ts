// ISO/IEC 14496-15, section 4.3: a sample of H.264 or HEVC is a row of units, each after its length.
import { COST, isPauseDue, spend, tooComplex } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity } from '../facts.js';

/** Coded data never holds three zeros in a row. Looser writers stay far below this many. */
const ZERO_RUN = 256;
/** Decoders ignore fewer bytes than this after the last unit. */
const SHORTEST_UNIT = 4;
const START_CODE = 1;
/** Tracks may share their frames, but a file that lists them more often than this only makes work. */
const MAX_PASSES = 4;

/** How the frames of a track are laid out. */
export interface NalUnits {
  readonly codec: string;
  readonly lengthSize: number;
}

function isSlice(codec: string, header: number): boolean {
  return codec === 'hevc' ? header >> 1 < 32 : [1, 5].includes(header & 0x1f);
}

/** Finds damage inside frames without decoding them. */
export class UnitChecker {
  fault: Integrity | undefined = undefined;
  private checked = 0;
  private readonly window = new ByteWindow();

  constructor(private readonly fileSize: number) {}

  *check(start: number, end: number, { codec, lengthSize }: NalUnits): Parser<void> {
    if (isPauseDue()) yield PAUSE;
    if (this.fault) return;
    spend(COST.record);
    this.checked += Math.max(0, Math.min(end, this.fileSize) - start);
    if (this.checked > MAX_PASSES * this.fileSize) tooComplex('it lists the same frames too many times');
    const { window } = this;
    for (let offset = start; end - offset >= SHORTEST_UNIT; ) {
      if (!window.has(offset, lengthSize + 1) && !(yield* window.load(offset, lengthSize + 1))) return;
      spend(COST.record);
      const at = offset - window.start;
      const length = u32be(window.bytes, at) >>> (32 - 8 * lengthSize);
      const isCoded = isSlice(codec, window.bytes[at + lengthSize]);
      // Some writers leave the start codes of a bare stream in, and players cope.
      if (offset === start && lengthSize === 4 && length === START_CODE) return;
      const next = offset + lengthSize + length;
      if (length === 0 || next > end || (isCoded && length > ZERO_RUN && (yield* this.hasZeroRun(offset, next)))) {
        this.fault = corrupt('a video frame is damaged', offset);
        return;
      }
      offset = next;
    }
  }

  /** Zeros that reach the end of the unit are padding. */
  private *hasZeroRun(start: number, end: number): Parser<boolean> {
    const { window } = this;
    let run = 0;
    for (let offset = start; offset < end; ) {
      if (!window.has(offset, 1) && !(yield* window.load(offset, 1))) break;
      const { bytes } = window;
      const stop = Math.min(end - window.start, bytes.length);
      for (let at = offset - window.start; at < stop; at++) {
        if (bytes[at] === 0) run++;
        else if (run >= ZERO_RUN / 2) return true;
        else {
          // Any run that is long enough has half of its length after the next byte that is looked at.
          run = 0;
          at += ZERO_RUN / 2 - 1;
        }
      }
      offset = window.start + stop;
    }
    return false;
  }
}
