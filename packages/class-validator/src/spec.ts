import { type Issue, type IssueCode, mergeRules, type Rules, type TypeSelector } from '@filevet/core';
import type { DtoFieldOptions } from '@filevet/core/internal';
import { getMetadataStorage, type ValidationOptions } from 'class-validator';

const SPEC: unique symbol = Symbol.for('filevet.spec');

/** A decorator that measures one kind of file allows that kind, where nothing else allows any. */
const IMPLIED_TYPES: Record<string, readonly TypeSelector[]> = {
  imageDimensions: ['Images'],
  mediaLimits: ['Audio', 'Video'],
  pdfLimits: ['application/pdf'],
  tableLimits: ['.csv', '.tsv', '.xlsx', '.xls', '.ods'],
};

/** One decorator on one property. It travels in class-validator's own metadata, as the first constraint. */
export class Spec {
  readonly [SPEC] = true;

  constructor(
    /** The key of its message in a `ValidationError`. */
    readonly name: string,
    readonly rules: Rules,
    /** The refusals that are its to report. */
    readonly codes: readonly IssueCode[],
    readonly options: ValidationOptions,
    readonly fieldOptions: DtoFieldOptions = {},
    /** Higher in a subclass. It is not read from the prototypes, since `PartialType` and its kin copy specs. */
    readonly layer: number = 0,
  ) {}

  /** The same, for a property that inherits these. */
  over(inherited: readonly Spec[]): Spec {
    const layer = Math.max(0, ...inherited.map((spec) => spec.layer + 1));
    return new Spec(this.name, this.rules, this.codes, this.options, this.fieldOptions, layer);
  }
}

export type Metadata = ReturnType<ReturnType<typeof getMetadataStorage>['getTargetValidationMetadatas']>[number];

export function specOf({ constraints }: Metadata): Spec | undefined {
  const first = constraints?.[0];
  return typeof first === 'object' && first !== null && SPEC in first ? first : undefined;
}

/** What class-validator would apply to a class. */
export function metadataOf(type: object, groups?: string[], strictGroups = false): Metadata[] {
  return getMetadataStorage().getTargetValidationMetadatas(type as () => void, '', false, strictGroups, groups);
}

/** A property's decorators by the class that they were written on, from the base class down, each from the bottom up. */
function layersOf(specs: readonly Spec[]): Spec[][] {
  const order = [...new Set(specs.map(({ layer }) => layer))].sort((a, b) => a - b);
  return order.map((layer) => [...new Set(specs)].filter((spec) => spec.layer === layer));
}

/** The rules that a property's decorators stand for. Types allowed on one class add up; a subclass replaces them. */
export function rulesOf(specs: readonly Spec[]): Rules {
  const layers = layersOf(specs).map((layer) => {
    const own = layer.map(({ rules }) => rules);
    // A message should list the types as they were written.
    const allow = own.toReversed().flatMap((rules) => (rules.allow ?? []) as TypeSelector[]);
    return mergeRules(...own, allow.length > 0 ? { allow } : undefined);
  });
  const rules = mergeRules(...layers);
  const implied = Object.keys(IMPLIED_TYPES).filter((name) => specs.some((spec) => spec.name === name));
  if (rules.allow !== undefined || implied.length === 0) return rules;
  return { ...rules, allow: implied.flatMap((name) => IMPLIED_TYPES[name]) };
}

/** Transforms on one class run as they were written; a subclass replaces them. */
export function fieldOptionsOf(specs: readonly Spec[]): DtoFieldOptions {
  const layers = layersOf(specs).map((layer) => {
    const own = layer.map(({ fieldOptions }) => fieldOptions);
    const given = own.toReversed().filter(({ transform }) => transform !== undefined);
    return Object.assign({}, ...own, given.length > 0 && { transform: given.flatMap(({ transform }) => transform) });
  });
  return Object.assign({}, ...layers);
}

export const takesDataUrl = (specs: readonly Spec[]): boolean => specs.some(({ name }) => name === 'fromDataUrl');

/** The decorator that reports a refusal: the one whose rule it is, or else the one that turned that check on. */
export function reporterOf(specs: readonly Spec[], issue: Issue): Spec {
  const { code } = issue;
  const nearest = specs.toSorted((a, b) => b.layer - a.layer);
  const isAboutPresence = code === 'FILE_REQUIRED' || code === 'NOT_A_FILE';
  return (
    nearest.find(({ fieldOptions }) => isAboutList(issue, fieldOptions)) ??
    nearest.find((spec) => spec.codes.includes(code as IssueCode) && !isBystander(spec, issue)) ??
    nearest.find(({ name }) => name === 'fileRules') ??
    nearest.find(({ rules }) => !isAboutPresence && rules.allow !== undefined) ??
    nearest.findLast(({ name }) => name !== 'transformFile' && name !== 'fromDataUrl') ??
    nearest[0]
  );
}

function isAboutList({ code, variant }: Issue, { minCount, totalSize }: DtoFieldOptions): boolean {
  return (variant === 'minCount' && minCount !== undefined) || (code === 'LIMIT_TOTAL_SIZE' && totalSize !== undefined);
}

/** Whether a decorator shares a refusal's code, but not its cause. */
function isBystander({ rules }: Spec, { code, allowed }: Issue): boolean {
  // A refusal that lists no allowed types was a forbidden one.
  if (code === 'TYPE_NOT_ALLOWED') return rules[allowed ? 'allow' : 'forbid'] === undefined;
  return code === 'ACTIVE_CONTENT' && rules.pdf?.scripts !== 'refuse' && rules.pdf?.attachments !== 'refuse';
}
