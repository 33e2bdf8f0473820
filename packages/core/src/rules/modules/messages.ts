import { STATUS_OF } from '../../errors/issue.js';
import { assertKnownKeys } from '../../errors/options.js';
import type { Messages } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';

export const messagesRule: Rule<'messages', Messages, Messages> = {
  key: 'messages',
  merge: 'by-key',
  compile: (given = {}) => checkedMessages(given),
};

/** Throws for a code that does not exist, or wording that is none. */
export function checkedMessages(messages: Messages): Messages {
  assertKnownKeys(messages, Object.keys(STATUS_OF), 'message code');
  if (Object.values(messages).some((message) => !['string', 'function', 'undefined'].includes(typeof message))) {
    throw new TypeError('Each of messages is a string or a function.');
  }
  return messages;
}
