import { concat, NO_BYTES, viewOf } from '../views.js';
import type { Source } from './source.js';

const KB = 1024;
const MB = 1024 * KB;
const FIRST_BLOCK = 16 * KB;
const [FEWEST_BLOCKS, MOST_BLOCKS] = [2, 256];

export interface CacheLimits {
  readonly largestBlock: number;
  /** Bytes that are kept in all. */
  readonly capacity: number;
  /** Long stretches are fetched anew for a small read only until this many times the size has been fetched. */
  readonly passes: number;
}

/** For a disk or memory, where a read costs little. */
export const LOCAL_CACHE: CacheLimits = { largestBlock: MB, capacity: 4 * MB, passes: 0 };
/** For a source where each read may be a request. */
export const REMOTE_CACHE: CacheLimits = { largestBlock: 8 * MB, capacity: 32 * MB, passes: 6 };

interface Block {
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** Turns a parser's small reads into few large ones, keeps them, and always returns every byte asked for. */
export class BufferedSource implements Source {
  readonly size: number;
  /** Most recently used first. */
  private readonly blocks: Block[] = [];
  private held = 0;
  private fetched = 0;
  /** The longest stretch that was read from end to end. A later pass over it is likely to want all of it too. */
  private longestRun = { start: 0, end: 0 };
  private run = { start: 0, end: 0 };

  constructor(
    private readonly inner: Source,
    readonly limits: CacheLimits = LOCAL_CACHE,
  ) {
    if (!Number.isSafeInteger(inner.size) || inner.size < 0) {
      throw new TypeError('The size of a source is a whole number of bytes.');
    }
    this.size = inner.size;
  }

  read(offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    const atHand = this.cached(offset, length);
    return atHand.length === length ? atHand : this.load(offset, length, atHand);
  }

  /** As much of the start of a range as one block holds. */
  private cached(offset: number, length: number): Uint8Array {
    const { blocks } = this;
    const index = blocks.findIndex((block) => block.offset <= offset && offset < endOf(block));
    if (index === -1) return NO_BYTES;
    if (index > 0) blocks.unshift(...blocks.splice(index, 1));
    const start = offset - blocks[0].offset;
    return blocks[0].bytes.subarray(start, start + length);
  }

  private async load(offset: number, length: number, atHand: Uint8Array): Promise<Uint8Array> {
    const parts = atHand.length > 0 ? [atHand] : [];
    for (let done = atHand.length; done < length; done += parts[parts.length - 1].length) {
      const part = this.cached(offset + done, length - done);
      parts.push(part.length > 0 ? part : await this.fetch(offset + done, length - done));
    }
    return parts.length === 1 ? parts[0] : concat(parts);
  }

  private async fetch(offset: number, length: number): Promise<Uint8Array> {
    const { blocks } = this;
    // Reading ahead stops at what is held already.
    const next = blocks.reduce((end, block) => (block.offset > offset ? Math.min(end, block.offset) : end), this.size);
    const bytes = await this.readFully(offset, Math.max(length, Math.min(this.readAhead(offset), next - offset)));
    this.fetched += bytes.length;
    this.noteRun(offset, offset + bytes.length);
    blocks.unshift({ offset, bytes });
    this.held += bytes.length;
    while (blocks.length > MOST_BLOCKS || (this.held > this.limits.capacity && blocks.length > FEWEST_BLOCKS)) {
      this.held -= blocks.pop()?.bytes.length ?? 0;
    }
    return bytes.subarray(0, length);
  }

  private readAhead(offset: number): number {
    const { longestRun, limits } = this;
    const isRereading = longestRun.start <= offset && offset < longestRun.end;
    if (isRereading && this.fetched < limits.passes * this.size) {
      return Math.min(longestRun.end - offset, limits.largestBlock);
    }
    // A walk that runs on from an earlier block reads further ahead each time.
    const before = this.blocks.find((block) => endOf(block) === offset);
    return Math.max(FIRST_BLOCK, Math.min((before?.bytes.length ?? 0) * 2, limits.largestBlock));
  }

  private noteRun(start: number, end: number): void {
    const { run, longestRun } = this;
    this.run = { start: start === run.end ? run.start : start, end };
    if (end - this.run.start > longestRun.end - longestRun.start) this.longestRun = this.run;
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
