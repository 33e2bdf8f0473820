/** Tells the work on a request that it is no longer wanted: the client has gone, or the time is up. */
export class Cancellation {
  readonly listeners: Set<(reason: unknown) => void> = new Set();
  reason: unknown = undefined;
  private aborter: AbortController | undefined = undefined;

  /** Made on first use, since most uploads need none. */
  get signal(): AbortSignal {
    this.aborter ??= new AbortController();
    if (this.reason) this.aborter.abort(this.reason);
    return this.aborter.signal;
  }

  /** The first reason holds. */
  stop(reason: unknown): void {
    this.reason ??= reason;
    this.aborter?.abort(this.reason);
    for (const listener of this.listeners) listener(this.reason);
  }

  throwIfAborted(): void {
    if (this.reason) throw this.reason;
  }
}
