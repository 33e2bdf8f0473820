import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';
import { parseSize, type Size } from '../size.js';

export const minSizeRule: Rule<'minSize', Size, number> = {
  key: 'minSize',
  compile: (given, { allow }) => parseSize(given, allow ? 1 : 0, 'minSize'),
  admit({ size, name }, limit) {
    if (size >= limit) return undefined;
    return size === 0 ? refusal('FILE_EMPTY', { name }) : refusal('FILE_TOO_SMALL', { name, limit });
  },
};
