import { isObject } from '@filevet/core/internal';
import type { Route } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import type { RequestAdapter } from '../parsing/request-adapter.js';
import type { Outcome } from './outcome.js';
import { receive } from './receive.js';

/**
 * `receive`, with the parts that `TypedMethods` promises. multer leaves them out for a request that is not multipart;
 * here such a request has its parsed body, and empty `files`.
 */
export async function receiveTyped(settings: Settings, route: Route, adapter: RequestAdapter): Promise<Outcome> {
  const outcome = await receive(settings, route, adapter);
  if (route.raw || 'body' in outcome.result) return outcome;
  const empty = await route.shape(isObject(adapter.parsedBody) ? adapter.parsedBody : {}, [], undefined);
  return { ...outcome, result: { ...empty, ...outcome.result } };
}
