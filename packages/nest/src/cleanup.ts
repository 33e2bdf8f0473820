import { filesOf, followRequest, foreignFiles, removeForeign, type Settings } from '@filevet/multipart/internal';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { exchangeOf, within } from './http-context.js';

/** Files that the pipe or the validator was given. Routes that use neither keep their files, whatever happens. */
const entrusted = new WeakSet<object>();

export function entrust(value: unknown): void {
  for (const { upload } of foreignFiles(value)) if (typeof upload === 'object') entrusted.add(upload);
}

/**
 * A pipe cannot see the request. This shows it to ours, and removes what Nest's own interceptors stored when any later
 * step refuses.
 */
export class ModuleInterceptor implements NestInterceptor {
  constructor(private readonly settings: Settings) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const exchange = exchangeOf(context);
    followRequest(exchange.request, exchange.response);
    return within(exchange, this.settings, () => next.handle()).pipe(
      catchError(async (error) => {
        const uploads = filesOf(exchange.request);
        // Pipes run side by side, so the file's own may not have begun when another fails.
        if (uploads.length > 0) await new Promise(setImmediate);
        if (uploads.some(({ upload }) => entrusted.has(upload))) await removeForeign(uploads);
        throw error;
      }),
    );
  }
}
