// Every task is first tried on the calling thread, under a small allowance that ordinary files stay within.
import { type Awaitable, andFinally, andThen } from '../io/awaitable.js';
import { Budget } from '../io/budget.js';
import { sharedState } from './shared-state.js';
import { runUnderBudget, type Task, type TaskFile, type TaskOutcome } from './task.js';

const MB = 1024 * 1024;
const INLINE_WORK = 6_000_000;
/** An ordinary structure check reads a file once, at native speed. */
const INLINE_WORK_A_BYTE = 2;
const INLINE_MEMORY = 2 * MB;
const INLINE_UNPACKED = 2 * MB;
/** For all first attempts together. */
const INLINE_POOL = 32 * MB;
/** Catches work that a reader has failed to charge. */
const INLINE_MILLISECONDS = 250;

class InlineBudget extends Budget {
  private readonly pool = sharedState();
  private milliseconds = 0;

  constructor(size: number) {
    super({ work: INLINE_WORK + INLINE_WORK_A_BYTE * size, memory: INLINE_MEMORY, unpacked: INLINE_UNPACKED });
  }

  override reserve(bytes: number): void {
    // Checked first, so that the pool never counts a size that a file has only claimed.
    if (!(this.memory + bytes <= INLINE_MEMORY && this.pool.inlineMemory + bytes <= INLINE_POOL))
      this.fail('it is heavy');
    this.memory += bytes;
    this.pool.inlineMemory += bytes;
  }

  override onPause(milliseconds: number): void {
    this.milliseconds += milliseconds;
    if (this.milliseconds > INLINE_MILLISECONDS) this.fail('it is slow');
  }

  close(): void {
    this.pool.inlineMemory -= this.memory;
  }
}

/** A task that outruns the allowance is dropped, and begun again under the whole budget. */
export function runTask<Options, Result>(
  task: Task<Options, Result>,
  file: TaskFile,
  options: Options,
): Awaitable<TaskOutcome<Result>> {
  const budget = new InlineBudget(file.source.size);
  const trying = andFinally(
    () => runUnderBudget(task, file, options, budget),
    () => budget.close(),
  );
  return andThen(trying, (outcome) => {
    if (outcome.tooComplex === undefined) return outcome;
    return import('./heavy-task.js').then(({ runHeavyTask }) => runHeavyTask(task, file, options));
  });
}
