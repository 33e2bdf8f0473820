import type { LazySource, Opened, Source } from './source.js';
import { LookAhead } from './stream.js';

/** How `fromUrl` makes its requests. */
export interface UrlOptions {
  /** Milliseconds for all the requests of one use together. Default 30,000. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
  readonly headers?: Readonly<Record<string, string>>;
  /** Stands in for the global `fetch`, for instance to restrict the hosts that may be reached. */
  readonly fetch?: (url: URL, init: RequestInit) => Promise<Response>;
}

const FIRST_RANGE = 16 * 1024;

/**
 * A file behind an HTTP URL, read by range requests. A server that ignores `Range` is read as a stream.
 * @example
 * await detectFrom(fromUrl('https://example.com/report', { timeout: 5000 }));
 */
export function fromUrl(address: string | URL, options: UrlOptions = {}): LazySource {
  const url = new URL(address);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw new TypeError(`fromUrl reads http: and https: URLs, not ${url.protocol}`);
  }
  return { name: url.pathname, open: () => openUrl(url, options) };
}

async function openUrl(url: URL, options: UrlOptions): Promise<Opened> {
  const { timeout = 30_000, signal, headers, fetch: send = fetch } = options;
  signal?.throwIfAborted();
  const requests = new AbortController();
  const abort = (): void => requests.abort(signal?.reason);
  const timer = setTimeout(
    () => requests.abort(new DOMException(`${url.host} took more than ${timeout} ms.`, 'TimeoutError')),
    timeout,
  );
  signal?.addEventListener('abort', abort, { once: true });
  const close = (): void => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    requests.abort();
  };
  const get: Get = (range) =>
    send(url, {
      signal: requests.signal,
      // Offsets into a compressed response would not be offsets into the file.
      headers: { ...headers, 'accept-encoding': 'identity', ...(range && { range }) },
    });

  try {
    return { content: await contentOf(get, url), close };
  } catch (error) {
    close();
    throw error;
  }
}

type Get = (range?: string) => Promise<Response>;

async function contentOf(get: Get, url: URL): Promise<Opened['content']> {
  let response = await get(`bytes=0-${FIRST_RANGE - 1}`);
  const size = contentRange(response)?.size;
  if (response.status === 206 && size !== undefined) return rangedSource(get, url, size, response);
  // An empty file has no first range, and a range with no total leaves the size unknown.
  if (response.status === 206 || response.status === 416) {
    await response.body?.cancel();
    response = await get();
  }
  if (!response.ok) throw new Error(`${url.host} answered ${response.status}.`);
  return response.body ?? new Blob([]).stream();
}

function rangedSource(get: Get, url: URL, size: number, first: Response): Source {
  const etag = first.headers.get('etag');
  let unread: Response | undefined = first;
  return {
    size,
    async read(offset, length) {
      const response = (offset === 0 && unread) || (await get(`bytes=${offset}-${offset + length - 1}`));
      if (response === unread) unread = undefined;
      const range = contentRange(response);
      if (response.status !== 206 || range?.start !== offset) {
        throw new Error(`${url.host} answered a range request with ${response.status} and other bytes.`);
      }
      if (range.size !== size || response.headers.get('etag') !== etag) {
        throw new Error(`The file at ${url.host} changed while it was being read.`);
      }
      const body = new LookAhead(response.body ?? new Blob([]).stream());
      // One byte more than was asked for reaches the end of an honest body, which keeps the connection open.
      const bytes = await body.fill(length + 1);
      body.cancel();
      return bytes;
    },
  };
}

function contentRange(response: Response): { start: number; size: number } | undefined {
  const match = /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers.get('content-range') ?? '');
  return match ? { start: Number(match[1]), size: Number(match[2]) } : undefined;
}
