import type { Worker } from 'node:worker_threads';
import { nextTurn } from '../io/driver.js';
import { nodeModule } from '../io/native.js';
import { MemorySource, type Source } from '../io/sources/source.js';
import { untilAborted } from '../io/sources/stream.js';
import type { FromWorker, Job, ToWorker } from './protocol.js';
import type { TaskOutcome } from './task.js';

const MB = 1024 * 1024;
const IDLE_MS = 10_000;
const START_MS = 20_000;
/** The time for a job, apart from its reads. The budget ends a reading long before, unless a reader has a bug. */
const TIME = { floor: 30_000, aMegabyte: 600, aMegabyteUnpacked: 4 };
/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
const LARGEST_SPARE = 16 * MB;
const COPY_AT_ONCE = 4 * MB;
const HEAP_POLL_MS = 100;
/** Room for the garbage that V8 lets gather while it is far from its own limit, and for the young generation. */
const HEAP_CEILING = { times: 2, plus: 256 * MB };

/** What a wait for the worker can end in. */
type Event = FromWorker | { readonly kind: 'out-of-memory' | 'out-of-time' | 'failed' };

/** Node's own, since a test's fake timers would never end an idle worker. */
const timers = (): Pick<typeof globalThis, `${'set' | 'clear'}${'Timeout' | 'Interval'}`> =>
  nodeModule('node:timers') ?? globalThis;

/** One worker, which does one job at a time. */
export class WorkerThread {
  hasEnded = false;
  private listener: ((event: Event) => void) | undefined = undefined;
  /** What ended the worker while nothing was waiting for it. */
  private failure: Event | undefined = undefined;
  private timer: NodeJS.Timeout | undefined = undefined;

  /** The buffer of the last file. A new one for each would cost the main thread more than the copy does. */
  private spare: ArrayBuffer | undefined = undefined;

  private constructor(
    private readonly worker: Worker,
    readonly memory: number,
  ) {
    const fail = (error?: { code?: string }): void =>
      this.fail({ kind: error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out-of-memory' : 'failed' });
    worker.on('message', (message: FromWorker) => this.listener?.(message));
    worker.on('error', fail).on('exit', () => fail());
  }

  static async start(script: string, memory: number): Promise<WorkerThread> {
    const { Worker } = nodeModule('node:worker_threads') as typeof import('node:worker_threads');
    // The process's own flags and NODE_OPTIONS would load its monitoring and its loaders into each worker.
    const options = { execArgv: [], env: {}, resourceLimits: { maxOldGenerationSizeMb: Math.ceil(memory / MB) } };
    const thread = new WorkerThread(new Worker(script, options), memory);
    if ((await thread.nextEvent(START_MS)).kind === 'ready') return thread;
    thread.end();
    throw new Error('The worker did not start.');
  }

  /** A worker that has not finished its job is ended, whatever the cause. */
  async run(job: Job, source: Source, signal: AbortSignal | undefined): Promise<TaskOutcome<unknown> | undefined> {
    timers().clearTimeout(this.timer);
    this.worker.ref();
    const heapWatch = timers()
      .setInterval(() => this.checkHeap().catch(() => {}), HEAP_POLL_MS)
      .unref();
    let event: Event | undefined;
    try {
      event = await untilAborted(this.serve(job, source), signal);
    } finally {
      timers().clearInterval(heapWatch);
      if (event?.kind === 'done') this.rest();
      else this.end();
    }
    if (event.kind === 'out-of-memory') return { tooComplex: 'it takes too much memory to read' };
    if (event.kind === 'out-of-time') return { tooComplex: 'it takes too long to read' };
    return event.kind === 'done' ? event.outcome : undefined;
  }

  end(): void {
    timers().clearTimeout(this.timer);
    if (!this.hasEnded) void this.worker.terminate();
    this.hasEnded = true;
  }

  private fail(event: Event): void {
    this.failure ??= event;
    this.listener?.(this.failure);
    this.end();
  }

  /** `--max-old-space-size` overrides the limit of every worker. Node can be asked for a worker's heap from 22.16 on. */
  private async checkHeap(): Promise<void> {
    const worker: { threadId: number; getHeapStatistics?(): Promise<{ used_heap_size: number }> } = this.worker;
    const used = (await worker.getHeapStatistics?.())?.used_heap_size ?? 0;
    if (used > HEAP_CEILING.times * this.memory + HEAP_CEILING.plus) this.fail({ kind: 'out-of-memory' });
  }

  /** Sends a job, and answers the worker's reads until something else happens. */
  private async serve(job: Job, source: Source): Promise<Event> {
    let timeLeft = TIME.floor + (TIME.aMegabyte * job.size + TIME.aMegabyteUnpacked * job.limits.unpacked) / MB;
    this.send({
      kind: 'job',
      job,
      bytes: source instanceof MemorySource ? await copyOf(source.bytes, this.takeSpare()) : undefined,
    });
    for (;;) {
      const since = performance.now();
      const event = await this.nextEvent(timeLeft);
      if (event.kind === 'done' && event.spare && event.spare.byteLength <= LARGEST_SPARE) this.spare = event.spare;
      if (event.kind !== 'read') return event;
      timeLeft -= performance.now() - since;
      this.send({ kind: 'range', bytes: await copyOf(await source.read(event.offset, event.length)) });
    }
  }

  private takeSpare(): ArrayBuffer | undefined {
    const { spare } = this;
    this.spare = undefined;
    return spare;
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message, message.bytes ? [message.bytes.buffer as ArrayBuffer] : []);
  }

  private nextEvent(milliseconds: number): Promise<Event> {
    if (this.hasEnded) return Promise.resolve(this.failure ?? { kind: 'failed' });
    return new Promise((resolve) => {
      this.listener = (event) => {
        timers().clearTimeout(this.timer);
        this.listener = undefined;
        resolve(event);
      };
      const timeOut = (): void => this.listener?.({ kind: 'out-of-time' });
      this.timer = timers().setTimeout(timeOut, Math.min(Math.max(milliseconds, 0), LONGEST_TIMER));
    });
  }

  /** An idle worker keeps no process alive. */
  private rest(): void {
    this.worker.unref();
    this.timer = timers()
      .setTimeout(() => this.end(), IDLE_MS)
      .unref();
  }
}

/** Bytes that can be handed over, since the original is the application's. A large copy lets the event loop turn. */
async function copyOf(bytes: Uint8Array, spare?: ArrayBuffer): Promise<Uint8Array> {
  const fits = spare && spare.byteLength >= bytes.length;
  const copy = fits ? new Uint8Array(spare, 0, bytes.length) : new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at += COPY_AT_ONCE) {
    if (at > 0) await nextTurn();
    copy.set(bytes.subarray(at, at + COPY_AT_ONCE), at);
  }
  return copy;
}
