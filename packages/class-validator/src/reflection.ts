// What the compiler and class-transformer have recorded about a DTO's property.
/// <reference path="./class-transformer-storage.d.ts" />
import { plainToInstance, Transform, TransformationType } from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';

export type DtoClass = new (...args: never[]) => object;

/** Text that any transform which parses, trims or recases would change. */
const SAMPLES = ['true', '1', '', ' A,b ', '{}', '[]'];

/** Undefined without `emitDecoratorMetadata`. A union or an interface is `Object`. */
export function designType(prototype: object, property: string): unknown {
  const reflect = Reflect as { getMetadata?(key: string, target: object, property: string): unknown };
  return reflect.getMetadata?.('design:type', prototype, property);
}

/** class-transformer does not publish what `@Type` and `@Transform` said, but shows it by what it makes of a value. */
export function probe(dto: DtoClass, property: string, value: unknown): unknown {
  try {
    const plain = { [property]: value };
    return plainToInstance(dto as new () => Record<string, unknown>, plain, { ignoreDecorators: true })[property];
  } catch {
    // The DTO's own constructor or transforms want real data.
    return undefined;
  }
}

/** What the property holds when no field is sent for it. */
export function defaultOf(dto: DtoClass, property: string): unknown {
  try {
    return Reflect.get(new dto(), property);
  } catch {
    return undefined;
  }
}

/** Whether the property has a `@Transform` that runs when a body becomes an instance. */
export function hasOwnTransform(dto: DtoClass, property: string): boolean {
  return isStorageShared()
    ? isTransformStored(dto, property)
    : SAMPLES.some((text) => probe(dto, property, text) !== text);
}

/** The property that `@Expose({ name })` fills from a field, or else the field's own name. */
export function propertyFor(dto: DtoClass, field: string): string {
  return defaultMetadataStorage.findExposeMetadataByCustomName(dto, field)?.propertyName ?? field;
}

const isTransformStored = (dto: DtoClass, property: string): boolean =>
  defaultMetadataStorage.findTransformMetadatas(dto, property, TransformationType.PLAIN_TO_CLASS).length > 0;

let isShared: boolean | undefined;

/** A bundler may give the application the ESM build of class-transformer, which has a storage of its own. */
function isStorageShared(): boolean {
  if (isShared === undefined) {
    class Trial {}
    Transform(({ value }) => value)(Trial.prototype, 'trial');
    isShared = isTransformStored(Trial, 'trial');
  }
  return isShared;
}
