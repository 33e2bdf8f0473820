import { followRequest, foreignFiles, removeForeign } from '@filevet/multipart/internal';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { exchangeOf } from './exchange.js';

/** Files that the pipe or the validator was given. Routes that use neither keep their files, whatever happens. */
const entrusted = new WeakSet<object>();

export function entrust(value: unknown): void {
  for (const { upload } of foreignFiles(value)) if (typeof upload === 'object') entrusted.add(upload);
}

/** A pipe cannot see the request, so this removes what Nest's own interceptors stored when any later step refuses. */
export class CleanupInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const { request, response } = exchangeOf(context);
    followRequest(request, response);
    return next.handle().pipe(
      catchError(async (error) => {
        const { file, files } = request;
        // With @fastify/multipart these two are methods.
        const uploads = foreignFiles([file, files].filter((value) => typeof value === 'object'));
        // Pipes run side by side, so the file's own may not have begun when another fails.
        if (uploads.length > 0) await new Promise(setImmediate);
        if (uploads.some(({ upload }) => entrusted.has(upload))) await removeForeign(uploads);
        throw error;
      }),
    );
  }
}
