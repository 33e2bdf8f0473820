import type { Awaitable } from '@filevet/core/internal';

/** A chunk costs the heap about 200 bytes whatever its length, so this many short ones are joined. */
const LONGEST_RUN = 256;
const SHORT = 4096;
const COPY_AT_ONCE = 4 * 1024 * 1024;

/** Bytes that came in chunks. It takes the memory that they do, however short the chunks were. */
export class ChunkBuffer {
  size = 0;
  private readonly chunks: Buffer[] = [];
  /** How many of the last chunks may yet be joined, and their bytes. */
  private run = 0;
  private runSize = 0;

  add(bytes: Buffer): void {
    this.chunks.push(bytes);
    this.size += bytes.length;
    this.runSize += bytes.length;
    if (++this.run < LONGEST_RUN) return;
    if (this.runSize < LONGEST_RUN * SHORT) this.chunks.push(Buffer.concat(this.chunks.splice(-this.run)));
    // A joined chunk that is still short begins the next run.
    if (this.runSize < SHORT) this.run = 1;
    else this.run = this.runSize = 0;
  }

  /** The first `length` bytes, which stay here. */
  start(length: number): Buffer {
    const [first] = this.chunks;
    return first?.length >= length ? first.subarray(0, length) : Buffer.concat(this.chunks, length);
  }

  /** Copies all the bytes, which stay here, to the start of a buffer that has room for them. */
  copyTo(target: Buffer): Buffer {
    let at = 0;
    for (const chunk of this.chunks) at += chunk.copy(target, at);
    return target.subarray(0, at);
  }

  /** Gives all the chunks, and keeps none. */
  take(): Buffer[] {
    this.size = this.run = this.runSize = 0;
    // Emptied, not replaced: a list that has aged in the heap would keep them until the next full collection.
    return this.chunks.splice(0);
  }

  /** Gives all the bytes as one buffer. Copying 100 MB in one go would hold the event loop, so that takes turns. */
  join(): Awaitable<Buffer> {
    const { size } = this;
    const chunks = this.take();
    if (chunks.length === 1) return chunks[0];
    return size <= COPY_AT_ONCE ? Buffer.concat(chunks, size) : joinInTurns(chunks, size);
  }
}

async function joinInTurns(chunks: Buffer[], size: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(size);
  let pauseAt = size - COPY_AT_ONCE;
  // From the end, so that each chunk can be let go once it is copied.
  for (let at = size, chunk = chunks.pop(); chunk; chunk = chunks.pop()) {
    at -= chunk.length;
    buffer.set(chunk, at);
    if (at > pauseAt) continue;
    pauseAt = at - COPY_AT_ONCE;
    await new Promise((resolve) => setImmediate(resolve));
  }
  return buffer;
}
