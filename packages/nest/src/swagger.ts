import type { DtoField } from '@filevet/core/internal';

// What @ApiConsumes and @ApiProperty record. Writing it directly keeps @nestjs/swagger out of the dependencies.
const CONSUMES = 'swagger/apiConsumes';
const PROPERTY = 'swagger/apiModelProperties';
const PROPERTIES = 'swagger/apiModelPropertiesArray';

/** Makes a route a multipart form in the OpenAPI document, with its files as file inputs. */
export function describeForm(handler: object, fields: readonly DtoField[]): void {
  if (!Reflect.hasMetadata(CONSUMES, handler)) Reflect.defineMetadata(CONSUMES, ['multipart/form-data'], handler);
  for (const { owner, property, isList, isOptional } of fields) {
    const listed: string[] = Reflect.getMetadata(PROPERTIES, owner) ?? [];
    Reflect.defineMetadata(PROPERTIES, [...new Set([...listed, `:${property}`])], owner);
    const file = { type: 'string', format: 'binary' };
    const schema = isList ? { type: 'array', items: file, isArray: false } : file;
    Reflect.defineMetadata(
      PROPERTY,
      { required: !isOptional, ...Reflect.getMetadata(PROPERTY, owner, property), ...schema },
      owner,
      property,
    );
  }
}
