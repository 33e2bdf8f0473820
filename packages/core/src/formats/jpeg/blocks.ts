// ITU-T T.81, sections F.2.2 and G.1.2. Each function passes over one block's bits without working out its values,
// and gives the position after them, or BAD.
import { BAD_CODE, ENDS_BLOCK, type HuffmanTable, isEndOfBlock, RUN_BITS } from './huffman.js';

export const BAD = -1;

/** At least 25 bits from a position, at the top of the result. */
const peek = (data: DataView, position: number): number => data.getInt32(position >>> 3) << (position & 7);

export function skipDc(data: DataView, position: number, table: HuffmanTable): number {
  const code = table.decode(peek(data, position));
  return code === BAD_CODE || (code & 0xff) > 15 ? BAD : position + (code >> 8) + (code & 15);
}

export function skipSequential(data: DataView, start: number, dc: HuffmanTable, ac: HuffmanTable): number {
  let position = skipDc(data, start, dc);
  if (position === BAD) return BAD;
  const { runs } = ac;
  for (let index = 1; index < 64; ) {
    const bits = peek(data, position);
    const run = runs[bits >>> (32 - RUN_BITS)];
    if (index + (run >> 8) < 64) {
      index += run >> 8;
      position += run & (ENDS_BLOCK - 1);
      if (run & ENDS_BLOCK) break;
      continue;
    }
    // A long code, or the last few of a block that has no end code.
    const code = ac.decode(bits);
    position += (code >> 8) + (code & 15);
    if (isEndOfBlock(code)) return code === BAD_CODE ? BAD : position;
    index += ((code >> 4) & 15) + 1;
    if (index > 64 && (code & 15) !== 0) return BAD;
  }
  return position;
}

/** One progressive scan of a band of AC coefficients. */
export class Band {
  /** How many more blocks have nothing new in this band. */
  emptyRun = 0;

  /** `nonZero` has 64 bits a block, set for each coefficient that an earlier scan gave a value. */
  constructor(
    private readonly table: HuffmanTable,
    private readonly first: number,
    private readonly last: number,
    private readonly nonZero: Int32Array,
    private readonly isRefinement: boolean,
  ) {}

  skipFirst(data: DataView, start: number, block: number): number {
    let position = start;
    for (let index = this.first; this.emptyRun === 0 && index <= this.last; index++) {
      const code = this.table.decode(peek(data, position));
      if (code === BAD_CODE) return BAD;
      const run = (code >> 4) & 15;
      position += (code >> 8) + (code & 15);
      if ((code & 15) === 0 && run < 15) position = this.readEmptyRun(data, position, run);
      else index += run;
      if ((code & 15) === 0) continue;
      if (index > this.last) return BAD;
      this.nonZero[2 * block + (index >> 5)] |= 1 << index;
    }
    if (this.emptyRun > 0) this.emptyRun--;
    return position;
  }

  /** A coefficient that already has a value takes one bit wherever a run passes over it. */
  skipRefinement(data: DataView, start: number, block: number): number {
    const { nonZero, last } = this;
    let position = start;
    let index = this.first;
    for (; this.emptyRun === 0 && index <= last; index++) {
      const code = this.table.decode(peek(data, position));
      const size = code & 15;
      if (code === BAD_CODE || size > 1) return BAD;
      let run = (code >> 4) & 15;
      position += (code >> 8) + size;
      if (size === 0 && run < 15) {
        position = this.readEmptyRun(data, position, run);
        break;
      }
      for (; index <= last; index++) {
        const hasValue = (nonZero[2 * block + (index >> 5)] >>> index) & 1;
        position += hasValue;
        run -= 1 - hasValue;
        if (run < 0) break;
      }
      if (size === 0) continue;
      if (index > last) return BAD;
      nonZero[2 * block + (index >> 5)] |= 1 << index;
    }
    if (this.emptyRun === 0) return position;
    this.emptyRun--;
    return (
      position + countBits(nonZero[2 * block], index, last) + countBits(nonZero[2 * block + 1], index - 32, last - 32)
    );
  }

  /** Passes over the rest of an empty run at once, up to the block `end`, and gives the bits that its blocks take. */
  skipEmpty(from: number, end: number): number {
    const { nonZero, first, last } = this;
    this.emptyRun -= end - from;
    let bits = 0;
    for (let word = 2 * from; this.isRefinement && word < 2 * end; word += 2) {
      if ((nonZero[word] | nonZero[word + 1]) === 0) continue;
      bits += countBits(nonZero[word], first, last) + countBits(nonZero[word + 1], first - 32, last - 32);
    }
    return bits;
  }

  private readEmptyRun(data: DataView, position: number, bits: number): number {
    this.emptyRun = (1 << bits) + (bits > 0 ? peek(data, position) >>> (32 - bits) : 0);
    return position + bits;
  }
}

/** How many of a word's bits from `from` to `to` are set. */
function countBits(word: number, from: number, to: number): number {
  if (from > 31 || to < 0) return 0;
  let bits = word & (-1 << Math.max(from, 0)) & (-1 >>> (31 - Math.min(to, 31)));
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
