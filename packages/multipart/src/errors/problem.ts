import { type Issue, UploadError } from '@filevet/core';
import { summaryOf } from '@filevet/core/internal';

/** The JSON body of an error response (RFC 9457), with the error's code, field and issues. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly code: string;
  readonly field?: string;
  readonly issues: readonly Issue[];
}

/** An HTTP error response that any framework can send. */
export interface Problem {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: ProblemDetails;
}

/**
 * Turns an error into an HTTP status, headers and body. The cause of a server error is never included.
 * @example
 * const { status, headers, body } = toProblem(error);
 */
export function toProblem(error: UploadError): Problem {
  const { status, code, field, issues } = error;
  const detail = summaryOf(issues);
  return {
    status,
    headers: {
      'Content-Type': 'application/problem+json; charset=utf-8',
      'X-Content-Type-Options': 'nosniff',
      ...headersOf(error),
    },
    body: { type: 'about:blank', title: titleOf(status), status, detail, code, field, issues },
  };
}

/**
 * `toProblem` as a Fetch `Response`.
 * @example
 * if (error instanceof UploadError) return problemResponse(error);
 */
export function problemResponse(error: UploadError): Response {
  const { status, headers, body } = toProblem(error);
  return new Response(JSON.stringify(body), { status, headers });
}

/** The default error handlers of Express, Koa and Fastify send an error's `headers`. */
export function withHeaders(error: unknown): unknown {
  if (error instanceof UploadError && !('headers' in error))
    Reflect.defineProperty(error, 'headers', { value: headersOf(error), configurable: true, writable: true });
  return error;
}

/** Asked for late, since a Fetch handler has no other use for node:http. */
function titleOf(status: number): string {
  return process.getBuiltinModule?.('node:http')?.STATUS_CODES[status] ?? 'Error';
}

function headersOf({ issues: [{ retryAfter }], language }: UploadError): Record<string, string> {
  return {
    ...(retryAfter !== undefined && { 'Retry-After': String(retryAfter) }),
    ...(language !== undefined && { 'Content-Language': language }),
  };
}
