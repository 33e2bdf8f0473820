import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import type { Issue } from '@filevet/core';
import { provideTranslator } from '@filevet/core/internal';
import { liveRequestWith, type Settings } from '@filevet/multipart/internal';
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options.js';

/** The platform's request, and Node's own response under the platform's. */
export interface Exchange {
  readonly request: PlatformRequest;
  readonly response: ServerResponse;
}

export function exchangeOf(context: ExecutionContext): Exchange {
  const http = context.switchToHttp();
  const response = http.getResponse<ServerResponse & { readonly raw?: ServerResponse }>();
  return { request: http.getRequest(), response: response.raw ?? response };
}

/** Undefined until some option needs it, since it slows every promise of the process on older Nodes. */
let current: AsyncLocalStorage<Exchange> | undefined;

/** The settings of the last interceptor of ours that a request went through. */
const settingsByRequest = new WeakMap<object, Settings>();

/** From now on, pipes and decorators can tell which request they are working for. */
export function trackExchanges(): void {
  current ??= new AsyncLocalStorage();
  provideTranslator(translateForDecorator);
}

/** Runs the rest of a request, under the settings of a module or a route. */
export function within<Result>(exchange: Exchange, settings: Settings, rest: () => Result): Result {
  settingsByRequest.set(exchange.request, settings);
  if (settings.options.locales && !current) trackExchanges();
  return current ? current.run(exchange, rest) : rest();
}

/** The request that a pipe's value belongs to, if an interceptor of ours saw it or the value holds its files. */
export function exchangeFor(value: unknown): Exchange | undefined {
  return current?.getStore() ?? (liveRequestWith(value) as Exchange | undefined);
}

export const acceptLanguageOf = ({ request }: Exchange): string | undefined => request.headers['accept-language'];

export const settingsOfExchange = ({ request }: Exchange): Settings | undefined => settingsByRequest.get(request);

function translateForDecorator(issue: Issue): Issue {
  const exchange = current?.getStore();
  const settings = exchange && settingsOfExchange(exchange);
  if (!settings?.options.locales || !exchange) return issue;
  const { issues, language } = settings.wording.issues([issue], acceptLanguageOf(exchange));
  if (language && !exchange.response.headersSent) exchange.response.setHeader('Content-Language', language);
  return issues[0];
}
