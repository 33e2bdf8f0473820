import { COST, spend } from '../../io/budget.js';

// ITU-T T.81, annex C and section F.2.2.3

/** Codes up to this length are found with one look-up. */
const QUICK_BITS = 10;

const TABLE_COST = 3000;

export const BAD_CODE = 0;

/** How many bits `HuffmanTable.runs` looks ahead. */
export const RUN_BITS = 12;
export const ENDS_BLOCK = 0x80;
const RUNS_COST = 40_000;
/** More coefficients than a block has room for. */
const TOO_MANY = 64;

/** Decoders take any AC symbol without a value for the end, except the one for sixteen zeros. */
export const isEndOfBlock = (code: number): boolean => (code & 15) === 0 && (code & 0xff) !== 0xf0;

export class HuffmanTable {
  /** By the next bits: the length of the code, shifted left by 8, and its symbol. */
  private readonly quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: the first code that is too large for it, and what turns a code into an index of `symbols`. */
  private readonly limits = new Int32Array(17);
  private readonly offsets = new Int32Array(17);
  readonly isValid: boolean = true;
  private readonly symbols: Uint8Array;
  private runTable: Uint16Array | undefined = undefined;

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

  /**
   * Lets a reader pass over several AC codes with one look-up. By the next bits, it gives how many coefficients those
   * codes cover, shifted left by 8, and the bits that they take, with `ENDS_BLOCK` if the last one ends the block.
   */
  get runs(): Uint16Array {
    if (this.runTable) return this.runTable;
    spend(RUNS_COST);
    this.runTable = new Uint16Array(1 << RUN_BITS);
    for (let next = 0; next < this.runTable.length; next++) this.runTable[next] = this.runAt(next << (32 - RUN_BITS));
    return this.runTable;
  }

  private runAt(bits: number): number {
    let taken = 0;
    let covered = 0;
    while (taken < RUN_BITS) {
      const code = this.decode(bits << taken);
      if (code === BAD_CODE || taken + (code >> 8) > RUN_BITS) break;
      taken += (code >> 8) + (code & 15);
      if (isEndOfBlock(code)) return (covered << 8) | ENDS_BLOCK | taken;
      covered += ((code >> 4) & 15) + 1;
    }
    return ((taken === 0 ? TOO_MANY : covered) << 8) | taken;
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
