import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import type { Issue } from '@filevet/core';
import { provideTranslator } from '@filevet/core/internal';
import { liveRequests } from '@filevet/multipart/internal';
import type { ExecutionContext } from '@nestjs/common';
import type { NestSettings, PlatformRequest } from './options.js';

/** The platform's request, and Node's own response under the platform's. */
export interface HttpContext {
  readonly request: PlatformRequest;
  readonly response: ServerResponse;
}

export function httpContextOf(context: ExecutionContext): HttpContext {
  const http = context.switchToHttp();
  const response = http.getResponse<ServerResponse & { readonly raw?: ServerResponse }>();
  return { request: http.getRequest(), response: response.raw ?? response };
}

/** Undefined until some option needs it, since it slows every promise of the process on older Nodes. */
let current: AsyncLocalStorage<HttpContext> | undefined;

/** The settings of the last interceptor of ours that a request went through. */
const settingsByRequest = new WeakMap<object, NestSettings>();

/** From now on, pipes and decorators can tell which request they are working for. */
export function trackHttpContexts(): void {
  current ??= new AsyncLocalStorage();
  provideTranslator(translateForDecorator);
}

/** Runs the rest of a request, under the settings of a module or a route. */
export function runInContext<Result>(http: HttpContext, settings: NestSettings, rest: () => Result): Result {
  settingsByRequest.set(http.request, settings);
  if ((settings.options.locales || settings.exceptionFactory) && !current) trackHttpContexts();
  return current ? current.run(http, rest) : rest();
}

/** The request that a pipe's value belongs to, if an interceptor of ours saw it or the value holds its files. */
export function httpContextFor(value: unknown): HttpContext | undefined {
  return current?.getStore() ?? (liveRequests.requestWith(value) as HttpContext | undefined);
}

export const acceptLanguageOf = ({ request }: HttpContext): string | undefined => request.headers['accept-language'];

export const settingsOfRequest = ({ request }: HttpContext): NestSettings | undefined => settingsByRequest.get(request);

function translateForDecorator(issue: Issue): Issue {
  const http = current?.getStore();
  const settings = http && settingsOfRequest(http);
  if (!settings?.options.locales || !http) return issue;
  const { issues, language } = settings.localizer.issues([issue], acceptLanguageOf(http));
  if (language && !http.response.headersSent) http.response.setHeader('Content-Language', language);
  return issues[0];
}
