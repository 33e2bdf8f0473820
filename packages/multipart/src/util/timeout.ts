import type { Watch } from './cancellation.js';
import { Timer } from './timer.js';

interface Deadline {
  readonly milliseconds: number;
  /** Ends the wait early. */
  readonly watch?: Watch;
  /** While this keeps changing, the time starts again. */
  readonly progress?: () => number;
}

/** Waits for work that may never answer. */
export function within<Result>(
  work: Result | Promise<Result>,
  { milliseconds, watch, progress }: Deadline,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let reached = progress?.();
    const stop = (): void => {
      timer.stop();
      watch?.listeners.delete(fail);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const timer = new Timer(milliseconds, () => {
      if (progress?.() === reached)
        return fail(new DOMException(`No answer came within ${milliseconds} ms.`, 'TimeoutError'));
      reached = progress?.();
      timer.restart();
    });
    watch?.listeners.add(fail);
    if (watch?.reason) fail(watch.reason);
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
