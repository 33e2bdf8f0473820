/** Tells the work on a request that it is no longer wanted: the client has gone, or the time is up. */
export class Watch {
  /** Lighter than a signal's listeners, which cost a small upload more than its checks do. */
  readonly listeners = new Set<(reason: unknown) => void>();
  reason: unknown = undefined;
  private aborter: AbortController | undefined = undefined;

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

  throwIfStopped(): void {
    if (this.reason) throw this.reason;
  }
}
