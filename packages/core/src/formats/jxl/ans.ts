// ISO/IEC 18181-1, annex C: asymmetric numeral systems
import { type Bits, ensure } from './bits.js';

const PRECISION = 12;
const TOTAL = 1 << PRECISION;
const REPEAT = PRECISION + 1;
/** The fixed code for the logarithm of a frequency, as the bits of each symbol in the order that they are read. */
const LOGARITHM_CODES = new Map(
  '10001 1101 1111 1100 1001 1110 001 010 101 011 000 100001 1000000 1000001'
    .split(' ')
    .map((code, symbol) => [Number.parseInt(`1${code}`, 2), symbol]),
);

/** A number in its own short form: a flag, the count of its bits, and those bits. */
export function readShortNumber(bits: Bits, countBits: number): number {
  if (!bits.flag()) return 0;
  const count = bits.next(countBits);
  return (1 << count) + bits.next(count);
}

/** The frequencies of symbols, laid out in buckets of one size that each hold at most two symbols. */
export class Distribution {
  private readonly frequencies: number[];
  private readonly bucketSize: number;
  /** By bucket: how much of it belongs to the symbol of its own number, which symbol has the rest, and from where. */
  private readonly own: number[];
  private readonly alias: number[] = [];
  private readonly aliasStart: number[] = [];

  constructor(bits: Bits, buckets: number) {
    bits.spend(buckets);
    this.frequencies = readFrequencies(bits);
    ensure(this.frequencies.length <= buckets);
    const size = TOTAL / buckets;
    const only = this.frequencies.indexOf(TOTAL);
    const own = Array.from({ length: buckets }, (_unused, symbol) => (only >= 0 ? 0 : (this.frequencies[symbol] ?? 0)));
    [this.own, this.bucketSize] = [own, size];
    if (only >= 0) {
      this.alias = own.map(() => only);
      this.aliasStart = own.map((_unused, bucket) => bucket * size);
      return;
    }
    const over = [...own.keys()].filter((bucket) => own[bucket] > size);
    const under = [...own.keys()].filter((bucket) => own[bucket] < size);
    for (let giver = over.pop(); giver !== undefined; giver = over.pop()) {
      const taker = under.pop();
      ensure(taker !== undefined);
      own[giver] -= size - own[taker];
      this.alias[taker] = giver;
      this.aliasStart[taker] = own[giver];
      if (own[giver] !== size) (own[giver] > size ? over : under).push(giver);
    }
  }

  /** Takes one symbol out of the coder's state. */
  decode(coder: { state: number }, bits: Bits): number {
    const slot = coder.state % TOTAL;
    const [bucket, place] = [Math.floor(slot / this.bucketSize), slot % this.bucketSize];
    const isOwn = place < this.own[bucket];
    const symbol = isOwn ? bucket : this.alias[bucket];
    const rank = isOwn ? place : this.aliasStart[bucket] + place - this.own[bucket];
    coder.state = this.frequencies[symbol] * (coder.state >>> PRECISION) + rank;
    if (coder.state < 0x1_0000) coder.state = coder.state * 0x1_0000 + bits.next(16);
    return symbol;
  }
}

function readFrequencies(bits: Bits): number[] {
  if (bits.flag()) {
    const symbols = Array.from({ length: bits.next(1) + 1 }, () => readShortNumber(bits, 3));
    ensure(symbols[0] !== symbols[1]);
    const frequencies = new Array<number>(Math.max(...symbols) + 1).fill(0);
    frequencies[symbols[0]] = symbols.length === 1 ? TOTAL : bits.next(PRECISION);
    if (symbols.length === 2) frequencies[symbols[1]] = TOTAL - frequencies[symbols[0]];
    return frequencies;
  }
  if (!bits.flag()) return readListedFrequencies(bits);
  const length = readShortNumber(bits, 3) + 1;
  return Array.from({ length }, (_unused, symbol) => Math.floor(TOTAL / length) + (symbol < TOTAL % length ? 1 : 0));
}

/** First the logarithm of each, then its further bits. The largest is left out, and is what the others leave. */
function readListedFrequencies(bits: Bits): number[] {
  let shiftBits = 0;
  while (shiftBits < 3 && bits.flag()) shiftBits++;
  const shift = bits.next(shiftBits) + (1 << shiftBits) - 1;
  const length = readShortNumber(bits, 3) + 3;
  const logarithms: number[] = [];
  while (logarithms.length < length) {
    const logarithm = readLogarithm(bits);
    const times = logarithm === REPEAT ? readShortNumber(bits, 3) + 4 : 1;
    for (let left = Math.min(times, length - logarithms.length); left > 0; left--) logarithms.push(logarithm);
  }
  const omitted = logarithms.indexOf(Math.max(...logarithms.filter((logarithm) => logarithm !== REPEAT)));
  const frequencies: number[] = [];
  for (const [symbol, logarithm] of logarithms.entries()) {
    if (logarithm === REPEAT) frequencies.push(frequencies.at(-1) ?? 0);
    else if (logarithm === 0 || symbol === omitted) frequencies.push(0);
    else {
      const top = logarithm - 1;
      const kept = Math.max(0, Math.min(top, shift - ((PRECISION - top) >> 1)));
      frequencies.push((1 << top) + (bits.next(kept) << (top - kept)));
    }
  }
  const rest = frequencies.reduce((left, frequency) => left - frequency, TOTAL);
  ensure(omitted >= 0 && rest > 0);
  frequencies[omitted] = rest;
  return frequencies;
}

function readLogarithm(bits: Bits): number {
  // The code is complete, so any bits lead to a symbol.
  for (let code = 1; ; ) {
    code = 2 * code + bits.next(1);
    const symbol = LOGARITHM_CODES.get(code);
    if (symbol !== undefined) return symbol;
  }
}
