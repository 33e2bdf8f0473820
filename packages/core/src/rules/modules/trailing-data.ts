import { oneOf } from '../../errors/options.js';
import { isPayload } from '../../formats/facts.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import { at } from './integrity.js';

type Refusing = 'refuse' | 'refuse-payload';

export const trailingDataRule: Rule<'trailingData', Policy | Refusing, Refusing | undefined> = {
  key: 'trailingData',
  compile(given, { allow }) {
    const policy = oneOf(given, [...POLICIES, 'refuse-payload'], allow ? 'refuse-payload' : 'accept', 'trailingData');
    return policy === 'accept' ? undefined : policy;
  },
  wants: () => ({ trailingData: true }),
  judge({ findings }, policy, name) {
    const found = findings.find(
      ({ kind, type }) => kind === 'trailing-data' && (policy === 'refuse' || isPayload(type)),
    );
    if (!found) return undefined;
    const what = found.type && isPayload(found.type) ? aType(found.type) : printable(found.detail);
    return refusal('TRAILING_DATA', { name, ...at(found.offset) }, { what });
  },
};
