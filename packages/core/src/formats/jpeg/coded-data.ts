import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { ByteWindow } from '../../io/window.js';

/** More than the longest minimum coded unit: 64 blocks of 64 codes of 32 bits. */
const LONGEST_UNIT = 20 * 1024;

/** The coded data between two markers, without its stuffed bytes, a piece at a time. */
export class CodedData {
  /** The slack lets a unit run past the end of the data and be caught afterwards. */
  private readonly bytes = new Uint8Array(PIECE + LONGEST_UNIT);
  readonly view: DataView = new DataView(this.bytes.buffer);
  /** The next bit to read. */
  position = 0;
  /** A unit that starts up to this bit is sure to have all its data at hand. */
  safeUntil = -1;
  /** The offset in the file that has been read up to. */
  offset = 0;
  /** The marker at `offset`, once it has been reached; -1 for the end of the file. */
  marker: number | undefined = undefined;
  private length = 0;

  constructor(private readonly window: ByteWindow) {}

  /** Bits that are at hand and unread. Below zero, more were read than there are. */
  get bitsLeft(): number {
    return this.length * 8 - this.position;
  }

  begin(offset: number): void {
    this.offset = offset;
    this.position = 0;
    this.length = 0;
    this.safeUntil = -1;
    this.marker = undefined;
  }

  *refill(): Parser<void> {
    const { window } = this;
    const used = this.position >>> 3;
    this.bytes.copyWithin(0, used, this.length);
    this.length -= used;
    this.position &= 7;
    while (this.marker === undefined && this.length < PIECE) {
      if (window.has(this.offset, 2) || (yield* window.load(this.offset, 2))) this.unstuff();
      else this.marker = -1;
    }
    if (this.marker === undefined) this.safeUntil = (this.length - LONGEST_UNIT) * 8;
    else {
      this.safeUntil = this.length * 8;
      // Zero bits always decode, so running out shows as that and not as a bad code.
      this.bytes.fill(0, this.length, this.length + 8);
    }
  }

  /** Reads on to the marker. True if what was left is a few bytes or zero padding, as some cameras write. */
  *skipRest(): Parser<boolean> {
    for (;;) {
      const from = Math.ceil(this.position / 8);
      const isFew = this.marker !== undefined && this.length - from < 8;
      if (!isFew && this.bytes.subarray(from, this.length).some((byte) => byte !== 0)) return false;
      if (this.marker !== undefined) return true;
      this.position = this.length * 8;
      yield* this.refill();
    }
  }

  private unstuff(): void {
    const { bytes: source, start } = this.window;
    const { bytes } = this;
    let { length } = this;
    let at = this.offset - start;
    const end = Math.min(source.length - 1, at + PIECE - length);
    for (; at < end; at++) {
      const byte = source[at];
      if (byte === 0xff) {
        const next = source[at + 1];
        if (next === 0xff) continue;
        if (next !== 0) {
          this.marker = next;
          break;
        }
        at++;
      }
      bytes[length++] = byte;
    }
    this.length = length;
    this.offset = start + at;
  }
}
