import { assertExperimentalDecorator, dtoSupport } from '@filevet/core/internal';
import type { DtoClass } from '@filevet/multipart';
import { dtoRoute } from '@filevet/multipart/internal';
import { UseInterceptors } from '@nestjs/common';
import { bodyClassOf, bodyParameterOf } from './body-parameter.js';
import { FormCheck } from './form-check.js';
import { interceptorFor } from './interceptor.js';
import type { FilevetOptions, PlatformRequest } from './options.js';
import { describeForm } from './swagger.js';

/** Options of `@FileForm`. */
export interface FileFormOptions<Request = PlatformRequest> extends FilevetOptions<Request> {
  /** The DTO class. Default: the declared type of the `@Body()` parameter, which needs `emitDecoratorMetadata`. */
  readonly dto?: DtoClass;
  /** The validation groups of your `ValidationPipe`. Their rules are then also checked while the body is arriving. */
  readonly groups?: string[];
}

/**
 * Reads a multipart form, including its files, into the `@Body()` DTO. The `ValidationPipe` then validates the DTO.
 * Even without that pipe, files are checked and a missing required file is refused.
 * @example
 * class ProfileController {
 *   @Post() @FileForm()
 *   save(@Body() profile: ProfileDto) {}
 * }
 */
export function FileForm<Request = PlatformRequest>(options: FileFormOptions<Request> = {}): MethodDecorator {
  return (prototype, method, descriptor) => {
    assertExperimentalDecorator(method);
    const body = bodyParameterOf(prototype, method);
    const { dto = dtoOf(prototype, method), groups, ...own } = options;
    describeForm(descriptor.value as object, dto);
    const check = new FormCheck(dtoSupport().formOf(dto, { groups }, false), body !== undefined);
    const interceptor = interceptorFor(
      own as FilevetOptions<unknown>,
      (upload) => dtoRoute(upload, dto, { groups }, false),
      check,
    );
    if (body) body.pipes = [...body.pipes, check];
    return UseInterceptors(interceptor)(prototype, method, descriptor);
  };
}

function dtoOf(prototype: object, method: string | symbol): DtoClass {
  const type = bodyClassOf(prototype, method);
  if (type) return type;
  throw new TypeError(
    `@FileForm() on ${prototype.constructor.name}.${String(method)} found no DTO. Give it a @Body() parameter whose type is a class, or pass { dto }.`,
  );
}
