import { assertKnownKeys, shown } from '../errors/options.js';
import { RULES } from './modules/index.js';
import type { Rules, TypeRules } from './rules.js';

/** The entries of `byType`, once their shape has been checked. */
export function typeRulesOf({ byType = [] }: Rules): readonly TypeRules[] {
  if (!Array.isArray(byType)) {
    throw new TypeError(`byType is a list such as [{ type: Video, maxSize: '200MB' }], not ${shown(byType)}.`);
  }
  for (const entry of byType) {
    assertKnownKeys(entry, ['type', ...RULES.map(({ key }) => key)], 'byType rule');
    if ([entry.type ?? []].flat().length === 0) throw new TypeError('Each entry of byType needs a type.');
  }
  return byType;
}
