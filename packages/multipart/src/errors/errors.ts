import { type IssueCode, UploadError } from '@filevet/core';
import { type IssueDetails, refusal, type SentenceKey, STATUS_OF } from '@filevet/core/internal';
import { withHeaders } from './problem.js';

/** The error that refuses a request in the catalogue's words. */
export function refused(key: SentenceKey, details?: IssueDetails): UploadError {
  return new UploadError(refusal(key, details));
}

export function malformed(why: string): UploadError {
  return new UploadError(refusal('MALFORMED_MULTIPART', {}, { why }));
}

type Fault = 'CHECK_ERROR' | 'TRANSFORM_FAILED' | 'STORAGE_FAILED' | 'COUNTERS_UNAVAILABLE';

/** A failure on the server's side. Its `message` is for the log; the client is shown only its issue. */
export function serverFault(kind: Fault, cause: unknown, field?: string): unknown {
  const { code, status, message } = (cause ?? {}) as { code?: unknown; status?: unknown; message?: unknown };
  // The user's code may refuse with an HTTP error of its own. An HTTP client's error has a status too, and a response.
  const isOwnRefusal = typeof status === 'number' && status >= 400 && status < 500 && isMeantForClient(cause as object);
  if (cause instanceof UploadError || isOwnRefusal) return cause;
  const fault = kind === 'STORAGE_FAILED' && (code === 'ENOSPC' || code === 'EDQUOT') ? 'STORAGE_FULL' : kind;
  const error = new UploadError(refusal(fault, field === undefined ? {} : { field }), {
    cause,
  });
  error.message += ` ${String(message ?? cause)}`;
  return error;
}

/** For error handlers that send any `message`: a fault on the server keeps its own text only as the `cause`. */
export function withoutCause(error: UploadError): UploadError {
  if (error.expose) return error;
  return withHeaders(new UploadError(error.issues, { cause: error, language: error.language })) as UploadError;
}

/** As under multer, whatever fails a request lists the errors of removing its files. */
export function withStorageErrors(error: unknown, storageErrors: readonly unknown[]): unknown {
  const property = { value: storageErrors, configurable: true, writable: true };
  if (typeof error === 'object' && error !== null) Reflect.defineProperty(error, 'storageErrors', property);
  return error;
}

/** http-errors marks such an error with `expose`, Nest with `getStatus`, and Hono with `getResponse`. */
function isMeantForClient(error: { expose?: unknown; getStatus?: unknown; getResponse?: unknown }): boolean {
  return error.expose === true || typeof (error.getStatus ?? error.getResponse) === 'function';
}

/**
 * multer's error class, so that code written for it keeps working. Every refusal is an instance of it.
 * @example
 * callback(new MulterError('LIMIT_UNEXPECTED_FILE', file.fieldname));
 */
export class MulterError extends UploadError {
  constructor(code: string, field?: string) {
    const status = STATUS_OF[code as IssueCode] ?? 400;
    super({ code, status, message: `The upload was refused (${code}).`, ...(field !== undefined && { field }) });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof UploadError && value.status < 500;
  }
}
