// A chunk that is held for long ages in the heap, and then only a full collection frees it. So the bytes of a larger
// file wait in slabs, which are buffers that are used again, and its chunks die young.
import { type Awaitable, andFinally } from '@filevet/core/internal';
import { ChunkBuffer } from '../util/chunk-buffer.js';
import { paceCollector } from './collector-pacing.js';

/** Chunks move to a slab once this much has come. The rest of its size is room for the last of them. */
const SLAB_FILL = 256 * 1024;
const SLAB_SIZE = SLAB_FILL + 128 * 1024;
/** The process keeps the slabs that it has made, which comes to 24 MB at most. */
const MAX_SLABS = 64;
const MAX_SLABS_A_FILE = 16;

const freeSlabs: Buffer[] = [];
let slabCount = 0;

/** Undefined while all are in use. A slab still holds bytes of another upload, so no view of one may be handed out. */
function borrowSlab(): Buffer | undefined {
  if (freeSlabs.length > 0 || slabCount === MAX_SLABS) return freeSlabs.pop();
  slabCount++;
  return Buffer.allocUnsafeSlow(SLAB_SIZE);
}

/** The bytes of a file that stays in memory. It has to be joined or cleared, which gives its slabs back. */
export class SlabBuffer {
  /** In slabs, or in chunks that found none. */
  private readonly earlier = new ChunkBuffer();
  private readonly latest = new ChunkBuffer();
  private readonly slabs: Buffer[] = [];

  get size(): number {
    return this.earlier.size + this.latest.size;
  }

  add(bytes: Buffer): void {
    if (this.latest.size >= SLAB_FILL) this.moveToSlab();
    this.latest.add(bytes);
  }

  /** The first `length` bytes. It is asked before any have moved to a slab. */
  start(length: number): Buffer {
    return this.latest.start(length);
  }

  /** Gives all the bytes as one buffer. The last chunk is never in a slab, so a slab's bytes are always copied. */
  join(): Awaitable<Buffer> {
    paceCollector(this.latest.size);
    this.keepAsChunks();
    // Taken now, so that `clear` cannot give them to another upload while they are being copied.
    const slabs = this.slabs.splice(0);
    return andFinally(
      () => this.earlier.join(),
      () => freeSlabs.push(...slabs),
    );
  }

  clear(): void {
    this.earlier.take();
    this.latest.take();
    freeSlabs.push(...this.slabs.splice(0));
  }

  private moveToSlab(): void {
    const { earlier, latest, slabs } = this;
    const slab = latest.size <= SLAB_SIZE && slabs.length < MAX_SLABS_A_FILE ? borrowSlab() : undefined;
    if (slab) {
      slabs.push(slab);
      earlier.add(latest.copyTo(slab));
      paceCollector(latest.size);
      latest.take();
    } else this.keepAsChunks();
  }

  private keepAsChunks(): void {
    for (const chunk of this.latest.take()) this.earlier.add(chunk);
  }
}
