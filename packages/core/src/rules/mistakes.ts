// Mistakes that would switch the checks off without a word.
import { warn } from '../errors/warning.js';

const KEYS = ['allow', 'forbid'] as const;
const EFFECTS = { allow: 'so it restricts no type and turns on no check', forbid: 'so it refuses no type' } as const;

/** One declaration is compiled several times, as for an upload and for each of its fields. */
const reported = { allow: /* @__PURE__ */ new WeakSet<object>(), forbid: /* @__PURE__ */ new WeakSet<object>() };

/** Warns of `allow` or `forbid` that is written but has no value, as when the name of a constant is misspelt. */
export function warnOfUndefinedTypes(rules: { readonly allow?: unknown; readonly forbid?: unknown }, group = ''): void {
  for (const key of KEYS) {
    if (rules[key] !== undefined || !(key in rules) || reported[key].has(rules)) continue;
    reported[key].add(rules);
    warn(
      'FILEVET_UNDEFINED_TYPES',
      `${group}${key} is undefined, ${EFFECTS[key]}. Check the spelling of the constant, such as Pdf and not PDF. ` +
        'If no types are meant, leave the key out.',
    );
  }
}

/** A promise, a function or a `Map` has no keys, and so would read as no rules. */
export function assertRulesObject(rules: unknown): void {
  if (typeof (rules as PromiseLike<unknown> | undefined)?.then === 'function') {
    throw new TypeError('The rules are a promise. Await it first.');
  }
  if (typeof rules === 'function' || rules instanceof Map) {
    throw new TypeError('The rules are a plain object, such as { allow: [Pdf] }.');
  }
}
