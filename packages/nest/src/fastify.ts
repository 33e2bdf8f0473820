import { type FastifyServer, letMultipartThrough, letRawThrough, RAW_ROUTE_CONFIG } from '@filevet/multipart/internal';
import type { HttpAdapterHost } from '@nestjs/core';
import type { Handler } from './controllers.js';

/** What @RouteConfig records. */
const ROUTE_CONFIG = '__fastify_route_config__';

/** Has Fastify leave a body unread for an interceptor. On Express there is nothing to do. */
export function letBodyThrough({ httpAdapter }: HttpAdapterHost, isRaw: boolean): void {
  const server: Partial<FastifyServer> | undefined = httpAdapter?.getInstance();
  if (server?.hasContentTypeParser) (isRaw ? letRawThrough : letMultipartThrough)(server as FastifyServer);
}

/**
 * Tells Fastify that an interceptor reads a route's body, and whether that is the file. It has to come before Nest
 * registers the route.
 */
export function markRoute({ method }: Handler, isRaw: boolean): void {
  const mark = isRaw ? RAW_ROUTE_CONFIG : { filevetRaw: false };
  Reflect.defineMetadata(ROUTE_CONFIG, { ...Reflect.getMetadata(ROUTE_CONFIG, method), ...mark }, method);
}
