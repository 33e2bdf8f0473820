// A form is all text. This gives each field the type that its property declares.

import type { Issue } from '@filevet/core';
import { isObject, type JsonParser, listOf, refusal } from '@filevet/core/internal';
import { nameAt } from './body.js';
import { type DeclaredType, declaredTypeOf } from './declared-type.js';
import type { Layout } from './fields.js';
import { type DtoClass, designType, propertyFor } from './reflection.js';
import { metadataOf } from './spec.js';
import { parseBoolean, parseDate, parseNumber } from './text-values.js';

const MAX_ISSUES = 100;
/** As many as a form may have fields by default. A longer text stays whole, and so is refused. */
const MAX_JOINED_ITEMS = 1000;

/** By the body that they were found in. The text stays where it is, so that class-validator can word the refusal. */
const unconverted = new WeakMap<object, Issue[]>();

export const unconvertedIn = (body: unknown): Issue[] => unconverted.get(body as object) ?? [];

const declaredTypes = new WeakMap<DtoClass, Map<string, DeclaredType | undefined>>();

/** Only the properties of the class are kept, since a client may send any name. */
function typeOfProperty(dto: DtoClass, property: string): DeclaredType | undefined {
  let types = declaredTypes.get(dto);
  if (!types) {
    const names = new Set(metadataOf(dto).map(({ propertyName }) => propertyName));
    types = new Map([...names].map((name) => [name, declaredTypeOf(dto, name)]));
    declaredTypes.set(dto, types);
  }
  if (!types.has(property) && designType(dto.prototype, property)) types.set(property, declaredTypeOf(dto, property));
  return types.get(property);
}

export function valueListsOf({ dto, files }: Layout): string[] {
  return [...new Set(metadataOf(dto).map(({ propertyName }) => propertyName))].filter((property) => {
    const type = files.has(property) ? undefined : typeOfProperty(dto, property);
    return type?.isList && type.kind !== 'object';
  });
}

const isBlank = (value: unknown): boolean => typeof value === 'string' && value.trim() === '';

/** Converts the fields of one body in place. */
export class FormConverter {
  private readonly issues: Issue[] = [];

  constructor(
    private readonly parseJson: JsonParser,
    private readonly isImplicit: boolean,
  ) {}

  convert(body: object, root: Layout): void {
    this.convertObject(body, root, '');
    if (this.issues.length > 0) unconverted.set(body, this.issues);
  }

  private convertObject(object: unknown, layout: Layout, path: string): void {
    if (!isObject(object)) return;
    for (const [key, given] of Object.entries(object)) {
      const field = nameAt(path, key);
      if (Array.isArray(object)) this.convertObject(given, layout, field);
      else this.convertProperty(object, key, layout, field);
    }
  }

  private convertProperty(object: Record<string, unknown>, key: string, layout: Layout, field: string): void {
    const property = propertyFor(layout.dto, key);
    const type = layout.files.has(property) ? undefined : typeOfProperty(layout.dto, property);
    if (!type) return;
    const given = object[key];
    if (isBlank(given)) Reflect.deleteProperty(object, key);
    else if (given !== null) object[key] = type.isList ? this.list(given, type, field) : this.value(given, type, field);
    const inner = layout.nested.get(property);
    if (inner) this.convertObject(object[key], inner, field);
  }

  private list(given: unknown, type: DeclaredType, field: string): unknown[] {
    const items = listOf((typeof given === 'string' ? this.itemsIn(given, type, field) : undefined) ?? given);
    if (type.kind === 'text') return items;
    // `map` keeps the holes of a list whose files are still to be put in by their indexes.
    const filled = items.some(isBlank) ? items.filter((item) => !isBlank(item)) : items;
    return filled.map((item) => this.value(item, type, field));
  }

  /** The items of a list that came as one text: in JSON, or joined with commas as Swagger UI sends them. */
  private itemsIn(text: string, { kind, isCommaFree }: DeclaredType, field: string): unknown {
    // Text such as "[draft]" is no JSON, and is one value.
    if (/^\s*\[/.test(text)) return this.parseJson(field, text);
    if (kind === 'object' && /\}\s*,\s*\{/.test(text)) return this.parseJson(field, `[${text}]`);
    const items = isCommaFree ? text.split(',', MAX_JOINED_ITEMS + 1) : undefined;
    return items && items.length <= MAX_JOINED_ITEMS ? items : undefined;
  }

  private value(given: unknown, type: DeclaredType, field: string): unknown {
    const { kind } = type;
    // A value that came in JSON has its type already. A field that was sent twice is no single value.
    if (typeof given !== 'string' && (kind === 'object' || !isObject(given))) return given;
    const value = typeof given === 'string' ? this.parse(given.trim(), type, field) : undefined;
    if (value !== undefined) return value;
    // The items of a list have one name, and one issue between them.
    if (this.issues.at(-1)?.field !== field && this.issues.length < MAX_ISSUES)
      this.issues.push(refusal(kind === 'object' ? 'INVALID_FIELD.json' : 'INVALID_FIELD', { field }));
    return given;
  }

  private parse(text: string, { kind, isCoerced }: DeclaredType, field: string): unknown {
    if (kind === 'boolean') return parseBoolean(text);
    if (kind === 'number') return parseNumber(text);
    if (kind === 'date') return parseDate(text, isCoerced || this.isImplicit);
    const parsed = this.parseJson(field, text);
    return typeof parsed === 'object' ? parsed : undefined;
  }
}
