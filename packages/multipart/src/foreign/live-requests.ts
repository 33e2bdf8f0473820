import { subscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { type ForeignFields, foreignFiles, heldBytes, statedPath } from './files.js';
import { filesOf, isFromParser, type ParsedRequest, trustFilesOf } from './origin.js';

interface FastifyLike {
  readonly version: string;
  addHook(
    name: 'onRequest',
    hook: (request: ParsedRequest, reply: { raw: ServerResponse }, done: () => void) => void,
  ): void;
}

/** The requests in progress. Nest shows a pipe a value, and not the request that it came from. */
class LiveRequests {
  private readonly responses = new Map<ParsedRequest, ServerResponse>();
  private isWatching = false;

  /** From now on, follows the requests of Node's HTTP servers, and those that Fastify wraps around them. */
  watch(): void {
    if (this.isWatching) return;
    this.isWatching = true;
    subscribe('http.server.request.start', (message) => {
      const { request, response } = message as { request: ParsedRequest; response: ServerResponse };
      this.follow(request, response);
    });
    subscribe('tracing:fastify.request.handler:start', (message) => {
      const { request, reply } = message as { request: ParsedRequest; reply: { raw: ServerResponse } };
      this.follow(request, reply.raw);
    });
    // Fastify 4 has only this channel, which tells of the servers that are made from now on.
    subscribe('fastify.initialization', (message) => {
      const { fastify } = message as { fastify: FastifyLike };
      if (!fastify.version.startsWith('4.')) return;
      fastify.addHook('onRequest', (request, reply, done) => {
        this.follow(request, reply.raw);
        done();
      });
    });
  }

  /** Follows one request, such as one that a serverless host made up and no server saw. */
  follow(request: ParsedRequest, response: ServerResponse): void {
    if (request.headers?.['content-type'] === undefined || response.closed || this.responses.has(request)) return;
    this.responses.set(request, response);
    response.once('close', () => {
      this.responses.delete(request);
      // The client may have left before the pipe has run, which must still be able to remove the files.
      if (!response.writableFinished) trustFilesOf(request);
    });
  }

  /** Lets those files of a value be read from disk that are a live request's own. */
  trustFilesIn(value: unknown): void {
    const isSettled = (upload: ForeignFields): boolean =>
      isFromParser(upload) || (!statedPath(upload) && Boolean(heldBytes(upload) ?? upload.toBuffer));
    if (foreignFiles(value).every(({ upload }) => isSettled(upload))) return;
    for (const request of this.responses.keys()) trustFilesOf(request);
  }

  /** The request whose parser left the first file of a value. */
  requestWith(value: unknown): { request: ParsedRequest; response: ServerResponse } | undefined {
    const [first] = foreignFiles(value);
    const found =
      first && [...this.responses].find(([request]) => filesOf(request).some(({ upload }) => upload === first.upload));
    return found && { request: found[0], response: found[1] };
  }
}

export const liveRequests: LiveRequests = /* @__PURE__ */ new LiveRequests();
