import { toProblem, UploadError } from '@filevet/multipart';
import type { Middleware } from 'koa';

/**
 * Answers an `UploadError` from later middleware with RFC 9457 JSON, and passes other errors on. A 5xx is also
 * emitted as the application's `error` event.
 * @example
 * app.use(problemDetails()).use(router.routes());
 */
export function problemDetails(): Middleware {
  return async (ctx, next) => {
    try {
      await next();
    } catch (error) {
      if (!(error instanceof UploadError) || ctx.headerSent) throw error;
      if (error.status >= 500) ctx.app.emit('error', error, ctx);
      const { status, headers, body } = toProblem(error);
      ctx.status = status;
      ctx.body = body;
      ctx.set(headers);
    }
  };
}
