// [MS-WMF], section 3.1.6
import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import type { Size } from '../image/sizes.js';

const [END_OF_ROW, END_OF_IMAGE, JUMP] = [0, 1, 2];

/** Viewers drop the few pixels that some writers put past the end of a row. */
const SPARE_PIXELS = 8;

export interface Runs {
  /** Infinity when the file ends first. */
  readonly end: number;
  /** Whether runs reach well outside the image. */
  readonly overflows: boolean;
  /** Whether a row is too long or too short, or the image ends early. What is left out is transparent. */
  readonly hasUnevenRows: boolean;
}

/** Follows run-length coded pixels of 4 or 8 bits. */
export function* walkRuns(start: number, { width, height }: Size, pixelsPerByte: number): Parser<Runs> {
  const window = new ByteWindow();
  // Some writers code the padding of each row too.
  const paddedWidth = Math.ceil(width / (4 * pixelsPerByte)) * 4 * pixelsPerByte;
  let [overflows, hasUnevenRows] = [false, false];
  for (let offset = start, x = 0, y = 0; ; ) {
    if (!window.has(offset, 4)) yield* window.load(offset, 4);
    // Some writers leave out the end mark after the last row.
    if (!window.has(offset, 2))
      return { end: y >= height ? offset : Number.POSITIVE_INFINITY, overflows, hasUnevenRows };
    spend(COST.scannedByte);
    const { bytes } = window;
    const at = offset - window.start;
    const command = bytes[at + 1];
    offset += 2;
    if (bytes[at] > 0) x += bytes[at];
    else if (command === END_OF_IMAGE) {
      return { end: offset, overflows, hasUnevenRows: hasUnevenRows || y + (x >= width ? 1 : 0) < height };
    } else if (command === END_OF_ROW) {
      hasUnevenRows ||= (x < width && y < height) || x > paddedWidth;
      x = 0;
      y++;
    } else if (command === JUMP) {
      x += bytes[at + 2];
      y += bytes[at + 3];
      offset += 2;
    } else {
      x += command;
      offset += Math.ceil(command / (2 * pixelsPerByte)) * 2;
    }
    overflows ||= x > paddedWidth + SPARE_PIXELS || y > height + 1;
  }
}
