// The script of a worker thread.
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

port.on('message', (message: ToWorker) => {
  if (message.kind === 'range') return onRange?.(message.bytes);
  run(message.job, message.bytes)
    .then((outcome) => send({ kind: 'done', outcome }))
    .catch(() => send({ kind: 'done', outcome: undefined }));
});
send({ kind: 'ready' });
