import type { TypeTree } from '../detect/tree.js';
import type { FileType } from '../formats/file-type.js';
import { type Awaitable, attempt } from '../io/awaitable.js';
import { type Budget, TooComplexError } from '../io/budget.js';
import { type Interrupt, runParser } from '../io/driver.js';
import type { Parser } from '../io/parser.js';
import type { Source } from '../io/sources/source.js';
import type { Subject } from '../io/subject.js';

/** The file that a task reads. */
export interface TaskFile {
  readonly source: Source;
  readonly subject: Subject;
  readonly type: FileType;
  readonly tree: TypeTree;
  readonly interrupt: Interrupt | undefined;
  /** Whether it belongs to an upload, which is refused when too many are waiting. Other callers wait their turn. */
  readonly isUpload?: boolean;
}

export type RunParser = <Result>(parser: Parser<Result>) => Awaitable<Result>;

/**
 * One reading of a file. It may be dropped and begun again on another thread, so it has no effect but its result, and
 * its options and result can be cloned.
 */
export interface Task<Options, Result> {
  /** Its key in the worker's list of tasks. */
  readonly name: 'inspect' | 'strip';
  run(file: TaskFile, options: Options, runParser: RunParser): Awaitable<Result>;
  /** Gives a result that a worker has sent the types that cloning made plain objects. */
  revive?(result: Result, tree: TypeTree): Result;
  /** The most that the user's rules let the file unpack to. */
  maxUnpackedSize?(options: Options): number;
}

export type TaskOutcome<Result> =
  { readonly result: Result; readonly tooComplex?: undefined } | { readonly tooComplex: string };

/** Runs a task on this thread. However the reader ended, a budget that was passed is the outcome. */
export function runUnderBudget<Options, Result>(
  task: Task<Options, Result>,
  file: TaskFile,
  options: Options,
  budget: Budget,
): Awaitable<TaskOutcome<Result>> {
  return attempt<Result, TaskOutcome<Result>>(
    () => task.run(file, options, (parser) => runParser(parser, file.source, file.interrupt, budget)),
    (result) => (budget.failure === undefined ? { result } : { tooComplex: budget.failure }),
    (error) => {
      file.interrupt?.throwIfAborted();
      if (budget.failure === undefined && !(error instanceof TooComplexError)) throw error;
      return { tooComplex: budget.failure ?? (error as Error).message };
    },
  );
}
