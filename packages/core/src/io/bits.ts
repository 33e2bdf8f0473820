/** Reads fields that are not whole bytes, highest bit first. Past the end it reads zeros. */
export class BitReader {
  /** In bits. */
  position: number;

  constructor(
    private readonly bytes: Uint8Array,
    start = 0,
  ) {
    this.position = start * 8;
  }

  /** Bits; negative once the end has been passed. */
  get left(): number {
    return this.bytes.length * 8 - this.position;
  }

  /** At most 25 bits. */
  read(count: number): number {
    const next = this.peek();
    this.position += count;
    return count === 0 ? 0 : next >>> (32 - count);
  }

  skip(count: number): void {
    this.position += count;
  }

  /** Counts the zeros before the next one, and passes that too. */
  readUnary(): number {
    const start = this.position;
    let next = this.peek();
    for (; next === 0 && this.left > 0; next = this.peek()) this.position += 24;
    this.position += Math.clz32(next) + 1;
    return this.position - start - 1;
  }

  /** Each is a number in unary, and then `parameter` more bits. */
  skipRiceCodes(count: number, parameter: number): void {
    for (let index = 0; index < count; index++) {
      const next = this.peek();
      if (next === 0) this.readUnary();
      else this.position += Math.clz32(next) + 1;
      this.position += parameter;
    }
  }

  /** At least the next 25 bits, at the top of the number. */
  private peek(): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    return ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) << (position & 7);
  }
}
