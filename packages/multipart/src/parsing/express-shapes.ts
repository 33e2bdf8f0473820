import type { IncomingMessage } from 'node:http';

/**
 * Express swaps the prototypes of its request and response, after which V8 gives each a shape of its own, and every
 * first use of a property misses its caches. Reading a body uses dozens. An object that has lost a property is kept
 * as a dictionary, whose shape all requests share. Nothing changes but the order of two keys.
 */
export function shareShapes(request: IncomingMessage & { res?: { req?: unknown } }): void {
  const { res: response } = request;
  if (response?.req !== request) return;
  delete request.res;
  request.res = response;
  delete response.req;
  response.req = request;
}
