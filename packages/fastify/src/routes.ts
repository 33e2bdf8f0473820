import { RAW_ROUTE_CONFIG, wasLetThrough } from '@filevet/multipart/internal';
import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { BODY_KIND, type MarkedHook } from './marks.js';

const WRONG_PLACES = ['onRequest', 'preParsing', 'handler', 'preSerialization', 'onSend', 'onResponse'] as const;

const NO_HOOK = 'This route takes no multipart form, since it has no upload hook.';

const kindsIn = (hooks: unknown): string[] => [hooks].flat().flatMap((hook) => (hook as MarkedHook)?.[BODY_KIND] ?? []);

/** Throws if a route has an upload hook where it cannot work, and makes sure that no form passes the route unread. */
export function prepareRoute(route: RouteOptions): void {
  const { method, url, schema, preValidation, preHandler = [] } = route;
  const tooLate = schema?.body ? (['preHandler'] as const) : [];
  const place = [...WRONG_PLACES, ...tooLate].find((name) => kindsIn(route[name]).length > 0);
  if (place) throw new TypeError(`${method} ${url} has filevet's upload hook as ${place}. Give it as preValidation.`);
  // A route that Nest has marked is read by its interceptor.
  if (method === 'GET' || method === 'HEAD' || 'filevetRaw' in (route.config ?? {})) return;
  if (kindsIn([preValidation, preHandler].flat()).includes('raw'))
    route.config = { ...route.config, ...RAW_ROUTE_CONFIG };
  route.preHandler = [preHandler, refuseUnreadForm].flat();
}

/** A route with no upload hook keeps the 415 that it would give without the plugin, so that no file vanishes. */
function refuseUnreadForm(request: FastifyRequest, _reply: FastifyReply, done: (error?: Error) => void): void {
  const isUnread = wasLetThrough(request) && !request.upload && !request.raw.readableDidRead && !request.is404;
  done(
    isUnread
      ? Object.assign(new Error(NO_HOOK), { statusCode: 415, code: 'FST_ERR_CTP_INVALID_MEDIA_TYPE' })
      : undefined,
  );
}
