import { untilAborted } from './sources/stream.js';

interface Waiter {
  readonly limit: number;
  readonly weight: number;
  start(): void;
}

/** Lets work begin in the order that it asked, as room comes free. */
export class Semaphore {
  private inUse = 0;
  private readonly waiters = new Set<Waiter>();

  get waiting(): number {
    return this.waiters.size;
  }

  /** Waits until `weight` fits within `limit`, or nothing else is at work. It gives the function that releases it. */
  async acquire(limit: number, signal: AbortSignal | undefined, weight = 1): Promise<() => void> {
    const waiter = { limit, weight, start: (): void => {} };
    const started = new Promise<void>((resolve) => {
      waiter.start = resolve;
    });
    const release = (): void => {
      if (!this.waiters.delete(waiter)) this.inUse -= weight;
      this.admit();
    };
    this.waiters.add(waiter);
    this.admit();
    try {
      await untilAborted(started, signal);
      return release;
    } catch (error) {
      release();
      throw error;
    }
  }

  private admit(): void {
    for (const waiter of this.waiters) {
      if (this.inUse > 0 && this.inUse + waiter.weight > waiter.limit) return;
      this.waiters.delete(waiter);
      this.inUse += waiter.weight;
      waiter.start();
    }
  }
}
