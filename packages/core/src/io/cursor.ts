import { latin1 } from './bytes.js';

/** Reads the fields of bytes in memory in turn. Past the end it reads zeros, so check `isOverrun` once, afterwards. */
export class ByteCursor {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  /** Negative once the end has been passed. */
  get left(): number {
    return this.bytes.length - this.at;
  }

  get isOverrun(): boolean {
    return this.at > this.bytes.length;
  }

  skip(length: number): void {
    this.at += length;
  }

  u8(): number {
    return this.bytes[this.at++] ?? 0;
  }

  /** A big-endian number of `width` bytes. */
  uint(width: number): number {
    let value = 0;
    for (let left = width; left > 0; left--) value = value * 256 + this.u8();
    return value;
  }

  /** One character a byte. */
  text(length: number): string {
    this.at += length;
    return latin1(this.bytes, this.at - length, this.at);
  }
}
