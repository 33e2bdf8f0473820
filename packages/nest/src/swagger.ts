import { type DtoField, dtoSupport, formatSize, type Plan, planOf, plansIn } from '@filevet/core/internal';
import type { DtoClass } from '@filevet/multipart';
import type { FieldPlan, Route, Settings } from '@filevet/multipart/internal';
import { bodyClassOf } from './body-parameter.js';
import type { Handler } from './controllers.js';
import { swaggerKnowsEncoding } from './swagger-version.js';

// What the decorators of @nestjs/swagger record. Writing it directly keeps that package out of the dependencies.
const CONSUMES = 'swagger/apiConsumes';
const PARAMETERS = 'swagger/apiParameters';
const EXTRA_MODELS = 'swagger/apiExtraModels';
const SCHEMA = 'swagger/apiSchema';
const PROPERTY = 'swagger/apiModelProperties';
const PROPERTIES = 'swagger/apiModelPropertiesArray';
/** Where its CLI plugin leaves the properties of a class. */
const PLUGIN_PROPERTIES = '_OPENAPI_METADATA_FACTORY';

/** What `@Post` and its kin record, and Nest's numbers for POST, PUT, PATCH and ALL. */
const METHOD = 'method';
const WITH_BODY = [1, 2, 4, 5];

const NO_MODELS: readonly unknown[] = [String, Number, Boolean, Array];

const FORM = 'multipart/form-data';
const FILE = { type: 'string', format: 'binary' };

/** The bodies that were described here. A later application of the same process may have other defaults. */
const ownBodies = new WeakSet<object>();
/** The same for descriptions, which a subclass with other rules inherits. */
const ownDescriptions = new Set<string>();

/** Describes the body of a route in the OpenAPI document, unless it has an `@ApiBody`. */
export function describeRoute(handler: Handler, route: Route, settings: Settings): void {
  const { method } = handler;
  if (!WITH_BODY.includes(Reflect.getMetadata(METHOD, method))) return;
  const parameters: { in?: string }[] = Reflect.getMetadata(PARAMETERS, method) ?? [];
  const others = parameters.filter((one) => !ownBodies.has(one));
  if (others.some((one) => one.in === 'body')) return;
  const body = { in: 'body', required: true, ...bodyOf(handler, route, settings) };
  ownBodies.add(body);
  Reflect.defineMetadata(PARAMETERS, [...others, body], method);
  defaultConsumes(method, [route.raw ? 'application/octet-stream' : FORM]);
}

/** Makes a route a multipart form, and the file properties of its DTO file inputs. */
export function describeForm(method: object, dto: DtoClass): void {
  const { fields } = dtoSupport().formOf(dto, {}, true);
  const fitsJson = fields.some((one) => one.takesDataUrl) && fields.every((one) => one.takesDataUrl || one.isOptional);
  defaultConsumes(method, fitsJson ? [FORM, 'application/json'] : [FORM]);
  for (const field of fields) describeProperty(field);
}

function defaultConsumes(method: object, types: string[]): void {
  if (!Reflect.hasMetadata(CONSUMES, method)) Reflect.defineMetadata(CONSUMES, types, method);
}

function describeProperty({ owner, property, rules, isList, isOptional, takesDataUrl }: DtoField): void {
  const listed: string[] = Reflect.getMetadata(PROPERTIES, owner) ?? [];
  Reflect.defineMetadata(PROPERTIES, [...new Set([...listed, `:${property}`])], owner);
  const file = takesDataUrl ? { type: 'string' } : FILE;
  // Only the property's own rules, since routes with other options may share the class.
  const limits = limitsText(planOf(rules), ({ maxSize }) => maxSize);
  const description = [takesDataUrl ? 'A data URL, or base64.' : '', limits].join(' ').trim();
  ownDescriptions.add(description);
  const { description: earlier = '', ...given } = Reflect.getMetadata(PROPERTY, owner, property) ?? {};
  const kept = earlier === '' || ownDescriptions.has(earlier) ? description : earlier;
  const described = {
    required: !isOptional,
    ...(kept && { description: kept }),
    ...given,
    ...(isList ? { type: 'array', items: file, isArray: false } : file),
  };
  Reflect.defineMetadata(PROPERTY, described, owner, property);
}

