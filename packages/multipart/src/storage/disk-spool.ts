import fs from 'node:fs';
import { promisify } from 'node:util';
import { type Awaitable, SCREEN_SIZE } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { warn } from '../errors/diagnostics.js';
import { ChunkBuffer } from '../util/chunk-buffer.js';
import type { Spool, Spooled } from './spool.js';
import type { SpoolFolder } from './spool-folder.js';
import { HELD_WHOLE, spoolMemory } from './spool-memory.js';
import { temporaryPath } from './temporary-files.js';

/** How much of a larger one is written at a time. */
const BATCH = 256 * 1024;

// A descriptor costs a small upload much less than a FileHandle does.
const open = promisify(fs.open);
const writev = promisify(fs.writev);
const appendFile = promisify(fs.appendFile);
const close = promisify(fs.close);

/** Ends the steps that are still to run. It is made once, since a stack trace costs a small upload dearly. */
const DISCARDED = new Error('The file was discarded.');

/** Writes while the next bytes arrive. A file that is refused by its first bytes never touches the disk. */
export class DiskSpool implements Spool {
  readonly path: string;
  /** False again once a storage engine has moved the file away. */
  isOnDisk = false;
  private readonly buffered = new ChunkBuffer();
  private descriptor: number | undefined = undefined;
  private hasWritten = false;
  /** The end of the steps so far, which run in turn. It never rejects. */
  private queue: Promise<void> | undefined = undefined;
  private failure: unknown = undefined;

  constructor(private readonly folder: SpoolFolder) {
    this.path = temporaryPath(folder.path);
  }

  start(length: number): Buffer {
    return this.buffered.start(length);
  }

  add(bytes: Buffer): void {
    this.buffered.add(bytes);
    spoolMemory.held += bytes.length;
  }

  drain(): Promise<void> | undefined {
    const { size } = this.buffered;
    if (size <= SCREEN_SIZE) return undefined;
    if (spoolMemory.isFull) return this.flush().written();
    this.queue ??= this.attempt(() => this.open());
    if (size <= (this.hasWritten ? BATCH : HELD_WHOLE)) return undefined;
    const earlier = this.written();
    this.flush();
    return earlier;
  }

  finish(isForUser: boolean): Awaitable<Spooled> {
    const { buffered, path } = this;
    const fields = { path };
    if (this.hasWritten || isForUser || spoolMemory.isFull) {
      const writing = this.flush(true).written();
      return writing.then(() => ({ content: fromFile(path), fields }));
    }
    const scratch = buffered.size > SCREEN_SIZE ? spoolMemory.borrowScratch() : undefined;
    const content = scratch ? buffered.copyTo(scratch) : buffered.start(buffered.size);
    this.flush(true);
    return { content, fields, done: scratch && spoolMemory.returnScratch };
  }

  async written(): Promise<void> {
    await this.queue;
    if (this.failure) throw this.failure;
  }

  async discard(): Promise<void> {
    spoolMemory.held -= this.buffered.size;
    this.buffered.take();
    this.failure ??= DISCARDED;
    await this.queue;
    if (this.descriptor !== undefined) await this.close().catch(warn('remove'));
    if (!this.isOnDisk) return;
    this.isOnDisk = false;
    await fs.promises.rm(this.path, { force: true }).catch(warn('remove'));
  }

  private flush(isLast = false): this {
    const { size } = this.buffered;
    const chunks = this.buffered.take();
    this.hasWritten = true;
    this.queue = this.attempt(async () => {
      const descriptor = this.descriptor ?? (await this.open());
      const written = size > 0 ? (await writev(descriptor, chunks)).bytesWritten : 0;
      // A full disk first shows as a short write; writing the rest brings out the error.
      if (written < size) await appendFile(descriptor, Buffer.concat(chunks).subarray(written));
      if (isLast) await this.close();
    }).then(() => {
      chunks.length = 0;
      spoolMemory.releaseWritten(size);
    });
    return this;
  }

  private async attempt(step: () => Promise<unknown>): Promise<void> {
    await this.queue;
    try {
      if (!this.failure) await step();
    } catch (error) {
      this.failure ??= error;
    }
  }

  private async open(): Promise<number> {
    await this.folder.ready();
    this.descriptor = await open(this.path, 'wx').catch(async (error) => {
      if (error.code !== 'ENOENT') throw error;
      await this.folder.ready(true);
      return open(this.path, 'wx');
    });
    this.isOnDisk = true;
    return this.descriptor;
  }

  private close(): Promise<void> {
    const descriptor = this.descriptor as number;
    this.descriptor = undefined;
    return close(descriptor);
  }
}
