// Nest shows a pipe a value and not the request that it came from, so the requests in progress are kept track of here.
import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { type ForeignFields, foreignFiles, heldBytes, statedPath } from './files.js';
import { filesOf, isFromParser, type ParsedRequest, vouchForFilesOf } from './origin.js';

interface FastifyLike {
  readonly version: string;
  addHook(
    name: 'onRequest',
    hook: (request: ParsedRequest, reply: { raw: ServerResponse }, done: () => void) => void,
  ): void;
}

const live = new Map<ParsedRequest, ServerResponse>();
let isWatching = false;

/** From now on, follows the requests of Node's HTTP servers, and those that Fastify wraps around them. */
export function watchRequests(): void {
  if (isWatching) return;
  isWatching = true;
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: ParsedRequest; response: ServerResponse };
    followRequest(request, response);
  });
  subscribe('tracing:fastify.request.handler:start', (message) => {
    const { request, reply } = message as { request: ParsedRequest; reply: { raw: ServerResponse } };
    followRequest(request, reply.raw);
  });
  // Fastify 4 has only this channel, which tells of the servers that are made from now on.
  subscribe('fastify.initialization', (message) => {
    const { fastify } = message as { fastify: FastifyLike };
    if (!fastify.version.startsWith('4.')) return;
    fastify.addHook('onRequest', (request, reply, done) => {
      followRequest(request, reply.raw);
      done();
    });
  });
}

/** Follows one request, such as one that a serverless host made up and no server saw. */
export function followRequest(request: ParsedRequest, response: ServerResponse): void {
  if (request.headers?.['content-type'] === undefined || response.closed || live.has(request)) return;
  live.set(request, response);
  response.once('close', () => {
    live.delete(request);
    // The client may have left before the pipe has run, which must still be able to remove the files.
    if (!response.writableFinished) vouchForFilesOf(request);
  });
}

/** Lets those files of a value be read from disk that are a live request's own. */
export function vouchForLiveFiles(value: unknown): void {
  const isSettled = (upload: ForeignFields): boolean =>
    isFromParser(upload) || (!statedPath(upload) && Boolean(heldBytes(upload) ?? upload.toBuffer));
  if (foreignFiles(value).every(({ upload }) => isSettled(upload))) return;
  for (const request of live.keys()) vouchForFilesOf(request);
}

/** The request whose parser left the first file of a value. */
export function liveRequestWith(value: unknown): { request: ParsedRequest; response: ServerResponse } | undefined {
  const [first] = foreignFiles(value);
  const found = first && [...live].find(([request]) => filesOf(request).some(({ upload }) => upload === first.upload));
  return found && { request: found[0], response: found[1] };
}
