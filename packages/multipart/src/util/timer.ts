/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** A timeout that can start again, also in workerd, where a timer is a number. It never fires after `Infinity`. */
export class Timer {
  private handle: Partial<NodeJS.Timeout> | undefined = undefined;

  constructor(
    private readonly milliseconds: number,
    private readonly fire: () => void,
  ) {
    this.restart();
  }

  restart(): void {
    if (this.handle?.refresh) this.handle.refresh();
    else if (this.milliseconds <= LONGEST_TIMER) {
      this.stop();
      this.handle = setTimeout(this.fire, this.milliseconds);
    }
  }

  /** Lets the process end before it fires. */
  unref(): this {
    this.handle?.unref?.();
    return this;
  }

  stop(): void {
    if (this.handle !== undefined) clearTimeout(this.handle as NodeJS.Timeout);
    this.handle = undefined;
  }
}
