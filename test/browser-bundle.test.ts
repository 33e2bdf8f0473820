import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

test('the main entry, with all that it can load, imports nothing of Node', () => {
  const files = new Set(['dist/index.mjs', 'dist/locales.mjs']);
  const packages = new Set();
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(/(?:^import |\bfrom |\bimport\()"([^"]+)"/gm)) {
      if (name.startsWith('.')) files.add(join(dirname(file), name));
      else packages.add(name);
    }
  }
  expect([...packages]).toEqual(['saxes']);
});
