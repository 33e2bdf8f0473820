import { AsyncLocalStorage } from 'node:async_hooks';
import { type Issue, UploadError } from '@filevet/core';
import type { DtoForm } from '@filevet/core/internal';
import { isObject } from '@filevet/core/internal';
import type { CallHandler, PipeTransform } from '@nestjs/common';
import { from, mergeAll, type Observable } from 'rxjs';
import { acceptLanguageOf, type HttpContext, settingsOfRequest } from './http-context.js';
import { exceptionFor, setHeadersOf } from './http-exception.js';

/** Set only for a request that is to be refused, since a copy of its body cannot be traced to it. */
const refusing = new AsyncLocalStorage<() => Promise<void>>();

/**
 * Refuses a form that lacks a required file, or has text that did not convert, where no `ValidationPipe` does. As the
 * last pipe of the body it runs after that one, whose answer applications rely on. A `ValidationPipe` whose options
 * may excuse the file always hands on a copy of the body.
 */
export class FormCheck implements PipeTransform {
  private readonly asReceived = new WeakMap<object, HttpContext>();

  constructor(
    private readonly form: DtoForm,
    private readonly hasBodyParameter: boolean,
  ) {}

  /** Runs the rest of a request whose form has been read. */
  handle(http: HttpContext, next: CallHandler): Observable<unknown> {
    const { body } = http.request;
    const unconverted = this.form.unconverted(body);
    const isLeftToPipes = this.hasBodyParameter && isObject(body) && unconverted.length === 0;
    if (!isLeftToPipes) return from(this.checkFirst(http, unconverted, next)).pipe(mergeAll());
    this.asReceived.set(body, http);
    return next.handle();
  }

  async transform(body: unknown): Promise<unknown> {
    const http = isObject(body) && this.asReceived.get(body);
    if (http) await refuse(await this.form.missing(body), http);
    const refusal = refusing.getStore();
    if (refusal) await refusal();
    return body;
  }

  private async checkFirst(
    http: HttpContext,
    unconverted: readonly Issue[],
    next: CallHandler,
  ): Promise<Observable<unknown>> {
    const { request } = http;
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
}

async function refuse(issues: readonly Issue[], http: HttpContext): Promise<void> {
  if (issues.length === 0) return;
  const error = new UploadError(issues);
  const settings = settingsOfRequest(http);
  settings?.localizer.error(error, acceptLanguageOf(http));
  setHeadersOf(error, http.response);
  throw await exceptionFor(error, settings?.exceptionFactory);
}
