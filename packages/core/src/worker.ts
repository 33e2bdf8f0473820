// The script of a worker thread.
import { constants, getPriority, setPriority } from 'node:os';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { subjectOf } from './detect/detect.js';
import { builtInTree } from './detect/tree.js';
import { inspectTask } from './inspect/inspect-task.js';
import { Budget } from './io/budget.js';
import { BufferedSource } from './io/sources/buffered.js';
import { MemorySource, type Source } from './io/sources/source.js';
import { stripTask } from './transform/strip-task.js';
import type { FromWorker, Job, ToWorker } from './workers/protocol.js';
import { runUnderBudget, type Task, type TaskOutcome } from './workers/task.js';

const TASKS: Record<Job['task'], Task<never, unknown>> = { inspect: inspectTask, strip: stripTask };

const NICENESS = 7;

const port = parentPort as MessagePort;
const send = (message: FromWorker): void => port.postMessage(message);
let onRange: ((bytes: Uint8Array) => void) | undefined;

function remoteSource(size: number): Source {
  const read = (offset: number, length: number): Promise<Uint8Array> =>
    new Promise((resolve) => {
      onRange = resolve;
      send({ kind: 'read', offset, length });
    });
  return new BufferedSource({ size, read });
}

async function run(job: Job, bytes: Uint8Array | undefined): Promise<TaskOutcome<unknown>> {
  const tree = builtInTree();
  const source = bytes ? new MemorySource(bytes) : remoteSource(job.size);
  const subject = await subjectOf(source, `file.${job.extension}`);
  const file = { source, subject, type: tree.typeWithId(job.typeId), tree, interrupt: undefined };
  return runUnderBudget(TASKS[job.task], file, job.options as never, new Budget(job.limits));
}

/** Lets the main thread go first when the cores are busy. Only Linux has a priority for each thread. */
function yieldToMainThread(): void {
  try {
    if (process.platform === 'linux') setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, and the work is done all the same.
  }
}

yieldToMainThread();
port.on('message', (message: ToWorker) => {
  if (message.kind === 'range') return onRange?.(message.bytes);
  // The plan of a copy may point into the file's bytes, so only an inspection gives them back.
  const spare = message.job.task === 'inspect' ? (message.bytes?.buffer as ArrayBuffer | undefined) : undefined;
  run(message.job, message.bytes)
    .then((outcome) => port.postMessage({ kind: 'done', outcome, spare } satisfies FromWorker, spare && [spare]))
    .catch(() => send({ kind: 'done', outcome: undefined }));
});
send({ kind: 'ready' });
