import { builtInTree, type TypeTree } from '../detect/tree.js';
import { UploadError } from '../errors/upload-error.js';
import { Budget, type BudgetLimits } from '../io/budget.js';
import type { Semaphore } from '../io/semaphore.js';
import { BufferedSource, REMOTE_CACHE } from '../io/sources/buffered.js';
import type { Source } from '../io/sources/source.js';
import { FileSubject } from '../io/subject.js';
import { refusal } from '../messages/refusal.js';
import { heapLimit, limitsFor } from './limits.js';
import { runInWorker, workerCount } from './pool.js';
import { sharedState } from './shared-state.js';
import { runUnderBudget, type Task, type TaskFile, type TaskOutcome } from './task.js';

const LONGEST_QUEUE = 256;
const RETRY_AFTER_SECONDS = 5;

/** Runs a task under its whole budget when its turn comes: in a worker where there can be one, and else in place. */
export async function runHeavyTask<Options, Result>(
  task: Task<Options, Result>,
  file: TaskFile,
  options: Options,
): Promise<TaskOutcome<Result>> {
  const { source, subject, type, tree, interrupt } = file;
  const { memory, workers, remoteReadings, inPlaceMemory } = sharedState();
  const limits = limitsFor(source.size, memory, task.maxUnpackedSize?.(options));
  const signal = interrupt && 'signal' in interrupt ? interrupt.signal : interrupt;

  async function inTurn<Outcome>(
    queue: Semaphore,
    limit: number,
    weight: number,
    work: () => Promise<Outcome>,
  ): Promise<Outcome> {
    if (file.isUpload && queue.waiting >= LONGEST_QUEUE)
      throw new UploadError(refusal('SERVER_BUSY', { retryAfter: RETRY_AFTER_SECONDS }));
    const release = await queue.acquire(limit, signal, weight);
    return work().finally(release);
  }

  if (workerCount() > 0 && isBuiltIn(tree)) {
    const job = { task: task.name, options, typeId: type.id, extension: subject.extension, size: source.size, limits };
    const run = () => inTurn(workers, workerCount(), 1, () => runInWorker<Result>(job, source, signal));
    // A remote source holds its worker for as long as its server takes, so such sources leave one to the others.
    const outcome = await (isRemote(source) ? inTurn(remoteReadings, workerCount() - 1, 1, run) : run());
    if (outcome?.tooComplex !== undefined) return outcome;
    if (outcome) return { result: task.revive?.(outcome.result, tree) ?? outcome.result };
  }
  // The whole budget is reserved at once, so that no reading waits while it holds memory.
  return inTurn(inPlaceMemory, heapLimit() / 3, Math.ceil(limits.memory), () =>
    runInPlace(task, file, options, limits),
  );
}

/** The subject is new, as in a worker, so that nothing which detection has cached goes uncharged. */
async function runInPlace<Options, Result>(
  task: Task<Options, Result>,
  file: TaskFile,
  options: Options,
  limits: BudgetLimits,
): Promise<TaskOutcome<Result>> {
  const { head, extension } = file.subject;
  const subject = new FileSubject(head, file.source.size, extension);
  return runUnderBudget(task, { ...file, subject }, options, new Budget(limits));
}

/** A custom type has functions, which cannot be sent to a worker. */
const isBuiltIn = ({ builtIn, custom }: TypeTree): boolean =>
  custom.length === 0 && builtIn.length === builtInTree().builtIn.length;

const isRemote = (source: Source): boolean => source instanceof BufferedSource && source.limits === REMOTE_CACHE;
