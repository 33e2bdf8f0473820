import { treeOf, withTypes } from '../detect/detector.js';
import type { TypeTree } from '../detect/tree.js';
import { assertKnownKeys } from '../errors/options.js';
import type { FileType } from '../formats/file-type.js';
import { typeRulesOf } from './by-type.js';
import { assertRulesObject, warnOfUndefinedTypes } from './mistakes.js';
import { type AnyRule, RULES, type Settings } from './modules/index.js';
import type { Context } from './rule.js';
import { mergeRules, RULE_KEYS, type Rules, type TypeRules } from './rules.js';
import { type TypeSelector, TypeSet, typesIn } from './type-set.js';

/** Rules that have been checked and prepared, to use for any number of files. */
export interface CompiledRules {
  /** The rules that were compiled. */
  readonly rules: Rules;
  /** The largest size in bytes that is allowed for any type, or `Infinity` if there is no limit. */
  readonly maxSize: number;
}

/** Compiled rules from the inside, with every default filled in. */
export interface Plan extends CompiledRules, Settings {
  readonly tree: TypeTree;
  /** The rules that are on, each with its setting. */
  readonly inForce: readonly { readonly rule: AnyRule; readonly setting: NonNullable<unknown> }[];
  /** Types whose scripts a transform is going to remove, so that they are judged on its result. */
  readonly sanitized?: readonly FileType[];
  /** Under `byType`, a file is judged by the plan of the first entry that has its type, or else by `others`. */
  readonly byType?: { readonly entries: readonly { types: TypeSet; plan: Plan }[]; readonly others: Plan };
}

const COMPILED: unique symbol = /* @__PURE__ */ Symbol.for('filevet.rules');

/**
 * Checks rules and prepares them. It throws a `TypeError` for a misspelt rule, type or size.
 * @example
 * const rules = compileRules(JSON.parse(savedByEditor));
 */
export function compileRules(rules: Rules | CompiledRules): CompiledRules {
  return planOf(rules);
}

export function planOf(given: Rules | CompiledRules): Plan {
  if ((given as { [COMPILED]?: true } | null)?.[COMPILED]) return given as Plan;
  const rules = given as Rules;
  assertKnownKeys(rules, RULE_KEYS, 'rule');
  assertRulesObject(rules);
  warnOfUndefinedTypes(rules);
  const typeRules = typeRulesOf(rules);
  const named = [typesNamedBy(rules), typeRules.map((entry) => [entry.type, typesNamedBy(entry)])].flat(3);
  const tree = withTypes(treeOf(rules.detector), typesIn(named));
  if (typeRules.length === 0) return planIn(tree, rules);

  const { byType: _, ...shared } = mergeRules(rules);
  const others = planIn(tree, shared);
  const entries = typeRules.map((entry) => {
    const { type, ...own } = mergeRules(shared, entry) as TypeRules;
    return { types: new TypeSet(type, 'byType', tree), plan: planIn(tree, own) };
  });
  const maxSize = Math.max(others.maxSize, ...entries.map(({ plan }) => plan.maxSize));
  return { ...others, rules, maxSize, byType: { entries, others } };
}

/** The plan that judges a file of this type. */
export function planFor(plan: Plan, type: FileType): Plan {
  if (!plan.byType) return plan;
  const { entries, others } = plan.byType;
  // A voice note in an MP4 passes for video, but an entry for audio is the nearer one.
  const entry = entries.find(({ types }) => types.hasItself(type)) ?? entries.find(({ types }) => types.has(type));
  return entry?.plan ?? others;
}

/** Each plan that could judge a file. */
export function plansIn(plan: Plan): Plan[] {
  return plan.byType ? [plan.byType.others, ...plan.byType.entries.map((entry) => entry.plan)] : [plan];
}

export function runsUserCode(plan: Plan): boolean {
  return plansIn(plan).some(({ checks, decoder }) => checks.length > 0 || decoder !== undefined);
}

function typesNamedBy(rules: Rules): TypeSelector[] {
  return RULES.flatMap(({ key, typesNamed }) => (rules[key] && typesNamed?.(rules[key])) || []);
}

function withImpliedRules(rules: Rules): Rules {
  if (rules.activeContent !== 'strict') return rules;
  const { scripts = 'refuse', attachments = 'refuse' } = rules.pdf ?? {};
  return { ...rules, pdf: { ...rules.pdf, scripts, attachments } };
}

function planIn(tree: TypeTree, rules: Rules): Plan {
  const allow = rules.allow === undefined ? undefined : new TypeSet(rules.allow, 'allow', tree);
  const isBounded = allow !== undefined || rules.integrity === 'deep' || rules.decoder !== undefined;
  const context: Context = { tree, allow, isBounded };
  const inForce: Plan['inForce'][number][] = [];
  const settings: Record<string, unknown> = { rules, tree, inForce };
  const given = withImpliedRules(rules);
  for (const rule of RULES) {
    const setting = rule.compile(given[rule.key], context);
    settings[rule.key] = setting;
    if (setting !== undefined) inForce.push({ rule, setting: setting as NonNullable<unknown> });
  }
  const plan = Object.assign(settings, { [COMPILED]: true }) as unknown as Plan;
  if (plan.minSize > plan.maxSize) throw new TypeError('minSize is above maxSize, so no file could pass.');
  return plan;
}
