import { expect, test } from 'vitest';
import { typeCheck } from './type-check.js';

test('a handler gets the types that its upload promises', { timeout: 180_000 }, () => {
  expect(typeCheck('test/types')).toEqual(['', 0]);
});
