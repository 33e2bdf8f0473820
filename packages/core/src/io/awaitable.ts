// A small file in memory needs no waiting, and a promise for each of its steps would cost more than its checks.

/** A result that is a promise only if something had to be waited for. */
export type Awaitable<Value> = Value | Promise<Value>;

/** Not by `instanceof`, since Jest runs code in a realm of its own. */
export const isPending = <Value>(value: Awaitable<Value>): value is Promise<Value> =>
  typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function';

/** Like `then`, but `next` runs at once if the value is already there. */
export function andThen<Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> {
  return isPending(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Like `andThen` on the result of `work`. `failed` gets what `work` throws or rejects with. */
export function attempt<Value, Result>(
  work: () => Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
  failed: (error: unknown) => Awaitable<Result>,
): Awaitable<Result> {
  let value: Awaitable<Value>;
  try {
    value = work();
  } catch (error) {
    return failed(error);
  }
  return isPending(value) ? Promise.resolve(value).then(next, failed) : next(value);
}

/** Like `finally`: `cleanUp` runs once `work` has given its result or has failed. */
export function andFinally<Value>(work: () => Awaitable<Value>, cleanUp: () => void): Awaitable<Value> {
  return attempt(
    work,
    (value) => {
      cleanUp();
      return value;
    },
    (error) => {
      cleanUp();
      throw error;
    },
  );
}
