import { COST, ITEM_SIZE, spend } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import { NO_BYTES } from '../../io/views.js';
import type { Copy } from '../rewriter.js';

interface Overwrite {
  readonly start: number;
  readonly end: number;
  readonly header: Uint8Array;
}

/**
 * The parts of a recording that are replaced by padding of the same length. Nothing moves, so every offset in its
 * indexes stays right, and the frames are copied without being looked at.
 */
export class Overwrites {
  private readonly all: Overwrite[] = [];

  /** The range becomes `header`, and then zeros. */
  add(start: number, end: number, header: Uint8Array = NO_BYTES): void {
    if (end > start) append(this.all, { start, end, header }, header.length > 0 ? 3 * ITEM_SIZE : ITEM_SIZE);
  }

  /** Plans the copy of the file up to `size`. */
  writeTo(copy: Copy, size: number): void {
    spend(COST.record * this.all.length);
    let at = 0;
    for (const { start, end, header } of this.all.sort((a, b) => a.start - b.start)) {
      if (start >= size) break;
      copy.keep(at, start);
      if (start >= at && header.length > 0 && start + header.length <= size) copy.add(header);
      copy.addZeros(Math.min(end, size) - copy.length);
      at = copy.length;
    }
    copy.keep(at, size);
  }
}
