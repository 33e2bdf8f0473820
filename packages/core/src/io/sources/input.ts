import { type Bytes, isBytes } from '../views.js';
import { BufferedSource, type CacheLimits, LOCAL_CACHE, REMOTE_CACHE } from './buffered.js';
import {
  type ByteStream,
  blobSource,
  isBlob,
  type LazySource,
  MemorySource,
  type Opened,
  type Source,
} from './source.js';
import { LookAhead, untilAborted } from './stream.js';
import { fromUrl } from './url.js';

/** A file as multer keeps it in memory. */
export interface BufferedUpload {
  readonly buffer: Uint8Array;
  readonly originalname?: string;
  readonly mimetype?: string;
}

/** Everything that filevet reads. A string is never taken for a path or a URL: use `fromFile` or `fromUrl`. */
export type Input = Bytes | Blob | BufferedUpload | Source | LazySource | ByteStream | URL;

/** The most that is held of a stream which has to be read whole. */
const MAX_STREAM_BYTES = 256 * 1024 * 1024;

/** The file name that an input carries, if any. */
export function nameOf(input: unknown): string | undefined {
  if (input instanceof URL) return input.pathname;
  const { originalname, name = originalname } = (input ?? {}) as { originalname?: unknown; name?: unknown };
  return typeof name === 'string' ? name : undefined;
}

/** Where on disk an input is. Only a lazy source can say so: a plain object with a `path` may have come from JSON. */
export function pathOf(input: Input): string | undefined {
  return isLazy(input) ? input.path : undefined;
}

/** Opens an input for one piece of work, and closes it afterwards. The signal ends the wait for any step that hangs. */
export async function withContent<Result>(
  input: Input,
  signal: AbortSignal | undefined,
  work: (content: Source | LookAhead) => Promise<Result>,
): Promise<Result> {
  const lazy = input instanceof URL ? fromUrl(input) : input;
  const opened = isLazy(lazy) ? await open(lazy, signal) : undefined;
  let content: Source | LookAhead | undefined;
  try {
    content = contentOf(opened ? opened.content : lazy, pathOf(lazy) === undefined ? REMOTE_CACHE : LOCAL_CACHE);
    return await untilAborted(work(content), signal);
  } finally {
    if (content instanceof LookAhead) content.cancel();
    if (opened?.close) await untilAborted(Promise.resolve(opened.close()), signal);
  }
}

async function open(lazy: LazySource, signal: AbortSignal | undefined): Promise<Opened> {
  signal?.throwIfAborted();
  const opening = Promise.resolve(lazy.open(signal));
  try {
    return await untilAborted(opening, signal);
  } catch (error) {
    // It may yet open, with nobody left to read it.
    opening.then(abandon).catch(() => {});
    throw error;
  }
}

async function abandon(opened: Opened): Promise<void> {
  if (isStream(opened.content)) new LookAhead(opened.content).cancel();
  await opened.close?.();
}

/** Random access to any content. A stream is read into memory, and no further than one chunk past `enough` bytes. */
export async function seekable(content: Source | LookAhead, enough: number, signal?: AbortSignal): Promise<Source> {
  if (!(content instanceof LookAhead)) return content;
  const bytes = await content.fill(Math.min(enough, MAX_STREAM_BYTES) + 1, signal);
  if (!content.ended && bytes.length <= enough) {
    throw new RangeError('A stream of more than 256 MB is not held in memory. Save it to a file and check that.');
  }
  return new MemorySource(bytes);
}

function contentOf(input: unknown, cache: CacheLimits): Source | LookAhead {
  if (isBytes(input)) return new MemorySource(input);
  const { buffer } = (input ?? {}) as { buffer?: unknown };
  if (isBytes(buffer)) return new MemorySource(buffer);
  if (isBlob(input)) return new BufferedSource(blobSource(input));
  if (isStream(input)) return new LookAhead(input);
  if (hasMethod(input, 'read')) return new BufferedSource(input as Source, cache);
  throw new TypeError(
    typeof input === 'string'
      ? "A string is not read as a path or a URL. Use fromFile(path) from 'filevet/node', or fromUrl(url)."
      : "Expected bytes, a Blob, a stream, a Source or a file with a buffer. 'filevet/node' reads a file with a path.",
  );
}

function isLazy(value: unknown): value is LazySource {
  return hasMethod(value, 'open') && !isStream(value);
}

export function isStream(value: unknown): value is ByteStream {
  return hasMethod(value, 'getReader') || hasMethod(value, Symbol.asyncIterator);
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === 'function';
}
