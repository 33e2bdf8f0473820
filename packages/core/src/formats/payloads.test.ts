import { expect, test } from 'vitest';
import { bytes, zeros } from '../../../../test/fixtures/bytes.js';
import { Budget, NO_LIMITS } from '../io/budget.js';
import { runSync } from '../io/driver.js';
import { PAUSE } from '../io/parser.js';
import { findPayload } from './payloads.js';

test('the search pauses within a piece that is full of near misses', () => {
  const content = Buffer.alloc(256 * 1024, '<?=');
  const [budget, parser] = [new Budget(NO_LIMITS), findPayload(0, content.length)];
  budget.resume(parser, bytes());
  let pauses = 0;
  for (let given = content; budget.resume(parser, given).value === PAUSE; given = bytes()) pauses++;
  expect(pauses).toBeGreaterThan(10);
});

test.each([-2, -1, 0])('a signature is found %i bytes from such a pause', (shift) => {
  const offset = 16 * 1024 + shift;
  const content = bytes(zeros(offset), '<?php echo 1;');
  expect(runSync(findPayload(0, content.length), content)).toMatchObject({ offset });
});
