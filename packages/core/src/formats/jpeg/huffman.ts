import { COST, spend } from '../../io/budget.js';

// ITU-T T.81, annex C and section F.2.2.3

/** Codes up to this length are found with one look-up. */
const QUICK_BITS = 10;

const TABLE_COST = 3000;

export const BAD_CODE = 0;

export class HuffmanTable {
  /** By the next bits: the length of the code, shifted left by 8, and its symbol. */
  private readonly quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: the first code that is too large for it, and what turns a code into an index of `symbols`. */
  private readonly limits = new Int32Array(17);
  private readonly offsets = new Int32Array(17);
  readonly isValid: boolean = true;
  private readonly symbols: Uint8Array;

  /** `definition` is sixteen counts of codes by length, then the symbols. */
  constructor(definition: Uint8Array) {
    spend(TABLE_COST);
    this.symbols = definition.slice(16);
    for (let length = 1, code = 0, index = 0; length <= 16; length++, code <<= 1) {
      this.offsets[length] = index - code;
      for (let left = definition[length - 1]; left > 0; left--, code++, index++) {
        const spare = QUICK_BITS - length;
        if (spare >= 0) this.quick.fill((length << 8) | this.symbols[index], code << spare, (code + 1) << spare);
      }
      this.limits[length] = code;
      if (code > 1 << length) this.isValid = false;
    }
  }

  /** The code at the top of 32 `bits`: its length shifted left by 8, and its symbol. */
  decode(bits: number): number {
    return this.quick[bits >>> (32 - QUICK_BITS)] || this.decodeLong(bits);
  }

  private decodeLong(bits: number): number {
    for (let length = QUICK_BITS + 1; length <= 16; length++) {
      const code = bits >>> (32 - length);
      if (code < this.limits[length]) return (length << 8) | this.symbols[code + this.offsets[length]];
    }
    return BAD_CODE;
  }
}

/** Shows each table of a DHT segment to `visit`, with its class and number as one byte. False if it is malformed. */
export function eachHuffmanTable(body: Uint8Array, visit?: (slot: number, definition: Uint8Array) => void): boolean {
  let at = 0;
  while (at + 17 <= body.length) {
    spend(COST.record);
    let count = 0;
    for (let length = 1; length <= 16; length++) count += body[at + length];
    const end = at + 17 + count;
    if ((body[at] & ~0x13) !== 0 || count > 256 || end > body.length) return false;
    visit?.(body[at], body.subarray(at + 1, end));
    at = end;
  }
  return at === body.length;
}
