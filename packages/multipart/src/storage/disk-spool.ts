import fs from 'node:fs';
import { promisify } from 'node:util';
import { SCREEN_SIZE } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { warn } from '../errors/diagnostics.js';
import { Pile } from '../util/chunk-buffer.js';
import type { Spool, Spooled } from './spool.js';
import type { SpoolFolder } from './spool-folder.js';
import { temporaryPath } from './temporary-files.js';

const MB = 1024 * 1024;
/** A file of up to this size is written in one go, and judged from memory meanwhile. */
const HELD_WHOLE = 4 * MB;
/** How much of a larger one is written at a time. */
const BATCH = MB;
/** Once all spools together hold this much, each writes what it has and waits for that. */
const ALLOWANCE = 32 * MB;

// A descriptor costs a small upload much less than a FileHandle does.
const open = promisify(fs.open);
const writev = promisify(fs.writev);
const appendFile = promisify(fs.appendFile);
const close = promisify(fs.close);

/** Ends the steps that are still to run. It is made once, since a stack trace costs a small upload dearly. */
const DISCARDED = new Error('The file was discarded.');

let heldByAll = 0;
/** Where a file's chunks are joined to be judged. A new buffer for each would double the collector's work. */
let scratch: Buffer | undefined;
let isScratchTaken = false;

function freeScratch(): void {
  isScratchTaken = false;
}

/** Writes while the next bytes arrive. A file that its first bytes condemn never touches the disk. */
export class DiskSpool implements Spool {
  readonly path: string;
  /** False again once a storage engine has moved the file away. */
  isOnDisk = false;
  private readonly pile = new Pile();
  private descriptor: number | undefined = undefined;
  private hasWritten = false;
  /** The end of the steps so far, which run in turn. It never rejects. */
  private queue: Promise<void> | undefined = undefined;
  private failure: unknown = undefined;

  constructor(private readonly folder: SpoolFolder) {
    this.path = temporaryPath(folder.path);
  }

  start(length: number): Buffer {
    return this.pile.start(length);
  }

  add(bytes: Buffer): void {
    this.pile.add(bytes);
    heldByAll += bytes.length;
  }

  drain(): Promise<void> | undefined {
    const { size } = this.pile;
    if (size <= SCREEN_SIZE) return undefined;
    if (heldByAll > ALLOWANCE) return this.flush().written();
    this.queue ??= this.attempt(() => this.open());
    if (size <= (this.hasWritten ? BATCH : HELD_WHOLE)) return undefined;
    const earlier = this.written();
    this.flush();
    return earlier;
  }

  async finish(isForUser: boolean): Promise<Spooled> {
    const { pile, path } = this;
    const fields = { path };
    if (this.hasWritten || isForUser || heldByAll > ALLOWANCE) {
      await this.flush(true).written();
      return { content: fromFile(path), fields };
    }
    const usesScratch = pile.size > SCREEN_SIZE && !isScratchTaken;
    if (usesScratch) scratch ??= Buffer.allocUnsafeSlow(HELD_WHOLE);
    isScratchTaken ||= usesScratch;
    const content = usesScratch ? pile.copyTo(scratch as Buffer) : pile.start(pile.size);
    this.flush(true);
    return { content, fields, done: usesScratch ? freeScratch : undefined };
  }

  async written(): Promise<void> {
    await this.queue;
    if (this.failure) throw this.failure;
  }

  async discard(): Promise<void> {
    heldByAll -= this.pile.size;
    this.pile.take();
    this.failure ??= DISCARDED;
    await this.queue;
    if (this.descriptor !== undefined) await this.close().catch(warn('remove'));
    if (!this.isOnDisk) return;
    this.isOnDisk = false;
    await fs.promises.rm(this.path, { force: true }).catch(warn('remove'));
  }

  private flush(isLast = false): this {
    const { size } = this.pile;
    const chunks = this.pile.take();
    this.hasWritten = true;
    this.queue = this.attempt(async () => {
      const descriptor = this.descriptor ?? (await this.open());
      const written = size > 0 ? (await writev(descriptor, chunks)).bytesWritten : 0;
      // A full disk first shows as a short write; writing the rest brings out the error.
      if (written < size) await appendFile(descriptor, Buffer.concat(chunks).subarray(written));
      if (isLast) await this.close();
    }).then(() => {
      heldByAll -= size;
      chunks.length = 0;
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
