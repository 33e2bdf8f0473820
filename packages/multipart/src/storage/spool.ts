import { type FileHandle, lstat, mkdir, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Input } from '@filevet/core';
import { SCREEN_SIZE } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { warn } from '../diagnostics.js';
import { temporaryPath } from './leftovers.js';

/** Where a file waits while it arrives and is judged. */
export interface Spool {
  /** The first bytes. It is asked before any have gone to disk. */
  start(length: number): Buffer;
  add(bytes: Buffer): void;
  /** Something to wait for, when enough has been added to be worth writing out. */
  drain(): Promise<void> | undefined;
  /** The whole file to read, and where it is as the fields of a file. */
  finish(): Promise<{ content: Input; fields: { buffer: Buffer } | { path: string } }>;
  /** Never fails. */
  discard(): Promise<void>;
}

export class MemorySpool implements Spool {
  private readonly chunks: Buffer[] = [];

  start(length: number): Buffer {
    return Buffer.concat(this.chunks, length);
  }

  add(bytes: Buffer): void {
    this.chunks.push(bytes);
  }

  drain(): undefined {
    return undefined;
  }

  async finish(): Promise<{ content: Input; fields: { buffer: Buffer } }> {
    const { chunks } = this;
    const buffer = chunks.length === 1 ? chunks[0] : await joined(chunks);
    // Emptied, not replaced: a list that has aged in the heap would keep them until the next full collection.
    chunks.length = 0;
    return { content: buffer, fields: { buffer } };
  }

  async discard(): Promise<void> {
    this.chunks.length = 0;
  }
}

const COPY_AT_ONCE = 4 * 1024 * 1024;

/** Copying 100 MB in one go would hold the event loop for tens of milliseconds. */
async function joined(chunks: Buffer[]): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let pauseAt = COPY_AT_ONCE;
  let at = 0;
  for (const chunk of chunks) {
    buffer.set(chunk, at);
    at += chunk.length;
    if (at < pauseAt) continue;
    pauseAt = at + COPY_AT_ONCE;
    await new Promise(setImmediate);
  }
  return buffer;
}

/** Holds the first bytes in memory, so a file that they condemn never touches the disk. */
export class DiskSpool implements Spool {
  private chunks: Buffer[] = [];
  private held = 0;
  private path: string | undefined = undefined;
  private handle: FileHandle | undefined = undefined;

  constructor(private readonly parent: string = tmpdir()) {}

  start(length: number): Buffer {
    return Buffer.concat(this.chunks, length);
  }

  add(bytes: Buffer): void {
    this.chunks.push(bytes);
    this.held += bytes.length;
  }

  drain(): Promise<void> | undefined {
    return this.held > SCREEN_SIZE ? this.write() : undefined;
  }

  async finish(): Promise<{ content: Input; fields: { path: string } }> {
    const whole = this.handle ? undefined : Buffer.concat(this.chunks);
    await this.write();
    await this.handle?.close();
    const path = this.path as string;
    return { content: whole ?? fromFile(path), fields: { path } };
  }

  async discard(): Promise<void> {
    this.chunks = [];
    await this.handle?.close().catch(warn('remove'));
    if (this.path) await rm(this.path, { force: true }).catch(warn('remove'));
  }

  private async write(): Promise<void> {
    const { chunks, held } = this;
    this.chunks = [];
    this.held = 0;
    this.path ??= temporaryPath(await privateFolder(this.parent));
    this.handle ??= await open(this.path, 'wx');
    const written = held > 0 ? (await this.handle.writev(chunks)).bytesWritten : 0;
    // A full disk first shows as a short write; writing the rest brings out the error.
    if (written < held) await this.handle.appendFile(Buffer.concat(chunks).subarray(written));
  }
}

/** Checked for each file, since cleaners remove it and anyone may put something else in its place. */
async function privateFolder(parent: string): Promise<string> {
  const user = process.getuid?.();
  const folder = join(parent, `filevet-spool-${user ?? 'user'}`);
  const stats = await lstat(folder).catch(async () => {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return lstat(folder);
  });
  if (stats.isDirectory() && (user === undefined || stats.uid === user)) return folder;
  throw new Error(`${folder} is not a folder of this user's own. Remove it, or set spoolDir.`);
}
