import { assertKnownKeys, shown } from '../errors/options.js';
import { parseSize, type Size } from '../rules/size.js';
import { DEFAULT_WORKER_MEMORY, sharedState } from '../workers/shared-state.js';

/** A worker needs about this much to load its code and read an ordinary file. */
const LEAST_MEMORY = 16 * 1024 * 1024;

/** Options of `configureWorkers`. */
export interface WorkerOptions {
  /**
   * The maximum number of worker threads. `0` keeps all work on the calling thread. Default: the number of cores, up to
   * 4.
   */
  readonly count?: number;
  /** The heap size of each worker. One file may use half of it, even without workers. Default 256 MB. */
  readonly memory?: Size;
}

/**
 * Sets up the worker threads that check heavy files, for the whole process. An option that is left out goes back to
 * its default.
 * @example
 * configureWorkers({ count: 2, memory: '128MB' });
 */
export function configureWorkers(options: WorkerOptions = {}): void {
  assertKnownKeys(options, ['count', 'memory'], 'worker option');
  const { count } = options;
  if (count !== undefined && !(Number.isInteger(count) && count >= 0)) {
    throw new TypeError(`count is a whole number from 0, not ${shown(count)}.`);
  }
  const memory = parseSize(options.memory, DEFAULT_WORKER_MEMORY, 'memory');
  if (memory < LEAST_MEMORY || !Number.isFinite(memory)) throw new TypeError("memory is a size from '16MB'.");
  Object.assign(sharedState(), { count, memory });
}
