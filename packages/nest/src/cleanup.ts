import { filesOf, foreignFiles, liveRequests, removeForeign } from '@filevet/multipart/internal';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { httpContextOf, runInContext, settingsOfRequest } from './http-context.js';
import type { NestSettings } from './options.js';

/** Files that the pipe or the validator was given. Routes that use neither keep their files, whatever happens. */
const markedForCleanup = new WeakSet<object>();

export function markForCleanup(value: unknown): void {
  for (const { upload } of foreignFiles(value)) if (typeof upload === 'object') markedForCleanup.add(upload);
}

/**
 * A pipe cannot see the request. This shows it to ours, and removes what Nest's own interceptors stored when any later
 * step refuses.
 */
export class ModuleInterceptor implements NestInterceptor {
  /** Without `controllers`, it is that of the whole application. */
  constructor(
    private readonly settings: NestSettings,
    private readonly controllers?: ReadonlySet<object>,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http' || this.controllers?.has(context.getClass()) === false) return next.handle();
    const http = httpContextOf(context);
    liveRequests.follow(http.request, http.response);
    // The interceptor of a registered module may have run first.
    const settings = this.controllers ? this.settings : (settingsOfRequest(http) ?? this.settings);
    return runInContext(http, settings, () => next.handle()).pipe(
      catchError(async (error) => {
        const uploads = filesOf(http.request);
        // Pipes run side by side, so the file's own may not have begun when another fails.
        if (uploads.length > 0) await new Promise(setImmediate);
        if (uploads.some(({ upload }) => markedForCleanup.has(upload))) await removeForeign(uploads);
        throw error;
      }),
    );
  }
}
