import type { Awaitable } from '@filevet/core/internal';
import type { Cancellation } from './cancellation.js';
import { Timer } from './timer.js';

interface Timeout {
  readonly milliseconds: number;
  /** Ends the wait early. */
  readonly cancellation?: Cancellation;
  /** While this keeps changing, the time starts again. */
  readonly progress?: () => number;
}

/** Waits for work that may never answer. */
export function withTimeout<Result>(
  work: Awaitable<Result>,
  { milliseconds, cancellation, progress }: Timeout,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let reached = progress?.();
    const stop = (): void => {
      timer.stop();
      cancellation?.listeners.delete(fail);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const expire = (): void => {
      if (progress?.() === reached) fail(new DOMException(`No answer came within ${milliseconds} ms.`, 'TimeoutError'));
      else {
        reached = progress?.();
        timer.restart();
      }
    };
    const timer = new Timer(milliseconds, expire);
    cancellation?.listeners.add(fail);
    if (cancellation?.reason) fail(cancellation.reason);
    Promise.resolve(work).then((result) => {
      stop();
      resolve(result);
    }, fail);
  });
}

/** A Node-style callback as a promise. The function may also be `async`, and reject. */
export function calledBack<Result>(
  call: (callback: (error?: unknown, result?: Result) => void) => unknown,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const returned = call((error, result) => (error ? reject(error) : resolve(result)));
    Promise.resolve(returned).catch(reject);
  });
}
