// What reading over HTTP takes, whether by `fetch` or by the S3 client.
import type { ByteRange } from '../parser.js';
import type { ByteStream, Opened } from './source.js';
import { LookAhead } from './stream.js';

/** Opens a file whose requests all end when it is closed, when it fails to open, or when any of the signals fires. */
export async function openRemote(
  signals: readonly (AbortSignal | undefined)[],
  open: (requests: AbortController) => Promise<Opened['content']>,
): Promise<Opened> {
  for (const signal of signals) signal?.throwIfAborted();
  const requests = new AbortController();
  const abort = (): void => requests.abort(signals.find((signal) => signal?.aborted)?.reason);
  for (const signal of signals) signal?.addEventListener('abort', abort);
  const close = (): void => {
    for (const signal of signals) signal?.removeEventListener('abort', abort);
    requests.abort();
  };
  try {
    return { content: await open(requests), close };
  } catch (error) {
    close();
    throw error;
  }
}

export interface ContentRange extends ByteRange {
  /** Of the whole file. */
  readonly size: number;
}

/** https://www.rfc-editor.org/rfc/rfc9110#name-content-range */
export function contentRange(header: string | null | undefined): ContentRange | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(header ?? '');
  if (!match) return undefined;
  const [first, last, size] = match.slice(1).map(Number);
  // Some servers repeat the range that was asked for, even where the file ends sooner.
  return { offset: first, length: Math.min(last + 1, size) - first, size };
}

/** The file as its first answer described it. */
export interface RemoteFile {
  /** For error messages. */
  readonly place: string;
  readonly size: number;
  readonly etag: string | null | undefined;
}

export interface RangeAnswer {
  readonly range: ContentRange | undefined;
  readonly etag: string | null | undefined;
  readonly body: ByteStream;
}

/** The bytes of an answer, provided that they are the ones asked for, of the same file. */
export async function readRange(
  file: RemoteFile,
  asked: ByteRange,
  { range, etag, body }: RangeAnswer,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const ahead = new LookAhead(body);
  try {
    if (range?.offset !== asked.offset) throw new Error(`${file.place} answered a range request with other bytes.`);
    if (range.size !== file.size || etag !== file.etag) {
      throw new Error(`The file at ${file.place} changed while it was being read.`);
    }
    // One byte more than was asked for reaches the end of an honest body, which keeps the connection open.
    const bytes = await ahead.fill(asked.length + 1, signal);
    if (bytes.length > range.length) throw new Error(`${file.place} sent more bytes than it said that it would.`);
    return bytes;
  } finally {
    ahead.cancel();
  }
}
