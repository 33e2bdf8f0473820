import { dtoSupport } from '@filevet/core/internal';
import type { DtoClass, UploadOptions } from '@filevet/multipart';
import { dtoRoute } from '@filevet/multipart/internal';
import { UseInterceptors } from '@nestjs/common';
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

/**
 * Reads a multipart form into the `@Body()` DTO, files included, for the `ValidationPipe` to finish.
 * @example
 * class ProfileController {
 *   @Post() @FileForm()
 *   save(@Body() profile: ProfileDto) {}
 * }
 */
export function FileForm<Request = PlatformRequest>(options: FileFormOptions<Request> = {}): MethodDecorator {
  return (prototype, method, descriptor) => {
    const { dto = bodyTypeOf(prototype, method), groups, ...own } = options;
    describeForm(descriptor.value as object, dtoSupport().formOf(dto, {}, true).fields);
    const interceptor = interceptorFor(own as UploadOptions<unknown>, (upload) =>
      dtoRoute(upload, dto, { groups }, false),
    );
    return UseInterceptors(interceptor)(prototype, method, descriptor);
  };
}

function bodyTypeOf(prototype: object, method: string | symbol): DtoClass {
  const parameters: Record<string, { index: number; data?: unknown }> =
    Reflect.getMetadata(ROUTE_ARGUMENTS, prototype.constructor, method) ?? {};
  const body = Object.entries(parameters).find(([key, { data }]) => key.startsWith(BODY) && data === undefined)?.[1];
  const type = body && Reflect.getMetadata('design:paramtypes', prototype, method)?.[body.index];
  if (typeof type === 'function' && type !== Object) return type;
  throw new TypeError(
    `@FileForm() on ${prototype.constructor.name}.${String(method)} found no DTO. Give it a @Body() parameter whose type is a class, or pass { dto }.`,
  );
}
