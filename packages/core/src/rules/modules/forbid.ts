import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';
import { type TypeSelection, TypeSet } from '../type-set.js';

export const forbidRule: Rule<'forbid', TypeSelection, TypeSet | undefined> = {
  key: 'forbid',
  merge: 'add',
  typesNamed: (given) => given,
  compile: (given, { tree }) => (given === undefined ? undefined : new TypeSet(given, 'forbid', tree)),
  // Where detection stopped short, the file may be of a forbidden type.
  needsReading: () => true,
  admit({ detection: { type, container }, size, name }, forbid) {
    // A name may not get encrypted bytes past a rule that forbids what they are.
    const isForbidden = forbid.has(type) || (container !== undefined && forbid.has(container));
    if (size === 0 || !isForbidden) return undefined;
    return refusal('TYPE_NOT_ALLOWED.forbidden', { name, detected: type.mime }, { type: aType(container ?? type) });
  },
};
