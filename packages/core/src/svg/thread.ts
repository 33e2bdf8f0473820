// One worker thread holds the DOM. It starts at first need, and ends when it is idle or fails.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { UploadError } from '../errors/upload-error.js';
import { Semaphore } from '../io/semaphore.js';
import { untilAborted } from '../io/sources/stream.js';
import { refusal } from '../messages/refusal.js';
import { WORKER_SOURCE } from './worker-source.js';

const MEMORY_MB = 512;
const IDLE_MS = 10_000;
const MAX_WAITING = 100;
const RETRY_AFTER_SECONDS = 5;

/** The paths of the two packages. */
export interface Peers {
  readonly dompurify: string;
  readonly jsdom: string;
}

export type Outcome =
  { readonly cleaned: Uint8Array } | { readonly code: 'TOO_COMPLEX' | 'FILE_CORRUPT'; readonly reason: string };

const turns = new Semaphore();
let worker: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;

/** A bundle has lost the place of this file, so the packages are also looked for in the working directory. */
export function findPeers(): Peers {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      // An import of node:module would end up in the chunk that the browser's entry shares.
      const { resolve } = process.getBuiltinModule('node:module').createRequire(from);
      return { dompurify: resolve('dompurify'), jsdom: resolve('jsdom') };
    } catch {
      // They are not installed there.
    }
  }
  throw new Error('sanitizeSvg needs two more packages. Install them with: npm install dompurify jsdom');
}

/** `read` is called when the file's turn has come, so that those which wait hold no memory. */
export async function cleanInWorker(
  read: () => Promise<string>,
  peers: Peers,
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  if (turns.waiting >= MAX_WAITING) throw new UploadError(refusal('SERVER_BUSY', { retryAfter: RETRY_AFTER_SECONDS }));
  const release = await turns.acquire(1, signal);
  try {
    const text = await read();
    clearTimeout(idleTimer);
    worker ??= startWorker(peers);
    return await ask(worker, text, timeout, signal);
  } finally {
    clearTimeout(idleTimer);
    idleTimer = setTimeout(endWorker, IDLE_MS).unref();
    release();
  }
}

function startWorker(workerData: Peers): Worker {
  // The process's own flags and NODE_OPTIONS would load its monitoring and its loaders into the worker.
  const started = new Worker(WORKER_SOURCE, {
    eval: true,
    workerData,
    execArgv: [],
    env: {},
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  // An error without a listener would end the process.
  started.on('error', () => {
    if (worker === started) worker = undefined;
  });
  return started;
}

function endWorker(): void {
  void worker?.terminate();
  worker = undefined;
}

async function ask(thread: Worker, text: string, timeout: number, signal: AbortSignal | undefined): Promise<Outcome> {
  let [isAnswered, stopListening] = [false, (): void => {}];
  const answer = new Promise<Outcome>((resolve, reject) => {
    const onMessage = (outcome: Outcome): void => {
      isAnswered = true;
      resolve(outcome);
    };
    const onError = (error: NodeJS.ErrnoException): void => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') reject(error);
      else resolve({ code: 'TOO_COMPLEX', reason: 'it takes too much memory to clean' });
    };
    // Only this timer keeps the process alive, and only until the answer comes.
    const timer = setTimeout(() => resolve({ code: 'TOO_COMPLEX', reason: 'it takes too long to clean' }), timeout);
    thread.on('message', onMessage).on('error', onError).unref();
    stopListening = () => {
      clearTimeout(timer);
      thread.off('message', onMessage).off('error', onError);
    };
    thread.postMessage(text);
  });
  try {
    return await untilAborted(answer, signal);
  } finally {
    stopListening();
    if (!isAnswered) endWorker();
  }
}
