import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';
import { parseSize, type Size } from '../size.js';

export const maxSizeRule: Rule<'maxSize', Size, number> = {
  key: 'maxSize',
  compile: (given) => parseSize(given, Number.POSITIVE_INFINITY, 'maxSize'),
  admit: ({ size, name }, limit) => (size > limit ? refusal('LIMIT_FILE_SIZE', { name, limit }) : undefined),
};
