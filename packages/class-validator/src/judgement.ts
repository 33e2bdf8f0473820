import { type Issue, isVettedFile, type Rules, type VettedFile } from '@filevet/core';
import {
  type DtoFieldOptions,
  fileRequired,
  isFileLike,
  listOf,
  notAFile,
  parseSize,
  refusal,
  reworded,
} from '@filevet/core/internal';
import { validate } from '@filevet/core/node';
import { vetDataUrl } from './data-url.js';
import { unreadFormIssue } from './mistakes.js';
import { fieldOptionsOf, reporterOf, rulesOf, type Spec, takesDataUrl } from './spec.js';

/** A file's one fault, and the decorator that reports it. */
export interface Fault {
  readonly issue: Issue;
  readonly reporter: Spec;
}

interface Round {
  readonly specs: Spec[];
  readonly outcome: Promise<Fault | undefined>;
  isOpen: boolean;
  fault?: Fault;
}

/** The decorators that an upload has already held a file to. */
const PASSED: unique symbol = Symbol.for('filevet.passed');

const rounds = new WeakMap<object, Map<string, Round>>();

export function markPassed(file: object, specs: readonly Spec[]): void {
  Object.defineProperty(file, PASSED, { value: specs, configurable: true });
}

export function hasPassed(value: unknown, specs: readonly Spec[]): boolean {
  const passed = isVettedFile(value) && (value as { [PASSED]?: readonly Spec[] })[PASSED];
  return !!passed && specs.every((spec) => passed.includes(spec));
}

/**
 * class-validator calls the decorators that apply, by their groups, one after another. Each joins a round here, and
 * the file is inspected once, by all their rules together, when the last has joined.
 */
export function judgeTogether(
  object: object,
  property: string,
  value: unknown,
  spec: Spec,
): Promise<Fault | undefined> {
  const byProperty = rounds.get(object) ?? new Map<string, Round>();
  rounds.set(object, byProperty);
  const open = byProperty.get(property);
  if (open?.isOpen) {
    open.specs.push(spec);
    return open.outcome;
  }
  const round: Round = {
    specs: [spec],
    isOpen: true,
    outcome: Promise.resolve().then(async () => {
      round.isOpen = false;
      const found = await judge(object, property, value, round.specs);
      round.fault = found && { issue: found, reporter: reporterOf(round.specs, found) };
      return round.fault;
    }),
  };
  byProperty.set(property, round);
  return round.outcome;
}

/** The fault that the last validation of a property found. */
export function faultOf(object: object, property: string): Fault | undefined {
  return rounds.get(object)?.get(property)?.fault;
}

async function judge(
  object: object,
  field: string,
  value: unknown,
  specs: readonly Spec[],
): Promise<Issue | undefined> {
  if (hasPassed(value, specs) && specs.every(({ fieldOptions }) => !fieldOptions.minCount)) return undefined;
  const rules = rulesOf(specs);
  if (value === undefined || value === null || value === '')
    return unreadFormIssue(field) ?? fileRequired(field, rules.messages);
  const files: unknown[] = Array.isArray(value) ? [...value] : [value];
  let size = 0;
  for (const [index, given] of files.entries()) {
    const { file, issues } = await judgeOne(given, field, rules, specs);
    if (issues.length > 0) return issues[0];
    size += file?.size ?? 0;
    if (typeof given === 'string') files[index] = file;
  }
  const fault = judgeList(files.length, size, field, fieldOptionsOf(specs));
  if (fault) return reworded(fault, rules.messages ?? {});
  const wasDecoded = listOf(value).some((given) => typeof given === 'string');
  if (wasDecoded) Reflect.set(object, field, Array.isArray(value) ? files : files[0]);
  return undefined;
}

async function judgeOne(
  given: unknown,
  field: string,
  rules: Rules,
  specs: readonly Spec[],
): Promise<{ file?: VettedFile; issues: readonly Issue[] }> {
  if (typeof given === 'string' && takesDataUrl(specs)) {
    const verdict = await vetDataUrl(given, field, rules, fieldOptionsOf(specs));
    if (verdict.file) markPassed(verdict.file, specs);
    return verdict;
  }
  if (!isFileLike(given)) return { issues: [notAFile(field, rules.messages)] };
  // Rules judge what was sent, so the size of a file that an upload has since transformed is not counted again.
  return hasPassed(given, specs) ? { issues: [] } : validate(given, rules);
}

function judgeList(count: number, size: number, field: string, options: DtoFieldOptions): Issue | undefined {
  const { minCount = 0, totalSize } = options;
  if (count < minCount) return refusal('FILE_REQUIRED.minCount', { field, limit: minCount });
  const limit = parseSize(totalSize, Number.POSITIVE_INFINITY, 'totalSize');
  return size > limit ? refusal('LIMIT_TOTAL_SIZE.field', { field, limit }) : undefined;
}
