/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Undefined for a wait too long to time, such as `Infinity`. */
export function startTimer(milliseconds: number, fire: () => void): NodeJS.Timeout | undefined {
  return milliseconds <= LONGEST_TIMER ? setTimeout(fire, milliseconds) : undefined;
}

interface Deadline {
  readonly milliseconds: number;
  /** Ends the wait early. */
  readonly signal?: AbortSignal;
  /** While this keeps changing, the time starts again. */
  readonly progress?: () => number;
}

/** Waits for code that is not ours, and may never answer. */
export function within<Result>(
  work: Result | Promise<Result>,
  { milliseconds, signal, progress }: Deadline,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let reached = progress?.();
    const stop = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
    const fail = (error: unknown): void => {
      stop();
      reject(error);
    };
    const abort = (): void => fail(signal?.reason);
    const timer = startTimer(milliseconds, () => {
      if (progress?.() === reached)
        return fail(new DOMException(`No answer came within ${milliseconds} ms.`, 'TimeoutError'));
      reached = progress?.();
      timer?.refresh();
    });
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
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
