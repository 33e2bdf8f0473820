import { untilAborted } from '../io/sources/stream.js';

interface Waiter {
  readonly limit: number;
  start(): void;
}

/** Shared by every transform in the process, since they share its memory and its threads. */
let running = 0;
const waiting = new Set<Waiter>();

function admit(): void {
  for (const waiter of waiting) {
    if (running >= waiter.limit) return;
    waiting.delete(waiter);
    running++;
    waiter.start();
  }
}

/** Waits, in order, until fewer than `limit` are at work, and gives the function that ends the turn. */
export async function takeTurn(limit: number, signal: AbortSignal | undefined): Promise<() => void> {
  const waiter = { limit, start: (): void => {} };
  const started = new Promise<void>((resolve) => {
    waiter.start = resolve;
  });
  const leave = (): void => {
    if (!waiting.delete(waiter)) running--;
    admit();
  };
  waiting.add(waiter);
  admit();
  try {
    await untilAborted(started, signal);
    return leave;
  } catch (error) {
    leave();
    throw error;
  }
}
