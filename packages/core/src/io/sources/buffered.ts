import { NO_BYTES, viewOf } from '../views.js';
import type { Source } from './source.js';

const FIRST_BLOCK = 16 * 1024;
const LARGEST_BLOCK = 1024 * 1024;
const BLOCKS_KEPT = 4;

interface Block {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** Turns a parser's small reads into few large ones, and always returns every byte asked for. */
export class BufferedSource implements Source {
  readonly size: number;
  /** Most recently used first. */
  private readonly blocks: Block[] = [];

  constructor(private readonly inner: Source) {
    if (!Number.isSafeInteger(inner.size) || inner.size < 0) {
      throw new TypeError('The size of a source is a whole number of bytes.');
    }
    this.size = inner.size;
  }

  read(offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    const index = this.blocks.findIndex((block) => block.offset <= offset && offset + length <= endOf(block));
    if (index === -1) return this.load(offset, length);
    if (index > 0) this.blocks.unshift(...this.blocks.splice(index, 1));
    const start = offset - this.blocks[0].offset;
    return this.blocks[0].bytes.subarray(start, start + length);
  }

  private async load(offset: number, length: number): Promise<Uint8Array> {
    // A walk that runs on from an earlier block reads further ahead each time.
    const before = this.blocks.find((block) => block.offset <= offset && offset <= endOf(block));
    const ahead = before ? Math.min(before.bytes.length * 2, LARGEST_BLOCK) : FIRST_BLOCK;
    const bytes = await this.readFully(offset, Math.min(Math.max(length, ahead), this.size - offset));
    if (this.blocks.unshift({ offset, bytes }) > BLOCKS_KEPT) this.blocks.pop();
    return bytes.subarray(0, length);
  }

  private async readFully(offset: number, length: number): Promise<Uint8Array> {
    let whole: Uint8Array | undefined;
    for (let done = 0; done < length; ) {
      const chunk = viewOf(await this.inner.read(offset + done, length - done), length - done);
      if (chunk.length === 0) throw new Error(`The source ended at byte ${offset + done}; its size is ${this.size}.`);
      if (chunk.length === length) return chunk;
      whole ??= new Uint8Array(length);
      whole.set(chunk, done);
      done += chunk.length;
    }
    return whole ?? NO_BYTES;
  }
}

const endOf = (block: Block): number => block.offset + block.bytes.length;
