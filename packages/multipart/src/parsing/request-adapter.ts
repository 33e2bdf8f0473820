import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { hasMultipartType } from '@filevet/core/internal';
import { shareShapes } from './express-shapes.js';

/** A request as the engine needs it, whatever it came from. */
export interface RequestAdapter {
  readonly headers: IncomingHttpHeaders;
  /** What the user's own functions are given. */
  readonly context: unknown;
  /** What multer's callbacks are given. */
  readonly request: unknown;
  /** Undefined where there is no connection to watch, as on a serverless host. */
  readonly socket: Socket | undefined;
  /** Asked only where uploads are counted, since it takes a system call. */
  address(): string | undefined;
  /** Aborted when the client of a Fetch request leaves. */
  readonly signal?: AbortSignal;
  readonly hasBody: boolean;
  /** True where no other parser could take a body that is not multipart. */
  readonly isSoleParser?: boolean;
  /** What another parser made of a body that is not multipart. */
  readonly parsedBody: unknown;
  /** The body of a host that has already read it, as Google's Cloud Functions and Firebase have. */
  readonly keptBody?: Buffer;
  /** Undefined when something else has read it. */
  openBody(): Readable | undefined;
  /** Shows the text fields to multer's callbacks while they are still arriving. */
  exposeBody(body: object): void;
}

export function nodeAdapter(
  message: IncomingMessage,
  context: unknown = message,
  request: object = message,
): RequestAdapter {
  shareShapes(message);
  const { headers, socket } = message;
  const { body, rawBody } = request as { body?: unknown; rawBody?: unknown };
  return {
    headers,
    context,
    request,
    socket: typeof socket?.on === 'function' ? socket : undefined,
    address: () => socket?.remoteAddress,
    hasBody: message.httpVersionMajor > 1 || 'transfer-encoding' in headers || 'content-length' in headers,
    parsedBody: body,
    keptBody: Buffer.isBuffer(rawBody) ? rawBody : undefined,
    openBody: () => (message.readableDidRead || message.readableEnded ? undefined : message),
    exposeBody(body) {
      (request as { body?: unknown }).body = body;
    },
  };
}

/** For a request that the user hands over, who may have passed a framework's wrapper around it. */
export function adapterFor(request: Request | IncomingMessage): RequestAdapter {
  if (isFetchRequest(request)) return fetchAdapter(request);
  if (isNodeRequest(request)) return nodeAdapter(request);
  throw new TypeError(`filevet takes a Fetch Request or Node's IncomingMessage. ${adviceFor(request)}`.trim());
}

const isFetchRequest = (value: unknown): value is Request => 'bodyUsed' in Object(value);
const isNodeRequest = (value: unknown): value is IncomingMessage => 'headers' in Object(value) && 'on' in Object(value);

function adviceFor(wrapper: unknown): string {
  const { raw, req, request }: { raw?: unknown; req?: { raw?: unknown }; request?: unknown } = Object(wrapper);
  if (isFetchRequest(raw) || isFetchRequest(req?.raw)) return 'In Hono, pass c.req.raw, not c.req or c.';
  if (isNodeRequest(raw)) return 'In Fastify, pass request.raw.';
  if (isNodeRequest(req)) return "In Koa, pass ctx.req, or use 'filevet/koa'.";
  return isFetchRequest(request) ? 'Pass the request property of this object.' : '';
}

export function fetchAdapter(request: Request): RequestAdapter {
  const { body } = request;
  return {
    headers: Object.fromEntries(request.headers),
    context: request,
    request,
    socket: undefined,
    address: () => undefined,
    signal: request.signal,
    hasBody: body !== null,
    parsedBody: undefined,
    openBody: () =>
      body && !request.bodyUsed && !body.locked
        ? Readable.fromWeb(body as ReadableStream, { signal: request.signal })
        : undefined,
    exposeBody() {},
  };
}

export const isMultipart = ({ headers, hasBody }: RequestAdapter): boolean => hasBody && hasMultipartType(headers);

/** A form with no file input is sent so, and is all text too. */
export const isParsedUrlEncoded = ({ headers, parsedBody }: RequestAdapter): boolean =>
  typeof parsedBody === 'object' &&
  !ArrayBuffer.isView(parsedBody) &&
  /^\s*application\/x-www-form-urlencoded/i.test(headers['content-type'] ?? '');
