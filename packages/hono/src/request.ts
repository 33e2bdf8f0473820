import type { IncomingMessage } from 'node:http';
import { fetchAdapter, nodeAdapter, type RequestAdapter } from '@filevet/multipart/internal';
import type { Context } from 'hono';

/** The request of a context. The user's functions and multer's callbacks get the context itself. */
export async function adapterOf(c: Context): Promise<RequestAdapter> {
  const incoming: IncomingMessage | undefined = c.env?.incoming;
  const { raw, bodyCache } = c.req;
  // Something like a check of a signature has read the bytes. Had it parsed them, it would hold unchecked files.
  const bytes = bodyCache.formData || !bodyCache.arrayBuffer ? undefined : await bodyCache.arrayBuffer;
  const adapter = incoming && isUntouched(raw, incoming) ? nodeAdapter(incoming) : fetchAdapter(raw);
  return {
    ...adapter,
    ...(bytes && { keptBody: Buffer.from(bytes), openBody: () => undefined }),
    context: c,
    request: c,
    address: () => incoming?.socket?.remoteAddress,
    exposeBody: (body) => c.set('body', body),
  };
}

/**
 * Whether Node's own request can be read, which saves making a Fetch request and two streams. @hono/node-server gives
 * a stand-in that holds Node's request, and also a real `Request` once something has asked for its body. Any other
 * request, such as one that a middleware has put in its place, is read as it is.
 */
function isUntouched(request: Request, incoming: IncomingMessage): boolean {
  const held: unknown[] = Object.getOwnPropertySymbols(request).map((key) => Reflect.get(request, key));
  return held.includes(incoming) && !held.some((one) => 'bodyUsed' in Object(one));
}
