import { contentRange, openRemote, readRange } from './remote.js';
import type { ByteStream, LazySource, Opened, Source } from './source.js';
import { untilAborted } from './stream.js';

/** How `fromUrl` makes its requests. */
export interface UrlOptions {
  /** The time limit in milliseconds for all requests of one use together. Default 30,000. `Infinity` turns it off. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
  readonly headers?: Readonly<Record<string, string>>;
  /** Replaces the global `fetch`, for example to restrict which hosts can be reached (SSRF protection). */
  readonly fetch?: (url: URL, init: RequestInit) => Promise<Response>;
}

const FIRST_RANGE = 16 * 1024;
/** A longer timer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Other words in `Content-Encoding`, such as `identity` or a charset put there by mistake, change no bytes. */
const COMPRESSION = /\b(?:gzip|deflate|br|zstd|compress|dcb|dcz)\b/i;
/** What `fetch` unpacks on every runtime. It unpacks nothing of a list that names anything else. */
const UNPACKED_BY_FETCH = /^(?:(?:x-gzip|gzip|deflate|br)(?:\s*,\s*|$))+$/i;

/**
 * Reads a file from an HTTP URL with range requests. A response that ignores `Range` or has a `Content-Encoding` is
 * read as a stream and decompressed.
 * @example
 * await detectFrom(fromUrl('https://example.com/report', { timeout: 5000 }));
 */
export function fromUrl(address: string | URL, options: UrlOptions = {}): LazySource {
  const url = new URL(address);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw new TypeError(`fromUrl reads http: and https: URLs, not ${url.protocol}`);
  }
  return { name: url.pathname, open: (signal) => openUrl(url, options, signal) };
}

function openUrl(url: URL, options: UrlOptions, callerSignal: AbortSignal | undefined): Promise<Opened> {
  const { timeout = 30_000, headers, fetch: send = fetch } = options;
  return openRemote([options.signal, callerSignal], (requests) => {
    const { signal } = requests;
    if (timeout <= LONGEST_TIMER) {
      const tooLong = new DOMException(`${url.host} took more than ${timeout} ms.`, 'TimeoutError');
      const timer = setTimeout(() => requests.abort(tooLong), timeout);
      signal.addEventListener('abort', () => clearTimeout(timer));
    }
    const get: Get = (range) => {
      // Offsets into a compressed response would not be offsets into the file.
      const init = { signal, headers: { ...headers, 'accept-encoding': 'identity', ...(range && { range }) } };
      return untilAborted(send(url, init), signal);
    };
    return contentOf(get, url, signal);
  });
}

type Get = (range?: string) => Promise<Response>;

async function contentOf(get: Get, url: URL, signal: AbortSignal): Promise<Opened['content']> {
  let response = await get(`bytes=0-${FIRST_RANGE - 1}`);
  const size = contentRange(response.headers.get('content-range'))?.size;
  if (response.status === 206 && size !== undefined && !isPacked(response)) {
    return rangedSource(get, url, size, response, signal);
  }
  // An empty file has no first range, a range with no total leaves the size unknown, and a packed one is no use.
  if (response.status === 206 || response.status === 416) {
    await response.body?.cancel().catch(() => {});
    response = await get();
  }
  if (!response.ok || response.status === 206) throw new Error(`${url.host} answered ${response.status}.`);
  if (isPacked(response) && !UNPACKED_BY_FETCH.test(encodingOf(response))) {
    throw new Error(`${url.host} answered in a Content-Encoding that cannot be unpacked.`);
  }
  return bodyOf(response);
}

function rangedSource(get: Get, url: URL, size: number, first: Response, signal: AbortSignal): Source {
  const file = { place: url.host, size, etag: first.headers.get('etag') };
  let unread: Response | undefined = first;
  return {
    size,
    async read(offset, length) {
      const response = (offset === 0 && unread) || (await get(`bytes=${offset}-${offset + length - 1}`));
      if (response === unread) unread = undefined;
      const { status, headers } = response;
      if (status !== 206 || isPacked(response)) {
        throw new Error(`${url.host} answered a range request with ${status} and other bytes.`);
      }
      const range = contentRange(headers.get('content-range'));
      return readRange(file, { offset, length }, { range, etag: headers.get('etag'), body: bodyOf(response) }, signal);
    },
  };
}

const encodingOf = (response: Response): string => response.headers.get('content-encoding') ?? '';
const isPacked = (response: Response): boolean => COMPRESSION.test(encodingOf(response));
const bodyOf = (response: Response): ByteStream => response.body ?? new Blob([]).stream();
