import type { UploadResult } from '../options/route.js';

/** A request that has passed, and the ways to take it back. None of them fails. */
export interface Outcome {
  readonly result: UploadResult;
  /** Removes the files and everything that was counted. */
  discard(): Promise<void>;
  /** Lets the same files be sent again. Undefined when nothing counts duplicates. */
  readonly forget: (() => Promise<void>) | undefined;
  /** Gives back the request's share of `limits.memory`. Whoever gets an outcome has to call this in the end. */
  release(): void;
}
