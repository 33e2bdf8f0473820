import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a handler gets the types that its upload promises', { timeout: 180_000 }, () => {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/types'], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
