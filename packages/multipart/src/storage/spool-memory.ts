import { paceCollector } from './collector-pacing.js';

/** A file of up to this size is written in one go, and judged from memory meanwhile. */
export const HELD_WHOLE: number = 4 * 1024 * 1024;
const ALLOWANCE = 32 * 1024 * 1024;
/** While more is held, most chunks would outlive a collection, and bringing one on would only age them. */
const PACED_UP_TO = 4 * 1024 * 1024;

/** The memory that all the disk spools of a process share. */
class SpoolMemory {
  /** Bytes that have arrived and are not yet written. */
  held = 0;
  /** Where a file's chunks are joined to be judged. A new buffer for each would double the collector's work. */
  private scratch: Buffer | undefined;
  private isScratchLent = false;

  /** When it is, each spool writes what it has and waits for that. */
  get isFull(): boolean {
    return this.held > ALLOWANCE;
  }

  releaseWritten(size: number): void {
    this.held -= size;
    if (this.held <= PACED_UP_TO) paceCollector(size);
  }

  /** Undefined while another spool has it. */
  borrowScratch(): Buffer | undefined {
    if (this.isScratchLent) return undefined;
    this.isScratchLent = true;
    this.scratch ??= Buffer.allocUnsafeSlow(HELD_WHOLE);
    return this.scratch;
  }

  readonly returnScratch = (): void => {
    this.isScratchLent = false;
  };
}

export const spoolMemory: SpoolMemory = new SpoolMemory();
