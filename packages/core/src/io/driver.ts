import { nodeModule } from './native.js';
import { type ByteRange, type Parser, servedLength } from './parser.js';
import type { Source } from './sources/source.js';
import { type Bytes, NO_BYTES, viewOf } from './views.js';

/** How long a parser may hold the event loop. */
const SLICE_MS = 3;

/** As much of an `AbortSignal` as it takes to stop a parser. */
export type Interrupt = Pick<AbortSignal, 'throwIfAborted'>;

/** Runs a parser over bytes in memory. `onShortRead` hears of each range that the end of the bytes cut short. */
export function runSync<Result>(parser: Parser<Result>, input: Bytes, onShortRead?: () => void): Result {
  let step = parser.next();
  if (step.done) return step.value;
  const bytes = viewOf(input);
  while (!step.done) {
    const range: ByteRange = step.value;
    const length = servedLength(range, bytes.length);
    if (length < range.length) onShortRead?.();
    step = parser.next(length === 0 ? NO_BYTES : bytes.subarray(range.offset, range.offset + length));
  }
  return step.value;
}

/** Runs a parser over a source that returns all it is asked for, and lets the event loop turn as it goes. */
export async function runAsync<Result>(parser: Parser<Result>, source: Source, signal?: Interrupt): Promise<Result> {
  let sliceEnd = performance.now() + SLICE_MS;
  let step = parser.next();
  while (!step.done) {
    if (performance.now() > sliceEnd) {
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
    signal?.throwIfAborted();
    const length = servedLength(step.value, source.size);
    const bytes = length === 0 ? NO_BYTES : source.read(step.value.offset, length);
    step = parser.next(ArrayBuffer.isView(bytes) ? bytes : await bytes);
  }
  return step.value;
}

/** Not by the global `setImmediate`, which throws in Next.js Edge and stands still under a test's fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (nodeModule('node:timers')?.setImmediate ?? setTimeout)(() => resolve()));
}
