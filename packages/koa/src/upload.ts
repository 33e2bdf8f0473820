import type { IncomingMessage } from 'node:http';
import type { UploadOptions as AnyUploadOptions, RefusedFile, UploadMethods, VettedFile } from '@filevet/multipart';
import { createMethods, followResponse, nodeAdapter, warnOfIgnoredOptions } from '@filevet/multipart/internal';
import type { Context, Middleware } from 'koa';

declare module 'koa' {
  // On the base interface, so that another parser's declarations for `Request` can stand beside these.
  interface BaseRequest {
    file?: VettedFile;
    files?: VettedFile[] | Record<string, VettedFile[]>;
    /** With `onRefusal: 'skip'`, the files that were left out. */
    refusedFiles?: RefusedFile[];
    body?: unknown;
  }

  interface BaseContext {
    /** The same as `ctx.request.file`. */
    file?: VettedFile;
    /** The same as `ctx.request.files`. */
    files?: VettedFile[] | Record<string, VettedFile[]>;
  }
}

/**
 * The same options as for Express. Your functions receive `ctx`. multer's callbacks and storage engines receive
 * `ctx.req`.
 */
export type UploadOptions = AnyUploadOptions<Context, IncomingMessage>;

/** What `upload` gives: each method makes a middleware. */
export type Upload = UploadMethods<Middleware, Context>;

/**
 * Receives and checks uploads, and sets `ctx.request.file`, `.files` and `.body`. A refused request throws.
 * @example
 * router.post('/avatar', upload({ allow: [Jpeg, Png] }).single('avatar'), handler);
 */
export function upload(options?: UploadOptions): Upload;
export function upload(options: UploadOptions = {}, ...stray: unknown[]): Upload {
  warnOfIgnoredOptions(options, stray);
  return createMethods(
    options,
    (receive): Middleware =>
      async (ctx, next) => {
        const outcome = await receive({ ...nodeAdapter(ctx.req, ctx), parsedBody: ctx.request.body });
        followResponse(outcome, ctx.res);
        Object.assign(ctx.request, outcome.result);
        // @koa/multer sets these too.
        const { file, files } = outcome.result;
        Object.assign(ctx, file && { file }, files && { files });
        await next();
      },
  );
}
