import { expect, test } from 'vitest';
import { Budget, NO_LIMITS, TooComplexError } from './budget.js';
import { replaceMatches } from './replace.js';
import { NO_BYTES } from './views.js';

const PATTERN = /&(\w);/g;
const replaceUnder = (budget, text) =>
  budget.resume({ next: () => replaceMatches(text, PATTERN, (_whole, letter) => letter) }, NO_BYTES);

test('too many matches end the reading, and the next text is still replaced whole', () => {
  const limits = { ...NO_LIMITS, memory: 1_000_000 };
  expect(() => replaceUnder(new Budget(limits), '&a;'.repeat(10_000))).toThrow(TooComplexError);
  const budget = new Budget(limits);
  expect(replaceUnder(budget, '&a;'.repeat(1000))).toBe('a'.repeat(1000));
  expect(budget.memory).toBe(0);
});
