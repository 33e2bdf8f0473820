import { UploadError } from '@filevet/core';
import type { DtoForm } from '@filevet/core/internal';
import type { CallHandler, ExecutionContext, NestInterceptor, PipeTransform } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { exchangeOf } from './exchange.js';
import { toHttpException } from './http-exception.js';

/**
 * Refuses a form that lacks a required file where no `ValidationPipe` does. As the last pipe of the body, it speaks
 * only after that one has. A `ValidationPipe` whose options may excuse the file always hands on a copy of the body.
 */
export class RequiredFiles implements NestInterceptor, PipeTransform {
  private readonly asReceived = new WeakSet<object>();

  constructor(
    private readonly form: DtoForm,
    private readonly hasBodyParameter: boolean,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { request } = exchangeOf(context);
    if (!this.hasBodyParameter) await this.assertComplete(request.body);
    // No body at all could not be told from its copy. The `ValidationPipe` too takes it for an empty one.
    else if (!isObject(request.body) && (await this.form.missing({})).length > 0) request.body = {};
    if (isObject(request.body)) this.asReceived.add(request.body);
    return next.handle();
  }

  async transform(body: unknown): Promise<unknown> {
    if (isObject(body) && this.asReceived.has(body)) await this.assertComplete(body);
    return body;
  }

  private async assertComplete(body: unknown): Promise<void> {
    const issues = await this.form.missing(body);
    if (issues.length > 0) throw toHttpException(new UploadError(issues));
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
