import type { ByteRange } from '../../io/parser.js';
import type { Copy } from '../rewriter.js';

interface Run {
  readonly start: number;
  end: number;
  /** Where it begins among the packed bytes. */
  readonly place: number;
}

/** Ranges of the old file, side by side with nothing between them. Bytes that ranges share stay shared. */
export class PackedRanges {
  readonly length: number = 0;
  private readonly runs: Run[] = [];

  constructor(ranges: readonly ByteRange[]) {
    for (const { offset, length } of ranges.toSorted((a, b) => a.offset - b.offset)) {
      let last = this.runs.at(-1);
      if (!last || offset > last.end) {
        last = { start: offset, end: offset, place: this.length };
        this.runs.push(last);
      }
      last.end = Math.max(last.end, offset + length);
      this.length = last.place + last.end - last.start;
    }
  }

  /** In the old file. */
  get end(): number {
    return this.runs.at(-1)?.end ?? 0;
  }

  /** Where one of the ranges begins among the packed bytes. */
  placeOf({ offset }: ByteRange): number {
    const { runs } = this;
    let low = 0;
    for (let high = runs.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (runs[middle].start <= offset) low = middle;
      else high = middle;
    }
    return runs[low].place + offset - runs[low].start;
  }

  copyTo(copy: Copy): void {
    for (const { start, end } of this.runs) copy.keep(start, end);
  }
}
