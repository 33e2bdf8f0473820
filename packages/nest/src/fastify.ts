import type { HttpAdapterHost } from '@nestjs/core';

interface FastifyLike {
  hasContentTypeParser?(type: RegExp): boolean;
  addContentTypeParser?(
    type: RegExp,
    parser: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void;
}

/** A pattern, so that @fastify/multipart can still register the plain type for its own routes. */
const MULTIPART = /^multipart\/form-data/;

/** Fastify answers 415 to a type that has no parser. This one leaves the body unread for the interceptor. */
export function letMultipartThrough({ httpAdapter }: HttpAdapterHost): void {
  const server: FastifyLike | undefined = httpAdapter?.getInstance();
  if (server?.hasContentTypeParser?.(MULTIPART) === false) {
    server.addContentTypeParser?.(MULTIPART, (_request, _body, done) => done(null));
  }
}
