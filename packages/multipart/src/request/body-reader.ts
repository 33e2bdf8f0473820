import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { startTimer } from '../deadline.js';
import { refused } from '../errors.js';

/** The client is held back once this much is waiting. */
const HIGH_WATER = 64 * 1024;

/** Hands out a body's chunks as they came, uncopied, and notices a client that leaves or stalls. */
export class BodyReader {
  private readonly chunks: Buffer[] = [];
  private waiting = 0;
  private wake: (() => void) | undefined = undefined;
  private hasEnded = false;
  /** True at first, since earlier middleware may have paused it. */
  private isPaused = true;
  private failure: Error | undefined = undefined;
  private aborter: AbortController | undefined = undefined;
  private readonly idleTimer: NodeJS.Timeout | undefined;
  // Bound, not arrow functions: V8 puts a function literal that is assigned to a property straight into its old
  // generation, where it would keep the request and its files alive until the next full collection.
  private readonly onData = this.take.bind(this);
  private readonly onEnd = this.end.bind(this);
  private readonly onGone = this.leave.bind(this);

  constructor(
    private readonly stream: Readable,
    private readonly socket: Socket | undefined,
    idleTimeout: number,
  ) {
    this.idleTimer = startTimer(idleTimeout, () => {
      // Silence counts only while the server is the one that waits.
      if (this.wake) this.fail(refused('REQUEST_TIMEOUT'));
    });
    stream.on('data', this.onData).on('end', this.onEnd).on('error', this.onGone);
    // A socket also tells of a client that leaves after the body has ended.
    if (socket) socket.on('close', this.onGone);
    else stream.on('close', this.close.bind(this));
    if (stream.destroyed) this.onGone();
  }

  /** Aborted when the client has gone. Made only when asked for, since most requests never need it. */
  get signal(): AbortSignal {
    this.aborter ??= new AbortController();
    if (this.failure) this.aborter.abort(this.failure);
    return this.aborter.signal;
  }

  /** Undefined at the end. */
  async next(): Promise<Buffer | undefined> {
    while (this.chunks.length === 0 && !this.hasEnded && !this.failure) {
      this.idleTimer?.refresh();
      if (this.isPaused) this.stream.resume();
      this.isPaused = false;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    this.throwIfGone();
    const chunk = this.chunks.shift();
    this.waiting -= chunk?.length ?? 0;
    return chunk;
  }

  throwIfGone(): void {
    if (this.failure) throw this.failure;
  }

  /** The listener for errors stays, so that a late one cannot bring the process down. */
  detach(): void {
    clearTimeout(this.idleTimer);
    if (!this.hasEnded) this.stream.off('data', this.onData);
    this.socket?.off('close', this.onGone);
    this.chunks.length = 0;
  }

  private take(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.waiting += chunk.length;
    this.isPaused ||= this.waiting > HIGH_WATER;
    if (this.waiting > HIGH_WATER) this.stream.pause();
    this.notify();
  }

  private end(): void {
    this.hasEnded = true;
    this.notify();
  }

  private close(): void {
    if (!this.hasEnded) this.leave();
  }

  private leave(): void {
    this.fail(refused('REQUEST_ABORTED'));
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.aborter?.abort(this.failure);
    this.notify();
  }

  private notify(): void {
    this.wake?.();
    this.wake = undefined;
  }
}
