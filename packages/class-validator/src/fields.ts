import type { Issue, Messages, Rules } from '@filevet/core';
import { type DtoField, reworded, STATUS_OF } from '@filevet/core/internal';
import { ValidationTypes } from 'class-validator';
import { type DtoClass, designType, probe } from './reflection.js';
import {
  fieldOptionsOf,
  type Metadata,
  metadataOf,
  reporterOf,
  rulesOf,
  type Spec,
  specOf,
  takesDataUrl,
} from './spec.js';

export interface FileField extends DtoField {
  readonly specs: readonly Spec[];
}

/** The properties of one class that take files, or hold further DTOs. */
export interface Layout {
  readonly dto: DtoClass;
  readonly files: Map<string, FileField>;
  readonly nested: Map<string, Layout>;
  /** Those that hold an object or a list, which a part in JSON can fill. */
  readonly structured: Set<string>;
}

export interface GroupChoice {
  readonly groups?: string[];
  readonly strictGroups?: boolean;
}

/** `layouts` collects every class that is reached, and lets a DTO hold itself. */
export function layoutOf(dto: DtoClass, choice: GroupChoice, layouts: Map<DtoClass, Layout>): Layout {
  const known = layouts.get(dto);
  if (known) return known;
  const layout: Layout = { dto, files: new Map(), nested: new Map(), structured: new Set() };
  layouts.set(dto, layout);
  const all = metadataOf(dto);
  const applying = metadataOf(dto, choice.groups, choice.strictGroups);
  for (const property of new Set(all.map(({ propertyName }) => propertyName))) {
    const isOwn = ({ propertyName }: Metadata): boolean => propertyName === property;
    const own = all.filter(isOwn);
    if (own.some(specOf)) {
      layout.files.set(property, fileField(dto, property, own, applying.filter(isOwn)));
      continue;
    }
    const inner = own.some(isNesting) && nestedClass(dto, property);
    if (inner) layout.nested.set(property, layoutOf(inner, choice, layouts));
    const isStructured = own.some(
      (metadata) => isNesting(metadata) || asksForList(metadata) || asksForObject(metadata),
    );
    if (isStructured && !parsesText(dto, property)) layout.structured.add(property);
  }
  return layout;
}

export const isNesting = ({ type }: Metadata): boolean => type === ValidationTypes.NESTED_VALIDATION;
export const asksForList = ({ name = '' }: Metadata): boolean => /^(?:isArray|array)/.test(name);
export const asksForObject = ({ name }: Metadata): boolean => name === 'isObject' || name === 'isNotEmptyObject';

function fileField(dto: DtoClass, property: string, all: Metadata[], applying: Metadata[]): FileField {
  const specs = applying.flatMap((metadata) => specOf(metadata) ?? []);
  const everySpec = all.flatMap((metadata) => specOf(metadata) ?? []);
  const rules = rulesOf(specs);
  const isList =
    designType(dto.prototype, property) === Array ||
    all.some(asksForList) ||
    everySpec.some(({ options, fieldOptions }) => options.each || (fieldOptions.minCount ?? 0) > 1);
  return {
    owner: dto.prototype,
    property,
    specs,
    rules: { ...rules, messages: ownMessages(dto, property, specs, rules) },
    // `@TransformFile` is in no group, and must not fall away when groups are chosen.
    options: fieldOptionsOf(everySpec.filter((spec) => specs.includes(spec) || spec.name === 'transformFile')),
    takesDataUrl: takesDataUrl(everySpec),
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
    ([code, status]) =>
      ['FILE_REQUIRED', 'NOT_A_FILE', 'INVALID_BASE64'].includes(code) || [413, 415, 422].includes(status),
  );
  return { ...messages, ...Object.fromEntries(aboutFiles.map(([code]) => [code, wording])) };
}

/** A `@Transform` that calls `JSON.parse` would throw on what is parsed already. */
function parsesText(dto: DtoClass, property: string): boolean {
  const takes = (value: unknown): boolean => probe(dto, property, value) instanceof Object;
  return (takes('{}') || takes('[]')) && !takes({}) && !takes([{}]);
}

function nestedClass(dto: DtoClass, property: string): DtoClass | undefined {
  const made = probe(dto, property, {})?.constructor;
  const type = [made, designType(dto.prototype, property)].find(
    (one) => typeof one === 'function' && one !== Object && one !== Array,
  );
  return type as DtoClass | undefined;
}
