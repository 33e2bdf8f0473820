import { COST, release, reserve, spend } from './budget.js';

/** What V8 holds for one match until a global `replace` has ended. */
const MATCH_SIZE = { plain: 80, withGroups: 256 };
/** A text this short has too few matches to matter. */
const SHORT = 1024;

/** `replace` for a text whose length a file decides. `pattern` is global, and never matches nothing. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  replacer: (match: string, ...groups: (string | undefined)[]) => string,
): string {
  if (text.length <= SHORT) return text.replace(pattern, replacer);
  const size = /\((?!\?)/.test(pattern.source) ? MATCH_SIZE.withGroups : MATCH_SIZE.plain;
  let held = 0;
  for (pattern.lastIndex = 0; pattern.test(text); held += size) {
    spend(COST.record);
    reserve(size);
  }
  const replaced = text.replace(pattern, replacer);
  release(held);
  return replaced;
}
