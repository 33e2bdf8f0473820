import { assertKnownKeys } from '@filevet/core/internal';
import { type FastifyServer, letMultipartThrough, letRawThrough } from '@filevet/multipart/internal';
import type { FastifyPluginCallback } from 'fastify';
import { ANSWERS_REFUSALS, type MarkedRequest } from './marks.js';
import { prepareRoute } from './routes.js';

/** Options of the plugin. Rules and limits go to `upload`. */
export interface PluginOptions {
  /** Set it to `false` to get an `UploadError` in your error handler, in place of the automatic error response. */
  readonly problemDetails?: boolean;
}

/** Fastify hands a plugin the options of `register` too. */
const KEYS = ['problemDetails', 'prefix', 'logLevel', 'logSerializers'];

const plugin: FastifyPluginCallback<PluginOptions> = (fastify, options, done) => {
  try {
    assertKnownKeys(options, KEYS, 'plugin option');
    if (!fastify.hasRequestDecorator(ANSWERS_REFUSALS)) {
      fastify.decorateRequest(ANSWERS_REFUSALS, null).decorateRequest('upload', null as never);
      fastify.addHook('onRoute', prepareRoute);
      // The route's schema, a later hook or the handler has failed a request whose files are stored.
      fastify.addHook('onError', async (request) => request.upload?.discard());
    }
  } catch (error) {
    return done(error as Error);
  }
  letMultipartThrough(fastify as FastifyServer);
  letRawThrough(fastify as FastifyServer);
  const answersRefusals = options.problemDetails !== false;
  fastify.addHook('preParsing', (request, _reply, _body, next) => {
    (request as MarkedRequest)[ANSWERS_REFUSALS] = answersRefusals;
    next();
  });
  done();
};

/**
 * The Fastify plugin that lets `upload` hooks read request bodies, in its scope and in child scopes. Register it with
 * `await` before you declare the routes.
 * @example
 * await fastify.register(filevet);
 */
export const filevet: FastifyPluginCallback<PluginOptions> = /* @__PURE__ */ Object.assign(plugin, {
  // What fastify-plugin would set, so that the plugin acts on the scope that registers it.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'filevet',
  [Symbol.for('plugin-meta')]: { name: 'filevet' },
});
