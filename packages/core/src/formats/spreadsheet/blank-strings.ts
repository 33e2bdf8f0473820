import { release } from '../../io/budget.js';
import { allocate } from '../../io/collections.js';
import { NO_BYTES } from '../../io/views.js';

/** Which of a workbook's shared strings are blank, in one bit each. Counting needs no more of them than that. */
export class BlankStrings {
  private bits: Uint8Array = NO_BYTES;

  has(index: number): boolean {
    return index >>> 3 < this.bits.length && (this.bits[index >>> 3] & (1 << (index & 7))) !== 0;
  }

  add(index: number): void {
    if (index >>> 3 >= this.bits.length) {
      const grown = allocate(2 * (index >>> 3) + 64);
      grown.set(this.bits);
      release(this.bits.length);
      this.bits = grown;
    }
    this.bits[index >>> 3] |= 1 << (index & 7);
  }
}
