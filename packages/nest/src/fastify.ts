import type { IncomingHttpHeaders } from 'node:http';
import { type HttpAdapterHost, MetadataScanner, type ModulesContainer } from '@nestjs/core';

interface FastifyRequest {
  readonly raw: { readonly headers: IncomingHttpHeaders };
  readonly routeOptions: { readonly config?: { readonly filevetRaw?: boolean } };
}

interface FastifyLike {
  hasContentTypeParser(type: RegExp | string): boolean;
  addContentTypeParser(
    type: RegExp | string,
    parser: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void;
  addHook(name: 'preParsing' | 'preValidation', hook: (request: FastifyRequest) => Promise<void>): void;
}

/** A pattern, so that @fastify/multipart can still register the plain type for its own routes. */
const MULTIPART = /^multipart\/form-data/;
const UNPARSED = 'application/x-filevet-unparsed';

// What @UseInterceptors and @RouteConfig record.
const INTERCEPTORS = '__interceptors__';
const ROUTE_CONFIG = '__fastify_route_config__';

/** Undefined on Express, and where this type is taken care of. */
function fastifyWithout(type: RegExp | string, { httpAdapter }: HttpAdapterHost): FastifyLike | undefined {
  const server = httpAdapter?.getInstance();
  return server?.hasContentTypeParser?.(type) === false ? server : undefined;
}

/** Fastify answers 415 to a type that has no parser. This one leaves the body unread for the interceptor. */
export function letMultipartThrough(host: HttpAdapterHost): void {
  fastifyWithout(MULTIPART, host)?.addContentTypeParser(MULTIPART, (_request, _body, done) => done(null));
}

/** Tells Fastify which routes have an interceptor. It has to come before Nest registers them. */
export function markRawRoutes(modules: ModulesContainer, interceptor: object): void {
  const has = (target: object): boolean => Reflect.getMetadata(INTERCEPTORS, target)?.includes(interceptor);
  for (const { metatype } of [...modules.values()].flatMap(({ controllers }) => [...controllers.values()])) {
    if (!metatype) continue;
    for (const name of new MetadataScanner().getAllMethodNames(metatype.prototype)) {
      const handler = metatype.prototype[name];
      if (!has(metatype) && !has(handler)) continue;
      Reflect.defineMetadata(
        ROUTE_CONFIG,
        { ...Reflect.getMetadata(ROUTE_CONFIG, handler), filevetRaw: true },
        handler,
      );
    }
  }
}

/**
 * Fastify picks a parser by the type alone, and would read a text or JSON file itself. On the marked routes the type
 * is swapped for as long as it chooses, so that the other routes are left as they were.
 */
export function letRawThrough(host: HttpAdapterHost): void {
  const server = fastifyWithout(UNPARSED, host);
  const declared = new WeakMap<object, string | undefined>();
  server?.addContentTypeParser(UNPARSED, (_request, _body, done) => done(null));
  server?.addHook('preParsing', async ({ raw, routeOptions }) => {
    if (!routeOptions.config?.filevetRaw) return;
    declared.set(raw, raw.headers['content-type']);
    raw.headers['content-type'] = UNPARSED;
  });
  server?.addHook('preValidation', async ({ raw }) => {
    if (declared.has(raw)) raw.headers['content-type'] = declared.get(raw);
  });
}
