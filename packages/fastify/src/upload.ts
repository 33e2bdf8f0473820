import type { UploadOptions as AnyUploadOptions, Received } from '@filevet/multipart';
import {
  fastifyAdapter,
  followResponse,
  type HandlerType,
  type OptionalFile,
  type RequiredFile,
  type Route,
  receiveTyped,
  routesOf,
  type Settings,
  settingsOf,
  type TypedMethods,
  warnOfIgnoredOptions,
} from '@filevet/multipart/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ANSWERS_REFUSALS, BODY_KIND, type MarkedRequest } from './marks.js';
import { refuse } from './refusal.js';
import type { RequestUpload } from './request-types.js';

/**
 * The same options as for Express. Your functions, multer's callbacks and storage engines receive Fastify's request.
 */
export type UploadOptions<Request = FastifyRequest> = AnyUploadOptions<Request>;

/** A `preValidation` hook. Its parameters are loose, so that a route keeps the types of its schema and its server. */
export interface UploadHook<Parts> {
  (request: object, reply: object, done: (error?: Error) => void): void;
  /**
   * Returns `request.upload`, typed for this hook's method. Throws if the request did not pass this hook.
   * @example
   * const cv = upload({ allow: [Pdf], required: true }).single('cv');
   * fastify.post('/cv', { preValidation: cv }, (request) => ({ size: cv.result(request).file.size }));
   */
  result(request: object): Received<Parts>;
}

interface HookType extends HandlerType {
  readonly handler: UploadHook<this['parts']>;
}

/** What `upload` gives: each method makes a hook. */
export interface Upload<Request = FastifyRequest, Single = OptionalFile>
  extends TypedMethods<HookType, Request, Single> {}

/** Creates hooks that receive and check uploads. Each field requires a file, unless it sets `required: false`. */
export function upload<Request = FastifyRequest>(
  options: UploadOptions<Request> & { readonly required: true },
): Upload<Request, RequiredFile>;
/**
 * Creates hooks that receive and check uploads. Files go to `request.upload`, and text fields go to `request.body` for
 * the route's schema. If the schema, a later hook or the handler fails, the stored files are removed.
 * @example
 * fastify.post('/cv', { preValidation: upload({ allow: [Pdf] }).single('cv') }, (request) => request.upload.file?.size);
 */
export function upload<Request = FastifyRequest>(options?: UploadOptions<Request>): Upload<Request>;
export function upload<Request>(options: UploadOptions<Request> = {}, ...stray: unknown[]): Upload<Request> {
  warnOfIgnoredOptions(options, stray);
  const settings = settingsOf(options as UploadOptions<unknown>);
  // Each route's `shape` gives the parts that its method promises.
  return routesOf((routeOf) => hookFor(settings, routeOf(settings.options))) as Upload<Request>;
}

const MISPLACED =
  "filevet's upload hook goes in a route's preValidation, in a scope that has `await fastify.register(filevet)`.";

/** On `request.upload`: the hook that made it. */
const HOOK: unique symbol = Symbol('filevet.hook');

function hookFor(settings: Settings, route: Route): UploadHook<unknown> {
  // With a callback, since only then is it sure that nothing more runs for a request that was refused.
  function hook(request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void): void {
    const isPlaced = typeof done === 'function' && typeof (request as MarkedRequest)[ANSWERS_REFUSALS] === 'boolean';
    if (!isPlaced) throw new TypeError(MISPLACED);
    receiveTyped(settings, route, fastifyAdapter(request))
      .then(
        (outcome) => {
          followResponse(outcome, reply.raw);
          const { result, discard } = outcome;
          // Assigned and not spread, which is slow enough to show on a small upload.
          request.upload = Object.assign(result, { discard, [HOOK]: hook }) as RequestUpload;
          // A form's fields are there already, and a body that Fastify parsed stays as it is.
          if (route.dto) request.body = result.body;
          done();
        },
        (error) => {
          const unanswered = refuse(error, request, reply);
          if (unanswered) done(unanswered);
        },
      )
      .catch(done);
  }
  function result({ upload: received }: { upload?: { [HOOK]?: unknown } }): unknown {
    if (received?.[HOOK] !== hook) throw new TypeError('This request did not pass the upload hook that was asked.');
    return received;
  }
  return Object.assign(hook, { result, [BODY_KIND]: route.raw ? 'raw' : 'form' }) as UploadHook<unknown>;
}
