import type { Issue } from '../../errors/issue.js';
import { oneOf } from '../../errors/options.js';
import { type Integrity, isDamaged } from '../../formats/facts.js';
import { INTEGRITY_LEVELS, type IntegrityLevel } from '../../formats/inspector.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import type { Rule } from '../rule.js';

export const integrityRule: Rule<'integrity', IntegrityLevel, IntegrityLevel> = {
  key: 'integrity',
  compile: (given, { allow }) => oneOf(given, INTEGRITY_LEVELS, allow ? 'structure' : 'none', 'integrity'),
  wants: (integrity) => ({ integrity }),
  needsReading: (level) => level !== 'none',
  judge: ({ integrity }, level, name) => (level === 'none' ? undefined : damageIn(integrity, name)),
};

export function damageIn(integrity: Integrity, name: string): Issue | undefined {
  if (!isDamaged(integrity)) return undefined;
  const { status, reason, offset } = integrity;
  const key = status === 'truncated' ? 'FILE_TRUNCATED' : 'FILE_CORRUPT';
  return refusal(key, { name, ...at(offset) }, because(reason));
}

/** An inspector's reason, as the end of an English sentence. */
export const because = (reason: string | undefined): { why: string } => ({
  why: reason ? `: ${printable(reason)}` : '',
});

export const at = (offset: number | undefined): { offset?: number } => (offset === undefined ? {} : { offset });
