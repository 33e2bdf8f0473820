/** Making a signal costs a small upload more than its checks do, so those that were never aborted are used again. */
const spareAborters: AbortController[] = [];
const MOST_SPARE = 64;

/** Tells the work on a request that it is no longer wanted: the client has gone, or the time is up. */
export class Watch {
  readonly listeners = new Set<(reason: unknown) => void>();
  reason: unknown = undefined;
  private aborter: AbortController | undefined = undefined;
  private isLent = false;

  /** For the user's code, which may keep it. */
  get signal(): AbortSignal {
    this.isLent = true;
    return this.innerSignal;
  }

  /** For filevet's own code, which lets go of it before `end`. */
  get innerSignal(): AbortSignal {
    this.aborter ??= spareAborters.pop() ?? new AbortController();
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

  /** The request has passed. */
  end(): void {
    const { aborter } = this;
    if (aborter && !this.isLent && !this.reason && spareAborters.length < MOST_SPARE) spareAborters.push(aborter);
    this.aborter = undefined;
  }
}
