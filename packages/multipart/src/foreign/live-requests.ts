// Nest shows a pipe a value and not the request that it came from, so the requests in progress are kept track of here.
import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { type ParsedRequest, vouchForFilesOf } from './origin.js';

interface FastifyLike {
  addHook(
    name: 'onRequest',
    hook: (request: ParsedRequest, reply: { raw: ServerResponse }, done: () => void) => void,
  ): void;
}

const live = new Set<ParsedRequest>();
let isWatching = false;

/** From now on, follows the requests of Node's HTTP servers, and those that Fastify wraps around them. */
export function watchRequests(): void {
  if (isWatching) return;
  isWatching = true;
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: ParsedRequest; response: ServerResponse };
    followRequest(request, response);
  });
  subscribe('fastify.initialization', (message) => {
    (message as { fastify: FastifyLike }).fastify.addHook('onRequest', (request, reply, done) => {
      followRequest(request, reply.raw);
      done();
    });
  });
}

/** Follows one request, such as one that a serverless host made up and no server saw. */
export function followRequest(request: ParsedRequest, response: ServerResponse): void {
  if (request.headers?.['content-type'] === undefined || response.closed || live.has(request)) return;
  live.add(request);
  response.once('close', () => {
    live.delete(request);
    // The client may have left before the pipe has run, which must still be able to remove the files.
    if (!response.writableFinished) vouchForFilesOf(request);
  });
}

export function vouchForLiveFiles(): void {
  for (const request of live) vouchForFilesOf(request);
}
