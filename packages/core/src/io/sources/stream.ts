import { nextTurn } from '../driver.js';
import { concat, isBytes, NO_BYTES, viewOf } from '../views.js';
import type { ByteStream } from './source.js';

/** A chunk costs a hundred bytes however little it holds, so this many are joined into one. */
const CHUNKS_IN_A_RUN = 1024;

/** Reads ahead in a stream and keeps what it read, so that the stream can still be given on whole. */
export class LookAhead {
  ended = false;
  private chunks: Uint8Array[] = [];
  private held = 0;
  private readonly pull: () => Promise<{ done?: boolean; value?: unknown }>;
  private readonly stop: () => unknown;

  constructor(stream: ByteStream) {
    if ('getReader' in stream) {
      const reader = (stream as ReadableStream<Uint8Array>).getReader();
      this.pull = () => reader.read();
      this.stop = () => reader.cancel();
    } else {
      const iterator = stream[Symbol.asyncIterator]();
      this.pull = () => iterator.next();
      this.stop = () => {
        // An iterator that is waiting for data holds back its `return`.
        (stream as { destroy?(): void }).destroy?.();
        return iterator.return?.();
      };
    }
  }

  /** The first `length` bytes or more; fewer only once the stream has ended. */
  async fill(length: number, signal?: AbortSignal): Promise<Uint8Array> {
    while (this.held < length && !this.ended) {
      const run = await untilAborted(this.readRun(length), signal);
      if (run.length < CHUNKS_IN_A_RUN) this.chunks.push(...run);
      else {
        this.chunks.push(concat(run));
        // A stream that always has a chunk ready would keep timers, and so the signal, from firing.
        await nextTurn();
      }
    }
    if (this.chunks.length > 1) this.chunks = [concat(this.chunks)];
    return this.chunks[0] ?? NO_BYTES;
  }

  /** Every byte from the start: those held, then the rest as they are asked for. */
  replay(): ReadableStream<Uint8Array> {
    return new ReadableStream<Uint8Array>(
      {
        pull: async (controller) => {
          const chunk = this.chunks.shift() ?? (await this.next());
          if (chunk) controller.enqueue(chunk);
          else controller.close();
        },
        cancel: () => this.cancel(),
      },
      { highWaterMark: 0 },
    );
  }

  cancel(): void {
    // The caller has its answer or its own error, so a failure to stop adds nothing.
    if (!this.ended) Promise.resolve(this.stop()).catch(() => {});
    this.ended = true;
  }

  private async readRun(length: number): Promise<Uint8Array[]> {
    const run: Uint8Array[] = [];
    while (this.held < length && run.length < CHUNKS_IN_A_RUN) {
      const chunk = await this.next();
      if (!chunk) break;
      run.push(chunk);
      this.held += chunk.length;
    }
    return run;
  }

  private async next(): Promise<Uint8Array | undefined> {
    if (this.ended) return undefined;
    const { done, value } = await this.pull();
    if (done) {
      this.ended = true;
      return undefined;
    }
    if (!isBytes(value)) throw new TypeError('The stream yields text or objects. Give a stream of bytes.');
    return viewOf(value);
  }
}

/** Stops waiting when the signal says so, whether or not the work listens to it. */
export function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
