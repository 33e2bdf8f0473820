import type { ServerResponse } from 'node:http';
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options.js';

/** The platform's request, and Node's own response under the platform's. */
export function exchangeOf(context: ExecutionContext): { request: PlatformRequest; response: ServerResponse } {
  const http = context.switchToHttp();
  const response = http.getResponse<ServerResponse & { readonly raw?: ServerResponse }>();
  return { request: http.getRequest(), response: response.raw ?? response };
}
