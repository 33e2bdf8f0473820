import { treeOf, withTypes } from '../detect/detector.js';
import type { TypeTree } from '../detect/tree.js';
import { assertKnownKeys } from '../errors/options.js';
import { type AnyRule, RULES, type Settings } from './modules/index.js';
import type { Context } from './rule.js';
import { RULE_KEYS, type Rules } from './rules.js';
import { type TypeSelector, TypeSet, typesIn } from './type-set.js';

/** Rules that have been checked and prepared, to use for any number of files. */
export interface CompiledRules {
  /** What they were made from. */
  readonly rules: Rules;
  /** In bytes; `Infinity` when there is no limit. */
  readonly maxSize: number;
}

/** Compiled rules from the inside, with every default filled in. */
export interface Plan extends CompiledRules, Settings {
  readonly tree: TypeTree;
  /** The rules that are on, each with its setting. */
  readonly inForce: readonly { readonly rule: AnyRule; readonly setting: NonNullable<unknown> }[];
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
  return planIn(withTypes(treeOf(rules.detector), typesIn(typesNamedBy(rules))), rules);
}

function typesNamedBy(rules: Rules): TypeSelector[] {
  return RULES.flatMap(({ key, typesNamed }) => (rules[key] && typesNamed?.(rules[key])) || []);
}

function planIn(tree: TypeTree, rules: Rules): Plan {
  const allow = rules.allow === undefined ? undefined : new TypeSet(rules.allow, 'allow', tree);
  const isBounded = allow !== undefined || rules.integrity === 'deep' || rules.decoder !== undefined;
  const context: Context = { tree, allow, isBounded };
  const inForce: Plan['inForce'][number][] = [];
  const settings: Record<string, unknown> = { rules, tree, inForce };
  for (const rule of RULES) {
    const setting = rule.compile(rules[rule.key], context);
    settings[rule.key] = setting;
    if (setting !== undefined) inForce.push({ rule, setting: setting as NonNullable<unknown> });
  }
  const plan = Object.assign(settings, { [COMPILED]: true }) as unknown as Plan;
  if (plan.minSize > plan.maxSize) throw new TypeError('minSize is above maxSize, so no file could pass.');
  return plan;
}
