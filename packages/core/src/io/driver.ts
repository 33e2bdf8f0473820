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
 * `TooComplexError` once the budget is passed.
 */
export async function runAsync<Result>(
  parser: Parser<Result>,
  source: Source,
  signal?: Interrupt,
  budget: Budget = new Budget(NO_LIMITS),
): Promise<Result> {
  let sliceStart = performance.now();
  let step = budget.resume(parser, NO_BYTES);
  while (!step.done) {
    const held = performance.now() - sliceStart;
    if (held > SLICE_MS) {
      budget.onPause(held);
      await nextTurn();
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
    const length = servedLength(step.value, source.size);
    budget.spend(COST.read + length);
    let bytes = length === 0 ? NO_BYTES : source.read(step.value.offset, length);
    if (!ArrayBuffer.isView(bytes)) {
      const asked = performance.now();
      bytes = await bytes;
      // Time spent waiting for a read is not the parser's.
      sliceStart += performance.now() - asked;
    }
    step = budget.resume(parser, bytes);
  }
  return step.value;
}

/** Not by the global `setImmediate`, which throws in Next.js Edge and stands still under a test's fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (nodeModule('node:timers')?.setImmediate ?? setTimeout)(() => resolve()));
}
