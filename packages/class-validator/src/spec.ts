import { type Issue, type IssueCode, mergeRules, type Rules, type TypeSelector } from '@filevet/core';
import { getMetadataStorage, type ValidationOptions } from 'class-validator';

const SPEC: unique symbol = Symbol.for('filevet.spec');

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
    /** Higher in a subclass. It is not read from the prototypes, since `PartialType` and its kin copy specs. */
    readonly layer: number = 0,
  ) {}

  /** The same, for a property that inherits these. */
  over(inherited: readonly Spec[]): Spec {
    const layer = Math.max(0, ...inherited.map((spec) => spec.layer + 1));
    return new Spec(this.name, this.rules, this.codes, this.options, layer);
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

/** The rules that a property's decorators stand for. Types allowed on one class add up; a subclass replaces them. */
export function rulesOf(specs: readonly Spec[]): Rules {
  const order = [...new Set(specs.map(({ layer }) => layer))].sort((a, b) => a - b);
  const layers = order.map((layer) => {
    const own = [...new Set(specs)].filter((spec) => spec.layer === layer).map(({ rules }) => rules);
    // Decorators are applied from the bottom up, and a message should list the types as they were written.
    const allow = own.toReversed().flatMap((rules) => (rules.allow ?? []) as TypeSelector[]);
    return mergeRules(...own, allow.length > 0 ? { allow } : undefined);
  });
  const rules = mergeRules(...layers);
  // Dimensions are asked of an image, so anything else has to fail.
  const wantsImage = rules.allow === undefined && specs.some(({ name }) => name === 'imageDimensions');
  return wantsImage ? { ...rules, allow: 'Images' } : rules;
}

/** The decorator that reports a refusal: the one whose rule it is, or else the one that turned that check on. */
export function reporterOf(specs: readonly Spec[], { code, allowed }: Pick<Issue, 'code' | 'allowed'>): Spec {
  // A refusal that lists no allowed types was a forbidden one.
  const isBystander = ({ rules }: Spec): boolean =>
    code === 'TYPE_NOT_ALLOWED' && rules[allowed ? 'allow' : 'forbid'] === undefined;
  const nearest = specs.toSorted((a, b) => b.layer - a.layer);
  const isAboutPresence = code === 'FILE_REQUIRED' || code === 'NOT_A_FILE';
  return (
    nearest.find((spec) => spec.codes.includes(code as IssueCode) && !isBystander(spec)) ??
    nearest.find(({ name }) => name === 'fileRules') ??
    nearest.find(({ rules }) => !isAboutPresence && rules.allow !== undefined) ??
    nearest[nearest.length - 1]
  );
}
