import { type FileType, isSubtype } from '../formats/file-type.js';
import { impliedBy } from '../formats/passes-for.js';
import { Unknown } from '../formats/unknown.js';
import { type CompiledRules, planOf } from './compile.js';
import { admits } from './judge.js';
import type { Rules } from './rules.js';

/**
 * Returns the value for `<input type="file" accept>`: the allowed MIME types and extensions, or `''` for any file.
 * @example
 * acceptAttribute({ allow: [Pdf] }); // 'application/pdf,.pdf,…'
 */
export function acceptAttribute(rules: Rules | CompiledRules): string {
  const plan = planOf(rules);
  if ((!plan.allow && !plan.byType) || admits(plan, Unknown)) return '';
  // Whoever allows ZIP or text does not mean to offer the hundreds of formats that are built on them.
  const isImplied = (type: FileType): boolean => impliedBy(type).some((other) => admits(plan, other));
  const types = plan.tree.types.filter((type) => admits(plan, type) && !isImplied(type));
  // Extensions too, because a browser's idea of a file's MIME type varies with the operating system.
  const words = types.flatMap((type) => [
    ...(isSubtype(type) ? [] : [type.mime]),
    ...type.extensions.map((extension) => `.${extension}`),
  ]);
  return [...new Set(words)].filter((word) => word !== Unknown.mime).join(',');
}
