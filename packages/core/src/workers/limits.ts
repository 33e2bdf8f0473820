import type { BudgetLimits } from '../io/budget.js';
import { nodeModule } from '../io/native.js';

const MB = 1024 * 1024;

/** Each limit is a floor that no real file reaches, and so much more for each byte of the file. */
const WORK = { floor: 1_000_000_000, aByte: 300 };
const MEMORY = { floor: 48 * MB, aByte: 8 };
/** Deflate cannot pack tighter than 1,032 to 1, so only data that is packed twice passes this. */
const UNPACKED = { floor: 256 * MB, aByte: 1100 };
/** Above this many bytes, a file may unpack only to so many times its size. */
const LARGE_UNPACKED = { floor: 4096 * MB, aByte: 100 };

let heapSize: number | undefined;

/** The size of this thread's heap, or a guess where the runtime does not tell. */
export function heapLimit(): number {
  try {
    heapSize ??= nodeModule('node:v8')?.getHeapStatistics().heap_size_limit;
  } catch {
    // workerd and Bun have the module, and not always the function.
  }
  return heapSize || 1024 * MB;
}

/** The budget for a file. It is the same in a worker and on the calling thread, so that the verdict is too. */
export function limitsFor(size: number, workerMemory: number, maxUnpackedSize = 0): BudgetLimits {
  const scaled = ({ floor, aByte }: typeof WORK): number => floor + aByte * size;
  return {
    work: scaled(WORK),
    memory: Math.min(scaled(MEMORY), workerMemory / 2, heapLimit() / 3),
    unpacked: Math.min(scaled(UNPACKED), Math.max(scaled(LARGE_UNPACKED), UNPACKED.floor + maxUnpackedSize)),
  };
}
