import * as classValidator from 'class-validator';
import { asksForList, asksForObject, isNesting } from './fields.js';
import { type DtoClass, defaultOf, designType, hasOwnTransform, probe } from './reflection.js';
import { type Metadata, metadataOf } from './spec.js';

export type ValueKind = 'boolean' | 'number' | 'date' | 'object' | 'text';

/** What a property holds, by its TypeScript type, its `@Type`, its constraints and its default. */
export interface DeclaredType {
  /** Of each item, in a list. */
  readonly kind: ValueKind;
  readonly isList: boolean;
  /** Whether `@Type` has class-transformer convert text, which reads more forms of a date than a form sends. */
  readonly isCoerced: boolean;
  /** Whether no valid item has a comma in it, so that a comma can only stand between two. */
  readonly isCommaFree: boolean;
}

const KIND_OF_CLASS = new Map<unknown, ValueKind>([
  [Boolean, 'boolean'],
  [Number, 'number'],
  [Date, 'date'],
  [String, 'text'],
]);

const KIND_OF_CONSTRAINT: readonly [RegExp, ValueKind][] = [
  [/^isBoolean$/, 'boolean'],
  [/^(?:isNumber|isInt|isDivisibleBy|isPositive|isNegative|min|max)$/, 'number'],
  [/^(?:isDate|minDate|maxDate)$/, 'date'],
];

const TAKES_ANY_KIND = /^(?:isDefined|isOptional|is(?:Not)?Empty|isNotIn|notEquals|isInstance|isLatitude|isLongitude)$/;
const LISTS_VALUES = /^(?:isIn|isEnum|equals)$/;

/** Undefined for a property that is given its text as it was sent. */
export function declaredTypeOf(dto: DtoClass, property: string): DeclaredType | undefined {
  const designed = designType(dto.prototype, property);
  if (designed === String || designed === Set || designed === Map) return undefined;
  const own = metadataOf(dto).filter(({ propertyName }) => propertyName === property);
  const isList = designed === Array || own.some((one) => one.each || asksForList(one));
  const kinds = own.flatMap((one) => kindAskedBy(one) ?? []);
  // `@IsDateString() born: Date` is common, and passes only as text.
  if (own.some((one) => kindAskedBy(one) === 'text' && !one.each) || hasOwnTransform(dto, property)) return undefined;
  const coerced = KIND_OF_CLASS.get(probe(dto, property, '1')?.constructor);
  const isCoerced = coerced !== undefined && coerced !== 'text';
  const [asked = isCoerced ? coerced : kindOfDefault(dto, property, own)] = kinds;
  const kind = kinds.includes('text') ? 'text' : (KIND_OF_CLASS.get(designed) ?? asked);
  const isCommaFree = kind === 'number' || kind === 'boolean' || own.some(listsValuesWithoutCommas);
  return kind === 'text' && !isList ? undefined : { kind, isList, isCoerced, isCommaFree };
}

/** The compiler records no type for `isPublic = false`. A constraint of the user's own may be one for a union. */
function kindOfDefault(dto: DtoClass, property: string, own: readonly Metadata[]): ValueKind {
  const isOpen = own.every(({ constraintCls, name = '' }) => !constraintCls || TAKES_ANY_KIND.test(name));
  return (isOpen && KIND_OF_CLASS.get(defaultOf(dto, property)?.constructor)) || 'text';
}

function listsValuesWithoutCommas({ name = '', constraints, each }: Metadata): boolean {
  return each && LISTS_VALUES.test(name) && valuesOf(constraints[0]).every((value) => !String(value).includes(','));
}

function kindAskedBy(metadata: Metadata): ValueKind | undefined {
  const { name = '', constraints } = metadata;
  if (isNesting(metadata) || asksForObject(metadata)) return 'object';
  if (asksForList(metadata) || TAKES_ANY_KIND.test(name)) return undefined;
  if (LISTS_VALUES.test(name)) return kindOfValues(constraints[0]);
  // class-validator exports the name of each of its constraints, and all the others are for strings.
  const isBuiltIn = (Object.values(classValidator) as unknown[]).includes(name);
  return KIND_OF_CONSTRAINT.find(([names]) => names.test(name))?.[1] ?? (isBuiltIn ? 'text' : undefined);
}

/** Of one value, a list or an enum. A numeric enum also maps each number back to its name. */
function valuesOf(given: unknown): unknown[] {
  const isEnum = typeof given === 'object' && given !== null && !Array.isArray(given);
  return isEnum
    ? Object.entries(given).flatMap(([key, value]) => (Number.isNaN(Number(key)) ? value : []))
    : [given].flat();
}

function kindOfValues(given: unknown): ValueKind | undefined {
  const kinds = valuesOf(given).flatMap((value) => KIND_OF_CLASS.get(value?.constructor) ?? []);
  return kinds.includes('text') ? 'text' : kinds[0];
}
