import type { Readable } from 'node:stream';
import { refused } from '../errors/errors.js';
import type { Cancellation } from '../util/cancellation.js';
import { ChunkBuffer } from '../util/chunk-buffer.js';
import { Timer } from '../util/timer.js';
import type { RequestAdapter } from './request-adapter.js';

/** The client is held back once this much is waiting. */
const HIGH_WATER = 64 * 1024;

/** Hands out a body's chunks, uncopied unless they are very short, and notices a client that leaves or stalls. */
export class BodyReader {
  private readonly waiting = new ChunkBuffer();
  private wake: (() => void) | undefined = undefined;
  private hasEnded = false;
  /** As `openBody` leaves it. */
  private isPaused = true;
  private readonly idleTimer: Timer;
  // Bound, not arrow functions: V8 puts a function literal that is assigned to a property straight into its old
  // generation, where it would keep the request and its files alive until the next full collection.
  private readonly onData = this.take.bind(this);
  private readonly onEnd = this.end.bind(this);
  private readonly onGone = this.leave.bind(this);

  constructor(
    private readonly stream: Readable,
    private readonly adapter: RequestAdapter,
    private readonly cancellation: Cancellation,
    idleTimeout: number,
  ) {
    this.idleTimer = new Timer(idleTimeout, () => {
      // Silence counts only while the server is the one that waits.
      if (this.wake) this.fail(refused('REQUEST_TIMEOUT'));
    });
    stream.on('data', this.onData).on('end', this.onEnd).on('error', this.onGone);
    // A socket or a signal also tells of a client that leaves after the body has ended.
    const { socket, signal } = adapter;
    if (socket) socket.on('close', this.onGone);
    else stream.on('close', this.close.bind(this));
    signal?.addEventListener('abort', this.onGone);
    if (stream.destroyed || signal?.aborted) this.onGone();
  }

  /** All that has come since the last call, and nothing at the end. */
  async next(): Promise<Buffer[]> {
    while (this.waiting.size === 0 && !this.hasEnded && !this.cancellation.reason) {
      this.idleTimer.restart();
      if (this.isPaused) this.stream.resume();
      this.isPaused = false;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    this.cancellation.throwIfAborted();
    return this.waiting.take();
  }

  /** The listener for errors stays, so that a late one cannot bring the process down. */
  detach(): void {
    this.idleTimer.stop();
    if (!this.hasEnded) this.stream.off('data', this.onData);
    this.adapter.socket?.off('close', this.onGone);
    this.adapter.signal?.removeEventListener('abort', this.onGone);
    this.waiting.take();
  }

  private take(chunk: Buffer): void {
    this.waiting.add(chunk);
    if (this.waiting.size > HIGH_WATER) {
      this.isPaused = true;
      this.stream.pause();
    }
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
    this.cancellation.stop(error);
    this.notify();
  }

  private notify(): void {
    this.wake?.();
    this.wake = undefined;
  }
}
