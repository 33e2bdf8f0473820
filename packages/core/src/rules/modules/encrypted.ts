import { oneOf } from '../../errors/options.js';
import { refusal } from '../../messages/refusal.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import { at } from './integrity.js';

export const encryptedRule: Rule<'encrypted', Policy | 'refuse-password', 'refuse' | 'refuse-password' | undefined> = {
  key: 'encrypted',
  compile(given) {
    const policy = oneOf(given, [...POLICIES, 'refuse-password'], 'accept', 'encrypted');
    return policy === 'accept' ? undefined : policy;
  },
  wants: () => ({ encryption: true }),
  judge({ findings }, policy, name) {
    const found = findings.find(
      ({ kind, opensWithoutPassword }) =>
        kind === 'encrypted' && !(opensWithoutPassword && policy === 'refuse-password'),
    );
    return found && refusal('FILE_ENCRYPTED', { name, ...at(found.offset) });
  },
};
