import { toProblem, UploadError } from '@filevet/multipart';
import { serverFault, withoutCause } from '@filevet/multipart/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ANSWERS_REFUSALS, type MarkedRequest } from './marks.js';

const TAKEN_BY_MULTIPART =
  ' @fastify/multipart is registered in this scope, and reads every form if it has attachFieldsToBody.' +
  ' Register it in a scope of its own.';

/**
 * Answers a request that an upload failed, or gives the error for Fastify's error handler. Either way the client is
 * shown nothing of a fault's cause.
 */
export function refuse(thrown: unknown, request: FastifyRequest, reply: FastifyReply): Error | undefined {
  // Fastify sends the message of any error, such as one from a `fileFilter` or a `limits` function.
  const error = isClientError(thrown) ? thrown : serverFault('CHECK_ERROR', thrown);
  if (!(error instanceof UploadError)) return error as Error;
  if (error.code === 'BODY_ALREADY_READ' && 'isMultipart' in request) error.message += TAKEN_BY_MULTIPART;
  if (!error.expose) request.log.error({ err: error }, error.message);
  if (!(request as MarkedRequest)[ANSWERS_REFUSALS]) return withoutCause(error);
  if (error.expose) request.log.info({ code: error.code, field: error.field }, 'upload refused');
  const { status, headers, body } = toProblem(error);
  // As text, so that a response schema for the route's own errors does not trim it.
  if (!reply.sent) reply.code(status).headers(headers).send(JSON.stringify(body));
  return undefined;
}

function isClientError(error: unknown): boolean {
  const { statusCode }: { statusCode?: unknown } = Object(error);
  return typeof statusCode === 'number' && statusCode >= 400 && statusCode < 500;
}
