import { toProblem, UploadError } from '@filevet/multipart';
import type { ErrorRequestHandler, Request } from 'express';

/** Options of `problemDetails`. */
export interface ProblemDetailsOptions {
  /** Called for each 5xx error, whose cause is hidden from the client. Default: `console.error`, as in Express. */
  readonly onServerError?: (error: UploadError, req: Request) => void;
}

/**
 * An error handler that answers an `UploadError` with RFC 9457 JSON, and passes other errors on.
 * @example
 * app.use(problemDetails());
 */
export function problemDetails({
  onServerError = (error) => console.error(error),
}: ProblemDetailsOptions = {}): ErrorRequestHandler {
  return (error, req, res, next) => {
    if (!(error instanceof UploadError) || res.headersSent) return next(error);
    if (error.status >= 500) onServerError(error, req);
    const { status, headers, body } = toProblem(error);
    res.status(status).set(headers).json(body);
  };
}
