import { subjectOf } from '../detect/detect.js';
import type { TypeTree } from '../detect/tree.js';
import { type Detection, identify } from '../detect/walk.js';
import { type Awaitable, andThen } from '../io/awaitable.js';
import { Budget, NO_LIMITS } from '../io/budget.js';
import { type Interrupt, runParser } from '../io/driver.js';
import { MemorySource, type Source } from '../io/sources/source.js';
import type { Subject } from '../io/subject.js';

const CHUNK = 256 * 1024;

/** Reads the file that is being checked. You can use it until the check returns. */
export interface FileContent extends Source {
  /** It is aborted when the result is no longer needed. */
  readonly signal: AbortSignal | undefined;
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The whole file in memory. */
  bytes(): Promise<Uint8Array>;
  /** The whole file, a piece at a time. */
  chunks(): AsyncIterable<Uint8Array>;
}

export interface OpenFile {
  readonly source: Source;
  readonly subject: Subject;
  readonly detection: Detection;
  /** The types that it was detected among, which also name what is found inside or after it. */
  readonly tree: TypeTree;
  readonly name: string | undefined;
  readonly path: string | undefined;
  /** For the user's code. */
  readonly signal: AbortSignal | undefined;
  /** For parsers. */
  readonly interrupt: Interrupt | undefined;
  readonly isUpload: boolean | undefined;
  /** Set if detection stopped at a bound, so that a narrower type may have been missed. */
  readonly tooComplex: string | undefined;
}

export interface OpenOptions {
  readonly name?: string;
  readonly path?: string;
  readonly signal?: AbortSignal;
  readonly interrupt?: Interrupt;
  readonly isUpload?: boolean;
}

export function openFile(
  source: Source,
  tree: TypeTree,
  { name, path, signal, interrupt = signal, isUpload }: OpenOptions,
): Awaitable<OpenFile> {
  interrupt?.throwIfAborted();
  // Detection must name every file, so it is held to fixed bounds of its own.
  const budget = new Budget(NO_LIMITS);
  return andThen(subjectOf(source, name), (subject) =>
    andThen(runParser(identify(tree, subject), source, interrupt, budget), (detection) => {
      const tooComplex = budget.failure;
      return { source, subject, detection, tree, name, path, signal, interrupt, isUpload, tooComplex };
    }),
  );
}

export function contentOf({ source, signal }: OpenFile): FileContent {
  const { size } = source;
  async function read(offset: number, length: number): Promise<Uint8Array> {
    signal?.throwIfAborted();
    const served = offset >= 0 ? Math.min(length, size - offset) : 0;
    return served > 0 ? source.read(offset, served) : new Uint8Array(0);
  }
  async function* chunks(): AsyncIterable<Uint8Array> {
    for (let offset = 0; offset < size; offset += CHUNK) yield await read(offset, CHUNK);
  }
  const bytes = async (): Promise<Uint8Array> => (source instanceof MemorySource ? source.bytes : read(0, size));
  return { size, signal, read, bytes, chunks };
}
