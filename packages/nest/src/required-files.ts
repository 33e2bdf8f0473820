import { UploadError } from '@filevet/core';
import type { DtoForm } from '@filevet/core/internal';
import type { CallHandler, ExecutionContext, NestInterceptor, PipeTransform } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { acceptLanguageOf, type Exchange, exchangeOf, settingsOfExchange } from './exchange.js';
import { setHeadersOf, toHttpException } from './http-exception.js';

/**
 * Refuses a form that lacks a required file where no `ValidationPipe` does. As the last pipe of the body, it speaks
 * only after that one has. A `ValidationPipe` whose options may excuse the file always hands on a copy of the body.
 */
export class RequiredFiles implements NestInterceptor, PipeTransform {
  private readonly asReceived = new WeakMap<object, Exchange>();

  constructor(
    private readonly form: DtoForm,
    private readonly hasBodyParameter: boolean,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const exchange = exchangeOf(context);
    const { request } = exchange;
    if (!this.hasBodyParameter) await this.assertComplete(request.body, exchange);
    // No body at all could not be told from its copy. The `ValidationPipe` too takes it for an empty one.
    else if (!isObject(request.body) && (await this.form.missing({})).length > 0) request.body = {};
    if (isObject(request.body)) this.asReceived.set(request.body, exchange);
    return next.handle();
  }

  async transform(body: unknown): Promise<unknown> {
    const exchange = isObject(body) && this.asReceived.get(body);
    if (exchange) await this.assertComplete(body, exchange);
    return body;
  }

  private async assertComplete(body: unknown, exchange: Exchange): Promise<void> {
    const issues = await this.form.missing(body);
    if (issues.length === 0) return;
    const error = new UploadError(issues);
    settingsOfExchange(exchange)?.wording.error(error, acceptLanguageOf(exchange));
    setHeadersOf(error, exchange.response);
    throw toHttpException(error);
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
