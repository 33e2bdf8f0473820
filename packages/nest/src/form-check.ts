import { AsyncLocalStorage } from 'node:async_hooks';
import { type Issue, UploadError } from '@filevet/core';
import type { DtoForm } from '@filevet/core/internal';
import { isObject } from '@filevet/core/internal';
import type { CallHandler, ExecutionContext, NestInterceptor, PipeTransform } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { acceptLanguageOf, type HttpContext, httpContextOf, settingsOfRequest } from './http-context.js';
import { exceptionFor, setHeadersOf } from './http-exception.js';

/** Set only for a request that is to be refused, since a copy of its body cannot be traced to it. */
const refusing = new AsyncLocalStorage<() => Promise<void>>();

/**
 * Refuses a form that lacks a required file, or has text that did not convert, where no `ValidationPipe` does. As the
 * last pipe of the body it runs after that one, whose answer applications rely on. A `ValidationPipe` whose options
 * may excuse the file always hands on a copy of the body.
 */
export class FormCheck implements NestInterceptor, PipeTransform {
  private readonly asReceived = new WeakMap<object, HttpContext>();

  constructor(
    private readonly form: DtoForm,
    private readonly hasBodyParameter: boolean,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const http = httpContextOf(context);
    const { request } = http;
    const unconverted = this.form.unconverted(request.body);
    if (!this.hasBodyParameter) await refuse([...(await this.form.missing(request.body)), ...unconverted], http);
    // No body at all could not be told from its copy. The `ValidationPipe` too takes it for an empty one.
    else if (!isObject(request.body) && (await this.form.missing({})).length > 0) request.body = {};
    if (isObject(request.body)) this.asReceived.set(request.body, http);
    if (unconverted.length === 0) return next.handle();
    return refusing.run(
      () => refuse(unconverted, http),
      () => next.handle(),
    );
  }

  async transform(body: unknown): Promise<unknown> {
    const http = isObject(body) && this.asReceived.get(body);
    if (http) await refuse(await this.form.missing(body), http);
    await refusing.getStore()?.();
    return body;
  }
}

async function refuse(issues: readonly Issue[], http: HttpContext): Promise<void> {
  if (issues.length === 0) return;
  const error = new UploadError(issues);
  const settings = settingsOfRequest(http);
  settings?.localizer.error(error, acceptLanguageOf(http));
  setHeadersOf(error, http.response);
  throw await exceptionFor(error, settings?.exceptionFactory);
}
