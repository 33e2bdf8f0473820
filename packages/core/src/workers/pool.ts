// The workers of a process. Each starts at first need, and ends when it has been idle for a while.
import { nodeModule, nodeProcess } from '../io/native.js';
import type { Source } from '../io/sources/source.js';
import type { Job } from './protocol.js';
import { sharedState } from './shared-state.js';
import type { TaskOutcome } from './task.js';
import { WorkerThread } from './thread.js';

const MOST_BY_DEFAULT = 4;
/** A worker may have failed to start only because the system was short of threads or descriptors. */
const RETRY_START_MS = 60_000;

const idle: WorkerThread[] = [];
let script: string | null | undefined;
let cores: number | undefined;
let failedAt = Number.NEGATIVE_INFINITY;

/** Null where there can be no worker. A bundler that has copied this module has left the script behind. */
function findScript(): string | null {
  try {
    // A worker would not be bound by the permissions of its process.
    if (!nodeModule('node:worker_threads') || nodeProcess()?.permission) return null;
    const own = import.meta.url;
    const path = own.startsWith('file:') ? nodeModule('node:url')?.fileURLToPath(own) : own;
    const found = path?.replace(/[^\\/]+(\.[cm]js)$/, 'filevet-worker$1');
    return found && found !== path && nodeModule('node:fs')?.existsSync(found) ? found : null;
  } catch {
    return null;
  }
}

/** How many workers may run at once. */
export function workerCount(): number {
  if (script === undefined) script = findScript();
  if (!script || performance.now() - failedAt < RETRY_START_MS) return 0;
  cores ??= nodeModule('node:os')?.availableParallelism?.() ?? 1;
  return sharedState().count ?? Math.min(cores, MOST_BY_DEFAULT);
}

/** Undefined if the worker could not do the job through no fault of the file's, so that it has to run in place. */
export async function runInWorker<Result>(
  job: Job,
  source: Source,
  signal: AbortSignal | undefined,
): Promise<TaskOutcome<Result> | undefined> {
  const thread = takeIdle() ?? (await start());
  if (!thread) return undefined;
  try {
    return (await thread.run(job, source, signal)) as TaskOutcome<Result> | undefined;
  } finally {
    if (!thread.hasEnded) idle.push(thread);
  }
}

/** The one that was used last, so that the others can time out. */
function takeIdle(): WorkerThread | undefined {
  for (let thread = idle.pop(); thread; thread = idle.pop()) {
    if (!thread.hasEnded && thread.memory === sharedState().memory) return thread;
    thread.end();
  }
  return undefined;
}

async function start(): Promise<WorkerThread | undefined> {
  if (!script || workerCount() === 0) return undefined;
  try {
    return await WorkerThread.start(script, sharedState().memory);
  } catch {
    failedAt = performance.now();
    return undefined;
  }
}
