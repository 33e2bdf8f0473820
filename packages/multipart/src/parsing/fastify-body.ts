// Gets a body past Fastify's parsers unread, for the Fastify plugin and for Nest on Fastify.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { nodeAdapter, type RequestAdapter } from './request-adapter.js';

interface FastifyRequest {
  readonly raw: { readonly headers: IncomingHttpHeaders };
  readonly routeOptions: { readonly config?: { readonly filevetRaw?: boolean } };
}

type Done = (error?: null) => void;

/** As much of a Fastify instance as is used here. */
export interface FastifyServer {
  hasContentTypeParser(type: RegExp | string): boolean;
  addContentTypeParser(type: RegExp | string, parser: typeof leaveUnread): void;
  addHook(name: 'preParsing', hook: (request: FastifyRequest, reply: unknown, body: unknown, done: Done) => void): void;
  addHook(name: 'preValidation', hook: (request: FastifyRequest, reply: unknown, done: Done) => void): void;
}

/** A pattern, so that @fastify/multipart can still register the plain type for its own routes. */
const MULTIPART = /^multipart\/form-data/;
const UNPARSED = 'application/x-filevet-unparsed';

/** On a request that was let through: its stream, which a `preParsing` hook may have replaced. */
const UNREAD: unique symbol = /* @__PURE__ */ Symbol.for('filevet.unread');

/** Goes into the `config` of a route whose body is the file. */
export const RAW_ROUTE_CONFIG = { filevetRaw: true } as const;

function leaveUnread(request: { [UNREAD]?: Readable }, body: Readable, done: Done): void {
  request[UNREAD] = body;
  done(null);
}

/** Whether a request has a body that no parser of Fastify's has read, because it was left for an upload. */
export const wasLetThrough = (request: object): boolean => UNREAD in request;

/** Fastify answers 415 to a type that has no parser. This one leaves the body unread. */
export function letMultipartThrough(server: FastifyServer): void {
  if (!server.hasContentTypeParser(MULTIPART)) server.addContentTypeParser(MULTIPART, leaveUnread);
}

const declaredTypes = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/**
 * Fastify picks a parser by the type alone, and would read a text or JSON file itself. On the routes that have
 * `RAW_ROUTE_CONFIG` the type is swapped for as long as it chooses, so that the other routes are left as they were.
 */
export function letRawThrough(server: FastifyServer): void {
  if (server.hasContentTypeParser(UNPARSED)) return;
  server.addContentTypeParser(UNPARSED, leaveUnread);
  server.addHook('preParsing', ({ raw, routeOptions }, _reply, _body, done) => {
    if (routeOptions.config?.filevetRaw && !declaredTypes.has(raw)) {
      declaredTypes.set(raw, raw.headers['content-type']);
      raw.headers['content-type'] = UNPARSED;
    }
    done();
  });
  server.addHook('preValidation', ({ raw }, _reply, done) => {
    if (declaredTypes.has(raw)) raw.headers['content-type'] = declaredTypes.get(raw);
    done();
  });
}

export function fastifyAdapter(request: { readonly raw: IncomingMessage; [UNREAD]?: Readable }): RequestAdapter {
  const adapter = nodeAdapter(request.raw, request, request);
  const body = request[UNREAD];
  if (!body || body === request.raw) return adapter;
  // A hook that replaces the stream of an encoded body decodes it, and the headers are then no longer about it.
  const { 'content-encoding': encoding, 'content-length': _length, ...ofDecoded } = adapter.headers;
  return {
    ...adapter,
    headers: encoding ? ofDecoded : adapter.headers,
    openBody: () => (body.readableDidRead || body.readableEnded ? undefined : body),
  };
}
