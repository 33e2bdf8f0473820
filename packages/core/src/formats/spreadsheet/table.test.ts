import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le16, zeros } from '../../../../../test/fixtures/bytes.js';
import { compound, office } from '../../../../../test/fixtures/documents.js';
import { begin, END_RECORD, record } from '../../../../../test/fixtures/legacy-office.js';
import { numberRecord, ods, odsEntries, xls, xlsx, xlsxEntries } from '../../../../../test/fixtures/tables.js';
import { validate } from '../../index.js';

const check = (content, table = {}, name = 'blob') => validate(content, { table }, { name });
const factsOf = async (...args) => (await check(...args)).file.table;
const faultsOf = async (...args) =>
  (await check(...args)).issues.map(({ code, variant }) => (variant ? `${code}.${variant}` : code));
const rowsOf = (count) => [['sku', 'price'], ...Array.from({ length: count }, (_, index) => [`A${index}`, index])];

describe.each(Object.entries({ xlsx, ods, xls }))('%s', (_format, make) => {
  test('titles, empty cells and hidden sheets do not change the table', async () => {
    const rows = [
      [null, 'Prices'],
      [],
      [null, ' R&D ', '価格', null],
      [null, 'A', 0],
      [null, ' ', ''],
      [null, null, 2],
      [null],
    ];
    const content = make([
      { name: 'Old', hidden: true, rows: rowsOf(1) },
      { name: 'New', rows },
    ]);
    const main = { columns: ['R&D', '価格'], rows: 2 };
    const sheets = [
      { name: 'Old', columns: ['sku', 'price'], rows: 1 },
      { name: 'New', ...main },
    ];
    for (const rules of [{}, { columns: ['価格', 'r&d'], otherColumns: 'refuse', maxColumns: 2 }]) {
      const { issues, file } = await check(content, rules);
      expect([issues, file.table]).toEqual([[], { ...main, headerRow: 3, sheets }]);
    }
    expect(await faultsOf(content, { columns: ['sku'], minRows: 3 })).toEqual([
      'TABLE_COLUMNS.missing',
      'TABLE_SIZE.minRows',
    ]);
  });

  test('the maxima hold for every sheet, and counting stops at one', async () => {
    const content = make([{ rows: [['a'], [1]] }, { hidden: true, rows: rowsOf(3000) }]);
    expect(await faultsOf(content, { maxRows: 3000, maxColumns: 2, maxSheets: 2 })).toEqual([]);
    expect(await faultsOf(content, { maxRows: 2999 })).toEqual(['TABLE_SIZE.maxRows']);
    expect(await faultsOf(content, { maxColumns: 1 })).toEqual(['TABLE_SIZE.maxColumns']);
    expect(await faultsOf(content, { maxSheets: 1 })).toEqual(['TABLE_SIZE.maxSheets']);
    expect((await factsOf(content, { maxRows: 100 })).sheets[1].rows).toBeLessThan(150);
  });
});

test('the text of a cell may be inline, in runs, in CDATA or from a formula', async () => {
  const header = [
    '<x:c t="inlineStr"><x:is><x:r><x:t>s</x:t></x:r><x:r><x:t>k&#117;</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>',
    "<c t = 'str' note='>'><f>A1</f><v><![CDATA[<b>]]></v></c><!-- <c><v>1</v></c> -->",
    '<c><v>2024</v></c>',
  ];
  const xml = `<row>${header.join('')}</row><row><c t="str"><f>""</f><v/></c></row><row><c><f>1+1</f></c></row>`;
  expect(await factsOf(xlsx([{ xml }]))).toMatchObject({ columns: ['sku', '<b>', '2024'], rows: 1 });
});

