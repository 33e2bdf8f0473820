import type { DtoClass } from '@filevet/multipart';

/** Where Nest records a handler's parameters, and its number for `@Body()`. */
const ROUTE_ARGUMENTS = '__routeArguments__';
const BODY = '3:';

interface Parameter {
  readonly index: number;
  readonly data?: unknown;
  pipes: readonly unknown[];
}

/** The `@Body()` that takes the whole body. */
export function bodyParameterOf(prototype: object, method: string | symbol): Parameter | undefined {
  const parameters: Record<string, Parameter> =
    Reflect.getMetadata(ROUTE_ARGUMENTS, prototype.constructor, method) ?? {};
  return Object.entries(parameters).find(([key, { data }]) => key.startsWith(BODY) && data === undefined)?.[1];
}

/** The class that this parameter is declared as. */
export function bodyClassOf(prototype: object, method: string | symbol): DtoClass | undefined {
  const body = bodyParameterOf(prototype, method);
  const type = body && Reflect.getMetadata('design:paramtypes', prototype, method)?.[body.index];
  return typeof type === 'function' && type !== Object ? type : undefined;
}
