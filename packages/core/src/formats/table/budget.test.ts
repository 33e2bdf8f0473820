import { expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { xlsxEntries } from '../../../../../test/fixtures/tables.js';
import { Budget, NO_LIMITS } from '../../io/budget.js';
import { FileSubject } from '../../io/subject.js';
import { Csv, Xlsx } from '../catalogue/index.js';
import { readTextTable } from '../csv/table.js';
import { readXlsxTable } from '../spreadsheet/table.js';

const WANTS = { columns: ['größe'], maxRows: 100, maxColumns: 1000, maxSheets: 1 };
/** Normalizing makes eighteen characters of each. */
const LONG_NAME = '\ufdfa'.repeat(1000);

/** The reading, and the most work that was charged between two turns of the driver. */
function read(reader, content, type) {
  const budget = new Budget(NO_LIMITS);
  const parser = reader(new FileSubject(content.subarray(0, 4096), content.length, type.ext), WANTS, type);
  for (let [given, longestTurn] = [content.subarray(0, 0), 0]; ; ) {
    const before = budget.work;
    const { done, value } = budget.resume(parser, given);
    longestTurn = Math.max(longestTurn, budget.work - before);
    if (done) return { reading: value, longestTurn, work: budget.work };
    given = content.subarray(value.offset, value.offset + value.length);
  }
}

test.each([
  ['text', readTextTable, Csv, () => Buffer.from(`${LONG_NAME},`.repeat(100))],
  [
    'a workbook',
    readXlsxTable,
    Xlsx,
    () =>
      zip(xlsxEntries([{ xml: `<row>${'<c t="s"><v>0</v></c>'.repeat(100)}</row>` }], `<si><t>${LONG_NAME}</t></si>`)),
  ],
])('comparing the long column names of %s pauses', (_what, reader, type, make) => {
  const { reading, longestTurn, work } = read(reader, make(), type);
  expect(reading.missingColumns).toEqual(['größe']);
  expect(work).toBeGreaterThan(100_000_000);
  expect(longestTurn).toBeLessThan(5_000_000);
});
