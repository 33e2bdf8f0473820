import type { ServerResponse } from 'node:http';
import { toProblem, UploadError } from '@filevet/multipart';
import { HttpException, Logger } from '@nestjs/common';
import type { ExceptionFactory } from './options.js';

/** An `UploadError` as Nest answers it: the problem details, with the `statusCode` and `message` that Nest clients read. */
export function toHttpException(error: unknown): unknown {
  if (!(error instanceof UploadError)) return error;
  // Nest logs no HttpException, and the client is not shown the cause.
  if (error.status >= 500) new Logger('filevet').error(error.message, (error.cause as Error | undefined)?.stack);
  const { status, body } = toProblem(error);
  return new HttpException({ ...body, statusCode: status, message: body.detail }, status, { cause: error });
}

/** What is thrown for an error: the application's own exception if it is a refusal, or else `toHttpException`'s. */
export async function exceptionFor(error: unknown, factory: ExceptionFactory | undefined): Promise<unknown> {
  const own = error instanceof UploadError && error.expose ? await factory?.(error) : undefined;
  return own ?? toHttpException(error);
}

/** An `HttpException` carries no headers, so `Retry-After` and `Content-Language` go straight to the response. */
export function setHeadersOf(error: unknown, response: ServerResponse): void {
  if (!(error instanceof UploadError) || response.headersSent) return;
  const { headers } = toProblem(error);
  for (const name of ['Retry-After', 'Content-Language']) if (name in headers) response.setHeader(name, headers[name]);
}
