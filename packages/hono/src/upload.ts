import type { UploadOptions as AnyUploadOptions, RefusedFile } from '@filevet/multipart';
import {
  type HandlerType,
  type OptionalFile,
  type Outcome,
  type RequiredFile,
  type Route,
  receiveTyped,
  routesOf,
  type Settings,
  settingsOf,
  type TypedMethods,
  warnOfIgnoredOptions,
} from '@filevet/multipart/internal';
import type { Context, Env, MiddlewareHandler } from 'hono';
import { toHttpException } from './http-exception.js';
import { adapterOf } from './request.js';
import { isTextBody, readTextBody, shareFields } from './text-body.js';

/** The same options as for Express. Your functions, multer's callbacks and storage engines receive Hono's context. */
export type UploadOptions<AppEnv extends Env = Env> = AnyUploadOptions<Context<AppEnv>>;

/** What a middleware sets for `c.get`: the `file`, `files` and `body` of its method, and these. */
export type UploadVariables<Parts> = Parts & {
  /** With `onRefusal: 'skip'`, the files that were left out. */
  refusedFiles?: RefusedFile[];
  /**
   * Removes the stored files, and undoes their duplicate and quota counts. Call it if you reject the request without
   * throwing.
   */
  discardUpload(): Promise<void>;
};

/** A middleware whose variables are typed for the handlers after it. */
export type UploadMiddleware<Parts> = MiddlewareHandler<{ Variables: UploadVariables<Parts> }>;

interface MiddlewareType extends HandlerType {
  readonly handler: UploadMiddleware<this['parts']>;
}

/** What `upload` gives: each method makes a middleware. */
export interface Upload<AppEnv extends Env = Env, Single = OptionalFile>
  extends TypedMethods<MiddlewareType, Context<AppEnv>, Single> {}

/**
 * Creates middleware that receives and checks uploads. Each field requires a file, unless it sets `required: false`.
 */
export function upload<AppEnv extends Env = Env>(
  options: UploadOptions<AppEnv> & { readonly required: true },
): Upload<AppEnv, RequiredFile>;
/**
 * Creates middleware that receives and checks uploads, and sets the variables `file`, `files` and `body`. A refused
 * request throws an `HTTPException`. If a later middleware or the handler throws, the stored files are removed.
 * @example
 * app.post('/cv', upload({ allow: [Pdf], required: true }).single('cv'), (c) => c.json({ size: c.get('file').size }));
 */
export function upload<AppEnv extends Env = Env>(options?: UploadOptions<AppEnv>): Upload<AppEnv>;
export function upload<AppEnv extends Env>(options: UploadOptions<AppEnv> = {}, ...stray: unknown[]): unknown {
  warnOfIgnoredOptions(options, stray);
  const settings = settingsOf(options as AnyUploadOptions<unknown>);
  // Each route's `shape` gives the parts that its method promises.
  return routesOf((routeOf) => middlewareFor(settings, routeOf(settings.options)));
}

function middlewareFor(settings: Settings, route: Route): MiddlewareHandler {
  return async (c, next) => {
    const { result, discard, forget, release } = await receiveFrom(c, settings, route).catch((error) => {
      throw toHttpException(error);
    });
    try {
      for (const [name, value] of Object.entries(result)) c.set(name, value);
      c.set('discardUpload', discard);
      await next();
      // An upload that the handler failed is no duplicate when it is sent again.
      if (c.res.status >= 400) await (c.error ? discard() : forget?.());
    } catch (error) {
      await discard();
      throw error;
    } finally {
      release();
    }
  };
}

async function receiveFrom(c: Context, settings: Settings, route: Route): Promise<Outcome> {
  const type = c.req.header('content-type');
  if (route.raw) return receiveTyped(settings, route, await adapterOf(c));
  if (type && isTextBody(type)) {
    const parsedBody = await readTextBody(c, type, settings).catch((error) => {
      throw settings.localizer.error(error, c.req.header('accept-language'));
    });
    return receiveTyped(settings, route, { ...(await adapterOf(c)), parsedBody });
  }
  const adapter = await adapterOf(c);
  // Any other body that is no form would be lost. Runtimes differ in whether an empty one is a body.
  const isSoleParser = adapter.hasBody && (type !== undefined || Number(adapter.headers['content-length']) > 0);
  const outcome = await receiveTyped(settings, route, { ...adapter, isSoleParser });
  if (isSoleParser && !route.dto) shareFields(c, outcome.result.body);
  return outcome;
}
