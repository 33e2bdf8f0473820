/** Reads bits from the top of each byte down, and zeros past the end. */
export class Bits {
  private position = 0;
  private readonly length: number;

  constructor(private readonly bytes: ArrayLike<number>) {
    this.length = 8 * bytes.length;
  }

  get isOverrun(): boolean {
    return this.position > this.length;
  }

  skip(count: number): void {
    this.position += count;
  }

  next(count: number): number {
    let value = 0;
    for (const end = this.position + count; this.position < end; this.position++) {
      const byte = this.position < this.length ? this.bytes[this.position >> 3] : 0;
      value = value * 2 + ((byte >> (7 - (this.position & 7))) & 1);
    }
    return value;
  }

  /** An unsigned Exp-Golomb code. */
  golomb(): number {
    let zeros = 0;
    while (zeros < 32 && !this.isOverrun && this.next(1) === 0) zeros++;
    return 2 ** zeros - 1 + this.next(zeros);
  }
}
