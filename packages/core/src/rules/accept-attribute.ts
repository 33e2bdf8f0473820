import { Unknown } from '../formats/unknown.js';
import { type CompiledRules, planOf } from './compile.js';
import { admits } from './judge.js';
import type { Rules } from './rules.js';

/**
 * The value for `<input type="file" accept>`: the MIME types and extensions that the rules admit, or `''` for any.
 * @example
 * acceptAttribute({ allow: [Pdf] }); // 'application/pdf,.pdf,…'
 */
export function acceptAttribute(rules: Rules | CompiledRules): string {
  const plan = planOf(rules);
  if ((!plan.allow && !plan.byType) || admits(plan, Unknown)) return '';
  const types = plan.tree.types.filter((type) => admits(plan, type));
  // Extensions too, because a browser's idea of a file's MIME type varies with the operating system.
  const words = types.flatMap(({ mime, extensions }) => [mime, ...extensions.map((extension) => `.${extension}`)]);
  return [...new Set(words)].filter((word) => word !== Unknown.mime).join(',');
}
