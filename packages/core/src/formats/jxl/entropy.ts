// ISO/IEC 18181-1, annex C. A colour profile and the order of a frame's sections are coded this way and state no
// length, so the only way past them is through them.
import { COST, reserve, spend } from '../../io/budget.js';
import { Distribution, readShortNumber } from './ans.js';
import { type Bits, bitsFor, ensure, type Forms } from './bits.js';
import { readPrefixCode } from './prefix-code.js';

const FINAL_STATE = 0x13_0000;
const PREFIX_ALPHABET_BITS = 15;
const COPY_ALPHABET_BITS = 8;
const FIRST_COPY_SYMBOL: Forms = [224, 512, 4096, [15, 8]];
const SHORTEST_COPY: Forms = [3, 4, [2, 5], [8, 9]];
const WINDOW = 1 << 20;
/** In a list that grows. */
const NUMBER_SIZE = 12;
const MAX_CLUSTERS = 256;

/** How a symbol becomes a number: below `2 ** split` it is one, and above it holds the top and bottom bits of one. */
interface Layout {
  readonly split: number;
  readonly top: number;
  readonly bottom: number;
}

export class EntropyStream {
  state = FINAL_STATE;
  private readonly copies: { firstSymbol: number; shortest: number; layout: Layout } | undefined;
  /** By context. Distances of copies have the last. */
  private readonly clusters: number[];
  private readonly layouts: Layout[];
  private readonly codes: (() => number)[];
  private readonly window: number[] = [];
  private count = 0;
  private copyLeft = 0;
  private distance = 0;

  constructor(
    private readonly bits: Bits,
    contexts: number,
    mayCopy = true,
  ) {
    spend(10 * COST.record);
    if (bits.flag()) {
      ensure(mayCopy);
      const [firstSymbol, shortest] = [bits.u32(FIRST_COPY_SYMBOL), bits.u32(SHORTEST_COPY)];
      this.copies = { firstSymbol, shortest, layout: readLayout(bits, COPY_ALPHABET_BITS) };
    }
    this.clusters = readClusters(bits, contexts + (this.copies ? 1 : 0));
    const hasPrefixCodes = bits.flag();
    const alphabetBits = hasPrefixCodes ? PREFIX_ALPHABET_BITS : 5 + bits.next(2);
    this.layouts = Array.from({ length: Math.max(...this.clusters) + 1 }, () => readLayout(bits, alphabetBits));
    if (hasPrefixCodes) {
      const codes = this.layouts.map(() => readShortNumber(bits, 4) + 1).map((size) => readPrefixCode(bits, size));
      this.codes = codes.map((code) => () => code.decode(bits));
    } else {
      const distributions = this.layouts.map(() => new Distribution(bits, 1 << alphabetBits));
      this.codes = distributions.map((distribution) => () => distribution.decode(this, bits));
      this.state = bits.next(32);
    }
  }

  next(context: number): number {
    const { copies, clusters, window } = this;
    let value = 0;
    if (this.copyLeft === 0) {
      const cluster = clusters[context];
      const symbol = this.codes[cluster]();
      if (copies && symbol >= copies.firstSymbol) {
        this.copyLeft = this.numberOf(symbol - copies.firstSymbol, copies.layout) + copies.shortest;
        const last = clusters[clusters.length - 1];
        this.distance = Math.min(this.numberOf(this.codes[last](), this.layouts[last]) + 1, this.count, WINDOW);
      } else value = this.numberOf(symbol, this.layouts[cluster]);
    }
    if (this.copyLeft > 0) {
      this.copyLeft--;
      value = this.distance > 0 ? window[(this.count - this.distance) % WINDOW] : 0;
    }
    if (copies && this.count < WINDOW) reserve(NUMBER_SIZE);
    if (copies) window[this.count++ % WINDOW] = value;
    return value;
  }

  finish(): void {
    ensure(this.state === FINAL_STATE);
  }

  private numberOf(symbol: number, { split, top, bottom }: Layout): number {
    if (symbol < 1 << split) return symbol;
    const middle = split - top - bottom + ((symbol - (1 << split)) >> (top + bottom));
    ensure(middle < 32);
    const high = (1 << top) | ((symbol >> bottom) & ((1 << top) - 1));
    return (high * 2 ** middle + this.bits.next(middle)) * 2 ** bottom + (symbol & ((1 << bottom) - 1));
  }
}

function readLayout(bits: Bits, alphabetBits: number): Layout {
  const split = bits.next(bitsFor(alphabetBits));
  if (split === alphabetBits) return { split, top: 0, bottom: 0 };
  const top = bits.next(bitsFor(split));
  ensure(top <= split);
  const bottom = bits.next(bitsFor(split - top));
  ensure(top + bottom <= split);
  return { split, top, bottom };
}

function readClusters(bits: Bits, length: number): number[] {
  if (length === 1) return [0];
  if (bits.flag()) {
    const width = bits.next(2);
    return Array.from({ length }, () => bits.next(width));
  }
  const movesToFront = bits.flag();
  const stream = new EntropyStream(bits, 1, length > 2);
  const indexes = Array.from({ length }, () => stream.next(0));
  stream.finish();
  ensure(indexes.every((index) => index < MAX_CLUSTERS));
  if (!movesToFront) return indexes;
  bits.spend(MAX_CLUSTERS);
  const recent = [...new Array(MAX_CLUSTERS).keys()];
  return indexes.map((index) => {
    recent.unshift(...recent.splice(index, 1));
    return recent[0];
  });
}
