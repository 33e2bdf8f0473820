import { oneOf } from '../../errors/options.js';
import { refusal } from '../../messages/refusal.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import { at } from './integrity.js';

export const encryptedRule: Rule<'encrypted', Policy, 'refuse' | undefined> = {
  key: 'encrypted',
  compile: (given) => (oneOf(given, POLICIES, 'accept', 'encrypted') === 'refuse' ? 'refuse' : undefined),
  wants: () => ({ encryption: true }),
  judge({ findings }, _policy, name) {
    const found = findings.find(({ kind }) => kind === 'encrypted');
    return found && refusal('FILE_ENCRYPTED', { name, ...at(found.offset) });
  },
};
