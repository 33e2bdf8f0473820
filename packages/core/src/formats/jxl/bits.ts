// ISO/IEC 18181-1, section 9.2

/** Thrown inside the readers of a codestream, whose fields nest too deeply to hand a fault up. */
export class Malformed extends Error {}
export class OutOfBits extends Error {}

export function ensure(condition: boolean, reason = 'its headers have an illegal value'): asserts condition {
  if (!condition) throw new Malformed(reason);
}

/** One of the four forms of a number: a constant, or a count of bits and what is added to them. */
type Form = number | readonly [bits: number, offset: number];
export type Forms = readonly [Form, Form, Form, Form];

const ENUM: Forms = [0, 1, [4, 2], [6, 18]];
const NAME_LENGTH: Forms = [0, [4, 0], [5, 16], [10, 48]];
const FLOAT_BITS = 16;

/** How many bits it takes to write any number up to `value`. */
export const bitsFor = (value: number): number => 32 - Math.clz32(value);

/** Reads bits from the bottom of each byte up. */
export class Bits {
  private position: number;

  constructor(
    private readonly bytes: Uint8Array,
    start: number,
    /** Is told of work that takes few bits, and may throw to stop it. */
    readonly spend: (steps: number) => void,
  ) {
    this.position = 8 * start;
  }

  /** Moves to the next whole byte, and gives its index. */
  align(): number {
    this.skip(-this.position & 7);
    return this.position >> 3;
  }

  skip(count: number): void {
    this.position += count;
    if (this.position > 8 * this.bytes.length) throw new OutOfBits();
  }

  skipFloats(count: number): void {
    this.skip(count * FLOAT_BITS);
  }

  flag(): boolean {
    const at = this.position;
    this.skip(1);
    return ((this.bytes[at >> 3] >> (at & 7)) & 1) === 1;
  }

  next(count: number): number {
    if (count > 16) return this.next(16) + this.next(count - 16) * 0x1_0000;
    const { bytes, position } = this;
    this.skip(count);
    const at = position >> 3;
    return ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (position & 7)) & ((1 << count) - 1);
  }

  u32(forms: Forms): number {
    const form = forms[this.next(2)];
    return typeof form === 'number' ? form : this.next(form[0]) + form[1];
  }

  u64(): bigint {
    const form = this.next(2);
    if (form === 0) return 0n;
    if (form < 3) return BigInt(form === 1 ? 1 + this.next(4) : 17 + this.next(8));
    let value = BigInt(this.next(12));
    for (let shift = 12n; shift < 64n && this.flag(); shift += 8n)
      value |= BigInt(this.next(shift < 60n ? 8 : 4)) << shift;
    return value;
  }

  enumerated(): number {
    return this.u32(ENUM);
  }

  skipName(): void {
    this.skip(8 * this.u32(NAME_LENGTH));
  }

  skipExtensions(): void {
    let length = 0;
    for (let present = this.u64(); present > 0n; present &= present - 1n) length += Number(this.u64());
    this.skip(length);
  }
}
