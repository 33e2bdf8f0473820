import type { Parser } from './parser.js';
import { NO_BYTES } from './views.js';

/**
 * A sliding view for walks over many small records, which would be slow with one yield a record.
 * @example
 * if (!window.has(offset, 8) && !(yield* window.load(offset, 8))) return truncated('…', offset);
 * const length = u32be(window.bytes, offset - window.start);
 */
export class ByteWindow {
  bytes: Uint8Array = NO_BYTES;
  /** Where in the file `bytes` begins. */
  start = 0;

  constructor(private readonly span: number = 64 * 1024) {}

  has(offset: number, length: number): boolean {
    return offset >= this.start && offset + length <= this.start + this.bytes.length;
  }

  /** Moves the window to `offset`. False when the file ends within `length` bytes. */
  *load(offset: number, length: number): Parser<boolean> {
    this.bytes = yield { offset, length: Math.max(length, this.span) };
    this.start = offset;
    return this.bytes.length >= length;
  }
}
