import { type Issue, isVettedFile } from '@filevet/core';
import { fileRequired, isFileLike, notAFile } from '@filevet/core/internal';
import { validate } from '@filevet/core/node';
import { reporterOf, rulesOf, type Spec } from './spec.js';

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
      const found = await judge(value, property, round.specs);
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

async function judge(value: unknown, field: string, specs: readonly Spec[]): Promise<Issue | undefined> {
  const rules = rulesOf(specs);
  if (value === undefined || value === null || value === '') return fileRequired(field, rules.messages);
  for (const file of Array.isArray(value) ? value : [value]) {
    if (!isFileLike(file)) return notAFile(field, rules.messages);
    const passed = (file as { [PASSED]?: readonly Spec[] })[PASSED];
    if (isVettedFile(file) && specs.every((spec) => passed?.includes(spec))) continue;
    const [first] = (await validate(file, rules)).issues;
    if (first) return first;
  }
  return undefined;
}
