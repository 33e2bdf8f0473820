import { assertExperimentalDecorator, dtoSupport } from '@filevet/core/internal';
import type { DtoClass, UploadOptions } from '@filevet/multipart';
import { dtoRoute } from '@filevet/multipart/internal';
import { UseInterceptors } from '@nestjs/common';
import { FormCheck } from './form-check.js';
import { interceptorFor } from './interceptor.js';
import type { FilevetOptions, PlatformRequest } from './options.js';
import { describeForm } from './swagger.js';

/** Options of `@FileForm`. */
export interface FileFormOptions<Request = PlatformRequest> extends FilevetOptions<Request> {
  /** Default: the declared type of the `@Body()` parameter, which takes `emitDecoratorMetadata`. */
  readonly dto?: DtoClass;
  /** The groups that the `ValidationPipe` uses, so that their rules too refuse while the body is arriving. */
  readonly groups?: string[];
}

/** Where Nest records a handler's parameters, and its number for `@Body()`. */
const ROUTE_ARGUMENTS = '__routeArguments__';
const BODY = '3:';

interface Parameter {
  readonly index: number;
  readonly data?: unknown;
  pipes: readonly unknown[];
}

/**
 * Reads a multipart form into the `@Body()` DTO, files included, for the `ValidationPipe` to finish. The files are
 * checked, and the required ones insisted on, with or without that pipe.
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
    const { dto = typeOf(body, prototype, method), groups, ...own } = options;
    describeForm(descriptor.value as object, dtoSupport().formOf(dto, {}, true).fields);
    const interceptor = interceptorFor(own as UploadOptions<unknown>, (upload) =>
      dtoRoute(upload, dto, { groups }, false),
    );
    const check = new FormCheck(dtoSupport().formOf(dto, { groups }, false), body !== undefined);
    if (body) body.pipes = [...body.pipes, check];
    return UseInterceptors(interceptor, check)(prototype, method, descriptor);
  };
}

/** The `@Body()` that takes the whole body. */
function bodyParameterOf(prototype: object, method: string | symbol): Parameter | undefined {
  const parameters: Record<string, Parameter> =
    Reflect.getMetadata(ROUTE_ARGUMENTS, prototype.constructor, method) ?? {};
  return Object.entries(parameters).find(([key, { data }]) => key.startsWith(BODY) && data === undefined)?.[1];
}

function typeOf(body: Parameter | undefined, prototype: object, method: string | symbol): DtoClass {
  const type = body && Reflect.getMetadata('design:paramtypes', prototype, method)?.[body.index];
  if (typeof type === 'function' && type !== Object) return type;
  throw new TypeError(
    `@FileForm() on ${prototype.constructor.name}.${String(method)} found no DTO. Give it a @Body() parameter whose type is a class, or pass { dto }.`,
  );
}
