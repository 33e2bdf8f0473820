import type { Issue, Messages, Rules } from '@filevet/core';
import { type DtoField, reworded, STATUS_OF } from '@filevet/core/internal';
import { plainToInstance } from 'class-transformer';
import { ValidationTypes } from 'class-validator';
import { type Metadata, metadataOf, reporterOf, rulesOf, type Spec, specOf } from './spec.js';

export type DtoClass = new (...args: never[]) => object;

export interface FileField extends DtoField {
  readonly specs: readonly Spec[];
}

/** The properties of one class that take files, or hold further DTOs. */
export interface Layout {
  readonly files: Map<string, FileField>;
  readonly nested: Map<string, Layout>;
}

export interface GroupChoice {
  readonly groups?: string[];
  readonly strictGroups?: boolean;
}

/** `layouts` collects every class that is reached, and lets a DTO hold itself. */
export function layoutOf(dto: DtoClass, choice: GroupChoice, layouts: Map<DtoClass, Layout>): Layout {
  const known = layouts.get(dto);
  if (known) return known;
  const layout: Layout = { files: new Map(), nested: new Map() };
  layouts.set(dto, layout);
  const all = metadataOf(dto);
  const applying = metadataOf(dto, choice.groups, choice.strictGroups);
  for (const property of new Set(all.map(({ propertyName }) => propertyName))) {
    const isOwn = ({ propertyName }: Metadata): boolean => propertyName === property;
    const own = all.filter(isOwn);
    if (own.some(specOf)) layout.files.set(property, fileField(dto, property, own, applying.filter(isOwn)));
    else if (own.some(({ type }) => type === ValidationTypes.NESTED_VALIDATION)) {
      const inner = nestedClass(dto, property);
      if (inner) layout.nested.set(property, layoutOf(inner, choice, layouts));
    }
  }
  return layout;
}

function fileField(dto: DtoClass, property: string, all: Metadata[], applying: Metadata[]): FileField {
  const specs = applying.flatMap((metadata) => specOf(metadata) ?? []);
  const rules = rulesOf(specs);
  const isList =
    designType(dto, property) === Array ||
    all.some((metadata) => specOf(metadata)?.options.each || /^(?:isArray|array)/.test(metadata.name ?? ''));
  return {
    owner: dto.prototype,
    property,
    specs,
    rules: { ...rules, messages: ownMessages(dto, property, specs, rules) },
    isList,
    isOptional: all.some(({ type }) => type === ValidationTypes.CONDITIONAL_VALIDATION),
  };
}

/** A decorator's `message` has to reach the upload engine too, which refuses before class-validator runs. */
function ownMessages(dto: DtoClass, property: string, specs: readonly Spec[], { messages = {} }: Rules): Messages {
  if (specs.every(({ options }) => options.message === undefined)) return messages;
  const wording = (issue: Issue): string => {
    const { message } = reporterOf(specs, issue).options;
    if (message === undefined) return reworded(issue, messages).message;
    const value = { originalname: issue.name, mimetype: issue.detected };
    const text =
      typeof message === 'string'
        ? message
        : message({ targetName: dto.name, property, object: {}, value, constraints: [] });
    return text.replaceAll('$property', property).replaceAll('$target', dto.name);
  };
  const aboutFiles = Object.entries(STATUS_OF).filter(
    ([code, status]) => code === 'NOT_A_FILE' || [413, 415, 422].includes(status),
  );
  return { ...messages, ...Object.fromEntries(aboutFiles.map(([code]) => [code, wording])) };
}

/** class-transformer does not publish what `@Type` said, but shows it by what it makes of an empty object. */
function nestedClass(dto: DtoClass, property: string): DtoClass | undefined {
  let made: unknown;
  try {
    const probe = plainToInstance(
      dto as new () => Record<string, unknown>,
      { [property]: {} },
      { ignoreDecorators: true },
    );
    made = probe[property]?.constructor;
  } catch {
    // The DTO's own constructor or transforms want real data.
  }
  const type = [made, designType(dto, property)].find(
    (one) => typeof one === 'function' && one !== Object && one !== Array,
  );
  return type as DtoClass | undefined;
}

function designType(dto: DtoClass, property: string): unknown {
  const reflect = Reflect as { getMetadata?(key: string, target: object, property: string): unknown };
  return reflect.getMetadata?.('design:type', dto.prototype, property);
}
