import { INVISIBLE } from '@filevet/core/internal';
import type { Result } from './examine.js';

/** Where the command writes. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A name may hold anything, and a terminal obeys some of it. Written so, JSON stays valid too. */
export function escaped(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Prints results and errors as they come, with a count on the terminal during a long run. */
export class Report {
  private checked = 0;
  private refused = 0;
  private failed = 0;
  private showsProgress = false;
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly stdout: Output,
    private readonly stderr: Output,
    private readonly format: { readonly json: boolean; readonly judges: boolean },
  ) {
    const started = performance.now();
    const tick = (): void => {
      if (performance.now() - started < PROGRESS_AFTER_MS) return;
      this.showsProgress = true;
      stderr.write(`${CLEAR_LINE}${this.counts()}…`);
    };
    this.timer = stderr.isTTY ? setInterval(tick, PROGRESS_EVERY_MS).unref() : undefined;
  }

  result(result: Result): void {
    const { path, type, mime, charset, ok, issues } = result;
    this.checked++;
    if (!ok) this.refused++;
    const verdict = ok ? 'ok' : `REFUSED ${issues.map(({ code, message }) => `${code}: ${message}`).join(' ')}`;
    const line = `${path}: ${mime} (${charset ? `${type}, ${charset}` : type})${this.format.judges ? ` ${verdict}` : ''}`;
    this.print(this.stdout, this.format.json ? JSON.stringify(result) : line);
  }

  failure(path: string, error: unknown): void {
    this.failed++;
    const { message } = error as Error;
    if (this.format.json) this.print(this.stdout, JSON.stringify({ path, ok: false, error: message }));
    this.print(this.stderr, `filevet: ${path}: ${message}`);
  }

  /** Gives the exit status. */
  finish(): number {
    clearInterval(this.timer);
    this.clearProgress();
    if (this.format.judges && !this.format.json && this.checked > 1) this.print(this.stderr, this.counts());
    return this.failed > 0 ? 2 : this.refused > 0 ? 1 : 0;
  }

  private counts(): string {
    return `${this.checked} checked, ${this.refused} refused${this.failed > 0 ? `, ${this.failed} unreadable` : ''}`;
  }

  private print(output: Output, line: string): void {
    if (output.isTTY) this.clearProgress();
    output.write(`${escaped(line)}\n`);
  }

  private clearProgress(): void {
    if (this.showsProgress) this.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }
}
