import type { Awaitable } from './awaitable.js';
import { Budget, COST, NO_LIMITS, spend } from './budget.js';
import { nodeModule } from './native.js';
import { type ByteRange, type Parser, servedLength } from './parser.js';
import type { Source } from './sources/source.js';
import { type Bytes, NO_BYTES, viewOf } from './views.js';

/** How long a parser may hold the event loop. */
const SLICE_MS = 3;

/** Stops a parser. An upload makes its signal only when it is asked for one. */
export type Interrupt = AbortSignal | { throwIfAborted(): void; readonly signal: AbortSignal };

/** Runs a parser over bytes in memory. `onShortRead` hears of each range that the end of the bytes cut short. */
export function runSync<Result>(parser: Parser<Result>, input: Bytes, onShortRead?: () => void): Result {
  let step = parser.next();
  if (step.done) return step.value;
  const bytes = viewOf(input);
  while (!step.done) {
    const range: ByteRange = step.value;
    const length = servedLength(range, bytes.length);
    if (length < range.length) onShortRead?.();
    spend(COST.read + length);
    step = parser.next(length === 0 ? NO_BYTES : bytes.subarray(range.offset, range.offset + length));
  }
  return step.value;
}

/**
 * Runs a parser over a source that returns all it is asked for, and lets the event loop turn as it goes. It throws a
 * `TooComplexError` once the budget is passed. A short run over bytes in memory makes no promise.
 */
export function runParser<Result>(
  parser: Parser<Result>,
  source: Source,
  signal?: Interrupt,
  budget: Budget = new Budget(NO_LIMITS),
): Awaitable<Result> {
  const run = new ParserRun(parser, source, signal, budget);
  const waiting = run.advance(NO_BYTES);
  return waiting ? run.finish(waiting) : (run.result as Result);
}

class ParserRun<Result> {
  result: Result | undefined = undefined;
  private sliceStart = performance.now();

  constructor(
    private readonly parser: Parser<Result>,
    private readonly source: Source,
    private readonly signal: Interrupt | undefined,
    private readonly budget: Budget,
  ) {}

  /** Runs the parser to its end, or until it has to wait for its next bytes. */
  advance(given: Uint8Array): Promise<Uint8Array> | undefined {
    const { parser, budget } = this;
    let step = budget.resume(parser, given);
    while (!step.done) {
      const held = performance.now() - this.sliceStart;
      const bytes = held > SLICE_MS ? this.readAfterPause(step.value, held) : this.read(step.value);
      if (!ArrayBuffer.isView(bytes)) return bytes;
      step = budget.resume(parser, bytes);
    }
    this.result = step.value;
    return undefined;
  }

  async finish(first: Promise<Uint8Array>): Promise<Result> {
    for (let waiting: Promise<Uint8Array> | undefined = first; waiting; ) {
      const asked = performance.now();
      const bytes: Uint8Array = await waiting;
      // Time spent waiting is not the parser's.
      this.sliceStart += performance.now() - asked;
      waiting = this.advance(bytes);
    }
    return this.result as Result;
  }

  private read(range: ByteRange): Awaitable<Uint8Array> {
    this.signal?.throwIfAborted();
    const length = servedLength(range, this.source.size);
    this.budget.spend(COST.read + length);
    return length === 0 ? NO_BYTES : this.source.read(range.offset, length);
  }

  private readAfterPause(range: ByteRange, held: number): Promise<Uint8Array> {
    this.budget.onPause(held);
    this.sliceStart += held;
    return nextTurn().then(() => this.read(range));
  }
}

/** Not by the global `setImmediate`, which throws in Next.js Edge and stands still under a test's fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (nodeModule('node:timers')?.setImmediate ?? setTimeout)(() => resolve()));
}
