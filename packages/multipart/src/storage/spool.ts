import type { Input } from '@filevet/core';
import { type Awaitable, andThen } from '@filevet/core/internal';
import type { MemoryReservation } from './memory-reservation.js';
import { SlabBuffer } from './slab-buffer.js';

/** The whole file to read, and where it is as the fields of a file. */
export interface Spooled {
  readonly content: Input;
  readonly fields: { buffer: Buffer } | { path: string };
  /** Says that `content` is no longer read. */
  done?(): void;
}

/** Where a file waits while it arrives and is judged. */
export interface Spool {
  /** The first bytes. It is asked before any have gone to disk or to a slab. */
  start(length: number): Buffer;
  add(bytes: Buffer): void;
  /** Called after `add`. Gives something to wait for, when the spool cannot take more yet. */
  drain(): Promise<void> | undefined;
  /** The user's code may keep the bytes that it is given, and may read the file at its path. */
  finish(isForUser: boolean): Awaitable<Spooled>;
  /** Settles once a finished file can be read at its `path`. */
  written(): Promise<void> | undefined;
  /** Never fails. */
  discard(): Promise<void>;
}

export class MemorySpool implements Spool {
  private readonly buffered = new SlabBuffer();
  private held = 0;

  constructor(private readonly memory: MemoryReservation) {}

  start(length: number): Buffer {
    return this.buffered.start(length);
  }

  add(bytes: Buffer): void {
    this.buffered.add(bytes);
  }

  drain(): undefined {
    this.memory.addFile(this.buffered.size - this.held);
    this.held = this.buffered.size;
  }

  finish(): Awaitable<Spooled> {
    return andThen(this.buffered.join(), (buffer) => ({ content: buffer, fields: { buffer } }));
  }

  written(): undefined {
    return undefined;
  }

  async discard(): Promise<void> {
    this.buffered.clear();
    this.memory.dropFile(this.held);
    this.held = 0;
  }
}
