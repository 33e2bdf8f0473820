// RFC 7932, sections 3.2 to 3.5, whose prefix codes JPEG XL takes over
import { type Bits, bitsFor, ensure } from './bits.js';

const LONGEST_CODE = 15;
const SIMPLE = 1;
/** The lengths of a simple code, by its number of symbols; four symbols have a second choice. */
const SIMPLE_LENGTHS = [[1], [1, 1], [1, 2, 2], [2, 2, 2, 2], [1, 2, 3, 3]];
const LENGTH_ORDER = [1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const REPEAT_PREVIOUS = 16;
const FIRST_PREVIOUS = 8;

type Entry = readonly [symbol: number, length: number];

class PrefixCode {
  private readonly symbols: number[];
  /** Of codes, by length. */
  private readonly counts = new Array<number>(LONGEST_CODE + 1).fill(0);

  constructor(entries: Entry[]) {
    this.symbols = entries.sort((a, b) => a[1] - b[1] || a[0] - b[0]).map(([symbol]) => symbol);
    for (const [, length] of entries) this.counts[length]++;
  }

  decode(bits: Bits): number {
    const { symbols, counts } = this;
    if (symbols.length === 1) return symbols[0];
    for (let length = 1, rank = 0, first = 0; ; length++) {
      ensure(length <= LONGEST_CODE);
      rank = 2 * rank + bits.next(1);
      if (rank < counts[length]) return symbols[first + rank];
      rank -= counts[length];
      first += counts[length];
    }
  }
}

export function readPrefixCode(bits: Bits, alphabet: number): PrefixCode {
  if (alphabet === 1) return new PrefixCode([[0, 1]]);
  const skipped = bits.next(2);
  if (skipped !== SIMPLE) return new PrefixCode(readLengths(bits, readLengthCode(bits, skipped), alphabet));
  const symbols = Array.from({ length: bits.next(2) + 1 }, () => bits.next(bitsFor(alphabet - 1)));
  const lengths = SIMPLE_LENGTHS[symbols.length === 4 && bits.flag() ? 4 : symbols.length - 1];
  return new PrefixCode(symbols.map((symbol, index) => [symbol, lengths[index]]));
}

/** The code in which the lengths of the real one are written. */
function readLengthCode(bits: Bits, skipped: number): PrefixCode {
  const entries: Entry[] = [];
  for (let index = skipped, room = 1; index < LENGTH_ORDER.length && room > 0; index++) {
    const length = [0, 4, 3][bits.next(2)] ?? (bits.flag() ? (bits.flag() ? 5 : 1) : 2);
    if (length === 0) continue;
    entries.push([LENGTH_ORDER[index], length]);
    room -= 2 ** -length;
  }
  return new PrefixCode(entries);
}

function readLengths(bits: Bits, lengthCode: PrefixCode, alphabet: number): Entry[] {
  const entries: Entry[] = [];
  let [symbol, room, previous] = [0, 1, FIRST_PREVIOUS];
  let [lastCode, run] = [0, 0];
  while (symbol < alphabet && room > 0) {
    const code = lengthCode.decode(bits);
    let [length, times] = [code, 1];
    if (code >= REPEAT_PREVIOUS) {
      const extraBits = code === REPEAT_PREVIOUS ? 2 : 3;
      // A repeat that follows one of its own kind makes that one longer.
      const before = code === lastCode ? run : 0;
      run = (before > 0 ? (before - 2) << extraBits : 0) + bits.next(extraBits) + 3;
      [length, times] = [code === REPEAT_PREVIOUS ? previous : 0, run - before];
    } else if (code > 0) previous = code;
    lastCode = code;
    ensure(symbol + times <= alphabet);
    bits.spend(length > 0 ? times : 1);
    for (let index = 0; index < times && length > 0; index++) entries.push([symbol + index, length]);
    if (length > 0) room -= times * 2 ** -length;
    symbol += times;
  }
  ensure(room === 0);
  return entries;
}
