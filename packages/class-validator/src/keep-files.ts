import { isFileLike, listOf } from '@filevet/core/internal';
import { Type, type TypeHelpOptions } from 'class-transformer';

/**
 * Makes class-transformer hand a property's files over as they are. It copies a value in depth before any
 * `@Transform` sees it, so the one place to step in is the function that it asks for the value's type.
 */
export function keepFiles(prototype: object, property: string): void {
  const reflect = Reflect as { getMetadata?: unknown };
  // `Type` calls this without asking whether reflect-metadata is loaded.
  const lacksMetadata = reflect.getMetadata === undefined;
  if (lacksMetadata) reflect.getMetadata = () => undefined;
  Type(pinFiles)(prototype, property);
  if (lacksMetadata) Reflect.deleteProperty(Reflect, 'getMetadata');
}

function pinFiles(help?: TypeHelpOptions): BooleanConstructor | ObjectConstructor {
  const value = help?.object?.[help.property];
  if (!help?.newObject || !listOf(value).some(isFileLike)) return Object;
  const { newObject, property } = help;
  const settle = (): void => {
    Object.defineProperty(newObject, property, { value, enumerable: true, writable: true, configurable: true });
  };
  // The copy that class-transformer goes on to assign is dropped, and as a Boolean it costs nothing to make.
  Object.defineProperty(newObject, property, { get: () => value, set: settle, enumerable: true, configurable: true });
  return Boolean;
}
