import { type FileHandle, lstat, mkdir, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Input } from '@filevet/core';
import { SCREEN_SIZE } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { warn } from '../diagnostics.js';
import type { Holding } from '../holding.js';
import { Pile } from '../pile.js';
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
  private readonly pile = new Pile();
  private held = 0;

  constructor(private readonly holding: Holding) {}

  start(length: number): Buffer {
    return this.pile.start(length);
  }

  add(bytes: Buffer): void {
    this.pile.add(bytes);
  }

  drain(): undefined {
    this.holding.addFile(this.pile.size - this.held);
    this.held = this.pile.size;
  }

  async finish(): Promise<{ content: Input; fields: { buffer: Buffer } }> {
    const buffer = await this.pile.join();
    return { content: buffer, fields: { buffer } };
  }

  async discard(): Promise<void> {
    this.pile.take();
    this.holding.dropFile(this.held);
    this.held = 0;
  }
}

/** Holds the first bytes in memory, so a file that they condemn never touches the disk. */
export class DiskSpool implements Spool {
  private readonly pile = new Pile();
  private path: string | undefined = undefined;
  private handle: FileHandle | undefined = undefined;

  constructor(private readonly parent: string = tmpdir()) {}

  start(length: number): Buffer {
    return this.pile.start(length);
  }

  add(bytes: Buffer): void {
    this.pile.add(bytes);
  }

  drain(): Promise<void> | undefined {
    return this.pile.size > SCREEN_SIZE ? this.write() : undefined;
  }

  async finish(): Promise<{ content: Input; fields: { path: string } }> {
    const whole = this.handle ? undefined : this.pile.start(this.pile.size);
    await this.write();
    await this.handle?.close();
    const path = this.path as string;
    return { content: whole ?? fromFile(path), fields: { path } };
  }

  async discard(): Promise<void> {
    this.pile.take();
    await this.handle?.close().catch(warn('remove'));
    if (this.path) await rm(this.path, { force: true }).catch(warn('remove'));
  }

  private async write(): Promise<void> {
    const held = this.pile.size;
    const chunks = this.pile.take();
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