function bodyOf({ prototype, name, method }: Handler, route: Route, settings: Settings): object {
  if (route.dto) {
    describeForm(method, route.dto);
    return { type: route.dto, ...encodingOf(route.dto) };
  }
  // A route that names no field takes any name.
  const fields = [...(route.named ?? [['files', route.targetFor('files')?.field as FieldPlan] as const])];
  const properties = Object.fromEntries(fields.map(([key, field]) => [key, schemaOf(field, settings)]));
  const required = fields.filter(([, { minCount }]) => minCount > 0).map(([key]) => key);
  if (route.raw) return { type: String, schema: properties.files, required: required.length > 0 };
  const dto = bodyClassOf(prototype, name);
  const schema = {
    type: 'object',
    ...(dto && !NO_MODELS.includes(dto) && { allOf: [referenceTo(dto, method)] }),
    properties,
    ...(required.length > 0 && { required }),
  };
  // `@ApiBody({ schema })` records this type too.
  return { type: String, schema };
}

function schemaOf({ fixed, isFixed, minCount, maxCount }: FieldPlan, { options, limitsFor }: Settings): object {
  // What depends on the request is not known here.
  const limits = typeof options.limits === 'function' ? undefined : limitsFor(undefined);
  const sizeOf = (plan: Plan): number => (limits && 'fileSize' in limits ? limits.fileSize(plan) : plan.maxSize);
  const description = isFixed && limitsText(fixed, sizeOf);
  const list = {
    type: 'array',
    items: FILE,
    ...(minCount > 0 && { minItems: minCount }),
    ...(Number.isFinite(maxCount) && { maxItems: maxCount }),
  };
  return { ...(maxCount === 1 ? FILE : list), ...(description && { description }) };
}

/** Such as "Allowed: JPEG, PNG. At most 5 MB." */
function limitsText(plan: Plan, sizeOf: (plan: Plan) => number): string {
  const sizes = plansIn(plan).map(sizeOf);
  const largest = Math.max(...sizes);
  const types = plan.allow ? `Allowed: ${plan.allow.labels.join(', ')}.` : '';
  if (!Number.isFinite(largest)) return types;
  const exception = sizes.some((size) => size < largest) ? ', and less for some types' : '';
  return `${types} At most ${formatSize(largest)}${exception}.`.trim();
}

/** An explicit body puts the `@Body()` class out of the document, so it is brought back as an extra model. */
function referenceTo(dto: DtoClass, method: object): object {
  Reflect.defineMetadata(
    EXTRA_MODELS,
    [...new Set([...(Reflect.getMetadata(EXTRA_MODELS, method) ?? []), dto])],
    method,
  );
  return { $ref: `#/components/schemas/${Reflect.getOwnMetadata(SCHEMA, dto)?.at(-1)?.name ?? dto.name}` };
}

/** Swagger UI joins a list with commas, unless it is told to repeat the field. */
function encodingOf(dto: DtoClass): object | undefined {
  const listed: string[] = Reflect.getMetadata(PROPERTIES, dto.prototype) ?? [];
  const fromPlugin: object = Reflect.get(dto, PLUGIN_PROPERTIES)?.call(dto) ?? {};
  const lists = dtoSupport()
    .formOf(dto, {}, true)
    .valueLists.filter((name) => listed.includes(`:${name}`) || name in fromPlugin);
  if (lists.length === 0 || !swaggerKnowsEncoding()) return undefined;
  return { encoding: Object.fromEntries(lists.map((name) => [name, { style: 'form', explode: true }])) };
}
