import { designType } from './reflection.js';

// What @ApiProperty records. Writing it directly keeps @nestjs/swagger out of the dependencies.
const PROPERTY = 'swagger/apiModelProperties';

interface Metadata {
  getMetadata?(key: string, target: object, property: string): { type?: unknown } | undefined;
  defineMetadata?(key: string, value: object, target: object, property: string): void;
}

/** Where an OpenAPI document lists the property, it is the text that is sent, and not the file that it becomes. */
export function describeAsText(prototype: object, property: string): void {
  const reflect = Reflect as Metadata;
  const declared = designType(prototype, property);
  const given = reflect.getMetadata?.(PROPERTY, prototype, property);
  if (given?.type !== undefined && given.type !== declared) return;
  const schema = { type: String, ...(declared === Array && { isArray: true }) };
  reflect.defineMetadata?.(PROPERTY, { ...given, ...schema }, prototype, property);
}
