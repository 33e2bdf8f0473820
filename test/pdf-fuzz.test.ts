// Whenever a viewer sees in a PDF what a rule forbids, the rule refuses it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pdf, validate } from 'filevet';
import { expect, test } from 'vitest';
import { mutant, randomFrom } from './fixtures/pdf-mutants.js';
import { isInstalled, pdfJs, poppler, qpdf, rulesAgainst } from './fixtures/pdf-viewers.js';
import { scratch } from './support.js';

// `pnpm fuzz` runs far longer, from a new seed that a failure prints, and asks Poppler and qpdf too.
const isLong = process.env.npm_lifecycle_event === 'fuzz';
const seed = isLong ? Date.now() % 2 ** 32 : 1;

async function compare(count, look) {
  const random = randomFrom(seed);
  const passed = [];
  let forbidden = 0;
  for (let round = 0; round < count; round++) {
    const content = mutant(random);
    for (const pdf of rulesAgainst(await look(content))) {
      forbidden++;
      const { ok } = await validate(content, { allow: [Pdf], integrity: 'none', trailingData: 'accept', pdf });
      if (ok) passed.push({ pdf, content: content.toString('latin1') });
    }
  }
  expect(passed, `seed ${seed}`).toEqual([]);
  expect(forbidden).toBeGreaterThan(count / 10);
}

test('what pdf.js sees is refused', { timeout: 1_800_000 }, () => compare(isLong ? 30_000 : 400, pdfJs));

for (const [command, look] of Object.entries({ pdfinfo: poppler, qpdf })) {
  test.runIf(isLong && isInstalled(command))(`what ${command} sees is refused`, { timeout: 1_800_000 }, () => {
    const folder = scratch();
    const path = join(folder, 'mutant.pdf');
    return compare(5000, (content) => {
      writeFileSync(path, content);
      return look(path, folder);
    });
  });
}