test('rows count where their cells say, and in sheets that are not listed', async () => {
  const cells = Array.from({ length: 99 }, (_, index) => `<c r="A${index + 1}"><v>1</v></c>`);
  expect((await factsOf(xlsx([{ xml: `<row>${cells.join('')}</row>` }]))).rows).toBe(98);
  const unlisted = ['xl/worksheets/sheet9.xml', `<worksheet>${cells.join('')}</worksheet>`];
  const content = zip([...xlsxEntries([{ rows: rowsOf(1) }]), unlisted]);
  expect(await faultsOf(content, { maxRows: 9 })).toEqual(['TABLE_SIZE.maxRows']);
  expect(await faultsOf(content, { maxRows: 99, maxSheets: 1 })).toEqual([]);
});

test.each([
  ['is missing', () => []],
  ['has a twin', (name, xml) => [name, name.toUpperCase()].map((one) => [one, xml])],
  ['is cut short', (name, xml) => [[name, xml.slice(0, -30)]]],
  ['declares entities', (name, xml) => [[name, xml.replace('?>', '?><!DOCTYPE a [<!ENTITY b "c">]>')]]],
  ['is in UTF-7', (name, xml) => [[name, xml.replace('?>', ' encoding="UTF-7"?>')]]],
  ['refers to no string', (name, xml) => [[name, xml.replace('<v>0', '<v>99')]]],
])('a workbook whose sheet %s is refused', async (_what, change) => {
  const entries = xlsxEntries([{ rows: rowsOf(2) }]);
  const sheet = entries.pop();
  expect(await faultsOf(zip([...entries, ...change(...sheet)]))).toEqual(['TABLE_MALFORMED.damaged']);
});

test('what a sheet repeats is counted without being spelled out', async () => {
  const row = (rows, columns, text) =>
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}">${text}</table:table-cell></table:table-row>`;
  const comment = '<office:annotation><text:p>note</text:p></office:annotation>';
  const long = ods([{ xml: row(1e9, 2, '<text:p>a<text:s/>b</text:p>') + row(1e9, 1e9, comment) }]);
  expect(await factsOf(long)).toMatchObject({ columns: ['a b', 'a b'], rows: 1e9 - 1 });
  const wide = ods([{ xml: row(1, 1e9, '<text:p>a</text:p>') }]);
  expect(await faultsOf(wide, { maxColumns: 40 })).toEqual(['TABLE_SIZE.maxColumns']);
  expect(await faultsOf(wide)).toEqual(['TOO_COMPLEX']);
});

test('the cells of an old workbook may come in any order', async () => {
  const column = (index) => Array.from({ length: 99 }, (_, row) => numberRecord(98 - row, index, 98 - row + index));
  const content = xls([{ records: bytes(...column(0), ...column(1)) }]);
  expect(await factsOf(content)).toMatchObject({ columns: ['0', '1'], rows: 98, headerRow: 1 });
});

test('a worksheet of Excel 2 is read in its code page', async () => {
  const label = (row, text) => record(4, le16(row), zeros(5), [text.length], text);
  const content = bytes(
    record(9, le16(2), le16(0x10)),
    record(0x42, le16(1251)),
    label(0, '\xd6'),
    label(1, 'a'),
    END_RECORD,
  );
  expect(await factsOf(content)).toMatchObject({ columns: ['Ц'], rows: 1 });
  expect(await faultsOf(bytes(begin(), label(0, 'a')))).toEqual(['TABLE_MALFORMED.damaged']);
});

test('a workbook that cannot be read is refused with what to save it as', async () => {
  const locked = compound({ EncryptionInfo: zeros(9), EncryptedPackage: zeros(9) });
  const manifest = ['META-INF/manifest.xml', '<m:manifest><m:encryption-data/></m:manifest>'];
  for (const content of [locked, xls([{ rows: [] }], record(0x2f, zeros(6))), zip([...odsEntries([]), manifest])]) {
    expect(await faultsOf(content)).toEqual(['TABLE_MALFORMED.encrypted']);
  }
  expect(await faultsOf(locked, {}, 'a.docx')).toEqual([]);
  expect((await check(office('xlsb'), {}, 'a.xlsb')).issues[0].message).toBe(
    'a.xlsb is a binary Excel workbook, whose table cannot be read. Save it as XLSX or CSV.',
  );
});
