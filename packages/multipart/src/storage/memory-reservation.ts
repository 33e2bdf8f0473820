import { totalmem } from 'node:os';
import type { UploadError } from '@filevet/core';
import { refused } from '../errors/errors.js';

const RETRY_AFTER_SECONDS = 5;
/** Any heap has room for this much text, so that its size need not be asked. */
const LITTLE_TEXT = 8 * 1024 * 1024;
/** What a form may have beside its files, when its `Content-Length` is taken for their size. */
const BESIDE_FILES = 64 * 1024;

/** The most that V8 takes for one character of a string. */
export const BYTES_A_CHARACTER = 2;

/** Bytes that the uploads of this process hold. Files lie outside the JavaScript heap, and text within it. */
interface MemoryUse {
  files: number;
  text: number;
}

const IN_USE: unique symbol = /* @__PURE__ */ Symbol.for('filevet.held');

/** The ESM and the CommonJS build draw on the same memory. */
function sharedMemoryUse(): MemoryUse {
  const shared = globalThis as { [IN_USE]?: MemoryUse };
  shared[IN_USE] ??= { files: 0, text: 0 };
  return shared[IN_USE];
}

/** Half of the least of some sizes, as a function that asks once. A runtime that withholds them sets no limit. */
function halfOf(ask: () => (number | undefined)[]): () => number {
  let half: number | undefined;
  return () => {
    try {
      half ??= Math.floor(Math.min(...ask().map((size) => size || Number.POSITIVE_INFINITY)) / 2);
    } catch {
      half = Number.POSITIVE_INFINITY;
    }
    return half;
  };
}

export const halfOfMemory: () => number = /* @__PURE__ */ halfOf(() => [totalmem(), process.constrainedMemory?.()]);

/** V8's limit counts its young generation, where no text stays. It does not say how large that is on a small machine. */
function lastingHeap(): number {
  const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  const largestYoung = (Number.parseInt(process.versions.v8, 10) < 13 ? 48 : 192) * 1024 * 1024;
  return Math.max(limit - largestYoung, limit / 4);
}

const halfOfHeap = /* @__PURE__ */ halfOf(() => [lastingHeap()]);

const busy = (): UploadError => refused('SERVER_BUSY', { retryAfter: RETRY_AFTER_SECONDS });

/** One request's share of the memory that uploads may hold. */
export class MemoryReservation {
  private readonly inUse = sharedMemoryUse();
  private files = 0;
  private text = 0;

  constructor(
    private readonly limits: { readonly memory: number },
    private readonly contentLength: number,
  ) {}

  /** Throws 503 while other uploads take the room, and 413 if this one could never have it. */
  addFile(size: number): void {
    const { inUse } = this;
    const limit = this.limits.memory;
    if (inUse.files + size > limit) {
      const neverFits = this.files + size > limit || this.contentLength > limit + BESIDE_FILES;
      throw neverFits ? refused('LIMIT_TOTAL_SIZE', { limit }) : busy();
    }
    this.files += size;
    inUse.files += size;
  }

  dropFile(size: number): void {
    this.files -= size;
    this.inUse.files -= size;
  }

  /** A full heap ends the process, so text is held to half of it whatever the limits are. */
  addText(heapSize: number): void {
    const { inUse } = this;
    if (inUse.text + heapSize > LITTLE_TEXT && inUse.text + heapSize > halfOfHeap()) {
      const neverFits = this.text + heapSize > halfOfHeap();
      throw neverFits ? refused('LIMIT_TOTAL_SIZE.text', { limit: halfOfHeap() / BYTES_A_CHARACTER }) : busy();
    }
    this.text += heapSize;
    inUse.text += heapSize;
  }

  /** May be called more than once. */
  release(): void {
    this.dropFile(this.files);
    this.inUse.text -= this.text;
    this.text = 0;
  }
}
