import { expect, test } from 'vitest';
import { openXml } from '../fixtures/active-content.js';
import { zip } from '../fixtures/archives.js';
import { ods, xls, xlsx } from '../fixtures/tables.js';
import { launchNode } from '../support.js';
import { openPage } from './browser.js';

/** The page, with every type allowed. */
async function open() {
  const { url } = await launchNode(['examples/dist/playground.mjs']);
  const page = await openPage({ viewport: { width: 1200, height: 900 } });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('worker', (worker) => surprises.push(worker.url()));
  await page.goto(url);
  for (const type of ['Jpeg', 'Png', 'Svg', 'Pdf']) await page.getByLabel(type, { exact: true }).uncheck();
  async function fill(label, text) {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Tab');
  }
  async function drop(name, content, pattern) {
    await page.setInputFiles('#picker', { name, buffer: Buffer.from(content), mimeType: 'application/octet-stream' });
    await expect.poll(() => page.locator('.card').first().textContent(), { timeout: 40_000 }).toMatch(pattern);
  }
  return { page, fill, drop, surprises };
}

test('a table gets the same verdict in the browser and on the server, and its names stay text', async () => {
  const { page, fill, drop, surprises } = await open();
  await fill('Columns of a table', "sku, owner's price");
  await fill('Most rows in a table', '2');
  expect(await page.textContent('#code')).toContain("table: { columns: ['sku', 'owner\\'s price'], maxRows: 2 }");

  const sheets = [
    {
      name: 'Stock',
      rows: [
        ['SKU', "Owner's price"],
        ['A', 1],
      ],
    },
  ];
  for (const [extension, build] of Object.entries({ xlsx, xls, ods })) {
    await drop(
      `a.${extension}`,
      build(sheets),
      /Accepted.*Table1 row, header in row 1ColumnsSKU, Owner's priceSheetsStock.*200/s,
    );
  }
  const header = "sku;owner's price\n";
  await drop('wide.csv', Buffer.from(`\ufeff${header}A;1,5\n`, 'utf16le'), /Accepted.*separated by semicolons.*200/s);
  await drop('long.csv', header + 'A;1\n'.repeat(99), /more than 2 rows.*Tableat least.*422 TABLE_SIZE/s);
  await drop('quote.csv', `${header}A;"1\n`, /in line 2 that is never closed.*422 TABLE_MALFORMED/s);
  await drop(
    'markup.csv',
    'sku,<img src=x>,a\u202eb\nA,1,2\n',
    /header has: sku, <img src=x>.*Columnssku, <img src=x>, a\ufffdb.*422 TABLE_COLUMNS/s,
  );
  expect([await page.locator('.card img').count(), surprises]).toEqual([0, []]);
});

test('with no workers, a long table is read and one beyond the budget is refused', async () => {
  const { fill, drop, surprises } = await open();
  await fill('Columns of a table', 'sku');
  await drop('long.csv', `sku,price\n${'A,1\n'.repeat(1e6)}`, /Accepted.*Table1,000,000 rows.*200/s);
  await drop('wide.csv', `sku${',a'.repeat(1e6)}\n`, /Refused.*too complex.*422 TOO_COMPLEX/s);
  expect(surprises).toEqual([]);
});

test('strict refuses the same files in the browser and on the server', async () => {
  const { page, drop, surprises } = await open();
  await page.getByLabel('Active content').selectOption('strict');
  expect(await page.textContent('#code')).toContain("activeContent: 'strict'");
  for (const [name, content, words] of [
    ['formula.csv', 'a,b\n1,=1+1\n', 'line 2.*as a formula'],
    ['dde.rtf', '{\\rtf1{\\field{\\*\\fldinst DDEAUTO calc x}}}', 'start a program'],
    [
      'remote.docx',
      openXml('docx', '', [['attachedTemplate', 'https://example.com/a.dotm', 'External']]),
      'from elsewhere',
    ],
    ['nested.zip', zip([['inner.zip', zip([['a.txt', 'a']])]]), 'inner archive'],
  ]) {
    await drop(name, content, new RegExp(`Refused.*${words}.*422 ACTIVE_CONTENT`, 's'));
  }
  await drop('plain.xls', xls([{ rows: [['a', -1]] }]), /Accepted.*200/s);
  expect(surprises).toEqual([]);
});
