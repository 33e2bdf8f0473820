import { PassThrough, type Readable } from 'node:stream';
import { refused } from '../errors/errors.js';
import type { Settings } from '../options/settings.js';
import type { RequestAdapter } from './request-adapter.js';

export interface Body {
  readonly stream: Readable;
  /** The `Content-Encoding` that the bytes are still in. */
  readonly encoding?: string;
}

/** Until a reader listens, nothing flows to other listeners, and an error cannot bring the process down. */
export function openBody(adapter: RequestAdapter, settings: Settings): Body {
  const body = bodyOf(adapter, settings);
  body.stream.pause().on('error', ignore);
  return body;
}

function ignore(): void {}

/** The body as the client sent it, or as a host that has already read and unpacked it gives it. */
function bodyOf(adapter: RequestAdapter, { options }: Settings): Body {
  if (options.streamHandler) {
    const stream = new PassThrough();
    options.streamHandler(adapter.request, stream);
    return { stream };
  }
  const stream = adapter.openBody();
  if (stream) return { stream, encoding: adapter.headers['content-encoding'] };
  if (adapter.keptBody) return { stream: new PassThrough().end(adapter.keptBody) };
  if (!adapter.hasBody) return { stream: new PassThrough().end() };
  throw refused('BODY_ALREADY_READ');
}
