import { type Awaitable, andThen } from '../io/awaitable.js';
import { runParser, runSync } from '../io/driver.js';
import { type Input, nameOf, withContent } from '../io/sources/input.js';
import type { ByteStream, Source } from '../io/sources/source.js';
import { LookAhead } from '../io/sources/stream.js';
import { FileSubject, HEAD_SIZE, type Subject } from '../io/subject.js';
import { type Bytes, isBytes, NO_BYTES, viewOf } from '../io/views.js';
import { extensionOf } from '../names/extension.js';
import { Prefix } from './prefix.js';
import { builtInTree, type TypeTree } from './tree.js';
import { type Detection, identify, Walk } from './walk.js';

/** Options of `detect`. */
export interface DetectOptions {
  /** The file's name. It can make the detected type more specific, but never overrides the content. */
  readonly name?: string;
}

/** Options of `detectFrom` and `peek`. */
export interface DetectFromOptions extends DetectOptions {
  readonly signal?: AbortSignal;
  /** The maximum number of bytes to buffer from a stream. Default: 64 MiB for `detectFrom`, 1 MiB for `peek`. */
  readonly lookAhead?: number;
}

/** A detection, with the stream that it was made from. */
export interface Peeked extends Detection {
  /** Yields every byte, from the first. */
  readonly stream: ReadableStream<Uint8Array>;
}

/**
 * Detects the file type of bytes in memory. The type is `Unknown` if it is not recognised.
 * @example
 * detect(bytes).type === Docx;
 */
export function detect(bytes: Bytes, options?: DetectOptions): Detection {
  return detectIn(builtInTree(), bytes, options?.name);
}

/**
 * Detects the file type of a Blob, stream, file, URL or `Source`. It reads only what it needs, and consumes a stream.
 * @example
 * const { mime } = await detectFrom(blob);
 */
export function detectFrom(input: Input, options?: DetectFromOptions): Promise<Detection> {
  return detectFromIn(builtInTree(), input, options);
}

/**
 * Detects the file type of a stream, and returns a stream that still has every byte.
 * @example
 * const { type, stream } = await peek(response.body);
 */
export function peek(stream: ByteStream, options?: DetectFromOptions): Promise<Peeked> {
  return peekIn(builtInTree(), stream, options);
}

export function detectIn(tree: TypeTree, bytes: Bytes, name: string | undefined): Detection {
  if (!isBytes(bytes)) throw new TypeError('detect takes bytes. Use detectFrom for a Blob, a stream, a file or a URL.');
  const walk = new Walk(tree, subjectIn(bytes, extensionOf(name)));
  for (let probe = walk.nextProbe(); probe; probe = walk.nextProbe()) walk.settle(runSync(probe, bytes));
  return walk.result();
}

function subjectIn(bytes: Bytes, extension: string): Subject {
  if (!(bytes instanceof Uint8Array)) return new FileSubject(viewOf(bytes, HEAD_SIZE), bytes.byteLength, extension);
  // V8 reads `length` in place, but makes a call for `byteLength`, and a photo is named in the time of a few calls.
  const { length } = bytes;
  return new FileSubject(
    new Uint8Array(bytes.buffer, bytes.byteOffset, Math.min(length, HEAD_SIZE)),
    length,
    extension,
  );
}

export function detectFromIn(tree: TypeTree, input: Input, options: DetectFromOptions = {}): Promise<Detection> {
  const { name = nameOf(input), signal, lookAhead = 64 * 1024 * 1024 } = options;
  return withContent(input, signal, async (content) => {
    signal?.throwIfAborted();
    if (content instanceof LookAhead) return detectAhead(tree, content, name, lookAhead, signal);
    return runParser(identify(tree, await subjectOf(content, name)), content, signal);
  });
}

export async function peekIn(tree: TypeTree, stream: ByteStream, options: DetectFromOptions = {}): Promise<Peeked> {
  const { name, signal, lookAhead = 1024 * 1024 } = options;
  const ahead = new LookAhead(stream);
  try {
    return { ...(await detectAhead(tree, ahead, name, lookAhead, signal)), stream: ahead.replay() };
  } catch (error) {
    ahead.cancel();
    throw error;
  }
}

export function subjectOf(source: Source, name: string | undefined): Awaitable<Subject> {
  const reading = source.size === 0 ? NO_BYTES : source.read(0, Math.min(HEAD_SIZE, source.size));
  return andThen(reading, (head) => new FileSubject(head, source.size, extensionOf(name)));
}

/** Looks at fixed lengths, so that the answer does not depend on how the stream was split into chunks. */
async function detectAhead(
  tree: TypeTree,
  ahead: LookAhead,
  name: string | undefined,
  lookAhead: number,
  signal: AbortSignal | undefined,
): Promise<Detection> {
  if (!(lookAhead > 0)) throw new TypeError('lookAhead is a number of bytes.');
  for (let length = HEAD_SIZE; ; length = Math.min(length * 4, lookAhead)) {
    const bytes = await ahead.fill(length + 1, signal);
    if (bytes.length <= length) return detectIn(tree, bytes, name);
    const found = new Prefix(tree, bytes.subarray(0, length), extensionOf(name)).detect();
    if (!found.partial || length >= lookAhead) return found;
  }
}
