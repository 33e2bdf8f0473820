import { problemResponse, UploadError } from '@filevet/multipart';
import { withoutCause } from '@filevet/multipart/internal';
import { HTTPException } from 'hono/http-exception';

/**
 * An `UploadError` as Hono handles it: an `HTTPException` whose response is the problem details. It is still an
 * `UploadError` to `instanceof`, with the same `code`, `field` and `issues`.
 */
export function toHttpException(error: unknown): unknown {
  if (!(error instanceof UploadError)) return error;
  // Hono logs no HTTPException, and the client is not shown the cause.
  if (!error.expose) console.error(error);
  const { message, stack: _stack, cause: _cause, ...own } = Object.getOwnPropertyDescriptors(withoutCause(error));
  const options = { message: message.value, res: problemResponse(error), cause: error };
  return Object.defineProperties(new HTTPException(error.status as HTTPException['status'], options), own);
}
