import { Semaphore } from '../io/semaphore.js';

const MB = 1024 * 1024;

export const DEFAULT_WORKER_MEMORY: number = 256 * MB;

/** What all the readings of a process share. */
export interface SharedState {
  /** Undefined until `configureWorkers` gives one. */
  count: number | undefined;
  memory: number;
  /** Bytes that first attempts hold. */
  inlineMemory: number;
  /** Counts the workers that are busy. */
  readonly workers: Semaphore;
  /** Counts the heavy readings of remote sources. */
  readonly remoteReadings: Semaphore;
  /** Counts the bytes that heavy readings on this thread may come to hold. */
  readonly inPlaceMemory: Semaphore;
}

const STATE: unique symbol = /* @__PURE__ */ Symbol.for('filevet.workers');

/** The ESM and the CommonJS build use the same one. */
export function sharedState(): SharedState {
  const shared = globalThis as { [STATE]?: SharedState };
  shared[STATE] ??= {
    count: undefined,
    memory: DEFAULT_WORKER_MEMORY,
    inlineMemory: 0,
    workers: new Semaphore(),
    remoteReadings: new Semaphore(),
    inPlaceMemory: new Semaphore(),
  };
  return shared[STATE];
}
