import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, noise } from '../../../../../test/fixtures/bytes.js';
import { png } from '../../../../../test/fixtures/images.js';
import { compileRules, validate } from '../../index.js';
import { CsvParser } from './parser.js';

const check = (content, table = {}, name = 'a.csv') => validate(Buffer.from(content), { table }, { name });
const factsOf = async (...args) => (await check(...args)).file.table;
const faultsOf = async (...args) => (await check(...args)).issues.map(({ code, variant }) => `${code}.${variant}`);

const CLEAN = 'sku,Größe\nA,1\nB,2\n';

test.each([
  ['nothing unusual', CLEAN, 1, ','],
  ['a byte order mark', `\ufeff"sku",Größe\nA,1\nB,2`, 1, ','],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'), 1, '\t'],
  ['a code page', Buffer.from(CLEAN, 'latin1'), 1, ','],
  ['decimal commas', 'sku;Größe\r\nA;1,5\r\nB;2,5\r\n', 1, ';'],
  ['a named delimiter', 'sep=:\r\nsku:Größe\r\nA:1\r\nB:2\r\n', 2, ':'],
  ['carriage returns', CLEAN.replaceAll('\n', '\r'), 1, ','],
  ['line breaks in cells', 'sku,Größe\n"A\n""a"",\r\n",1\nB,2\n', 1, ','],
  ['empty rows', '\n,\nsku,Größe\n\nA,1\n ,""\nB,2\n,\n\x1a', 3, ','],
  ['trailing separators', 'sku,Größe,\nA,1,,\nB,2,\n', 1, ','],
  ['an empty first column', ',sku,Größe\n,A,1\n,B,2\n', 1, ','],
  ['spaces', ' sku , "Größe"\nA, "1, 2"\nB, 2\n', 1, ','],
  ['titles', 'Prices, March\nAll shops\n\nsku;Größe\nA;1\nB;2\n', 4, ';'],
  ['a padded title', 'Prices,\nsku,Größe\nA,1\nB,2\n', 2, ','],
  ['inches', 'sku,Größe\nA,5" pipe\nB,"5" pipe\n', 1, ','],
])('a table with %s has the same shape', async (_what, content, headerRow, delimiter) => {
  for (const rules of [{}, { columns: ['GRÖSSE'.normalize('NFD'), ' SKU'], otherColumns: 'refuse', maxColumns: 2 }]) {
    const { issues, file } = await check(content, { ...rules, minRows: 2, maxRows: 2 });
    expect(issues).toEqual([]);
    expect(file.table).toEqual({ columns: ['sku', 'Größe'], rows: 2, headerRow, delimiter });
  }
});

test('the wanted columns tell which code page a file is in', async () => {
  const cyrillic = bytes('sku;\xd6\xe5\xed\xe0\nA;1\n');
  expect((await factsOf(cyrillic, { columns: ['цена'] })).columns).toEqual(['sku', 'Цена']);
  expect((await factsOf(bytes('sku,\x89\xbf\x8a\x69\nA,1\n'), { columns: ['価格'] })).columns).toEqual(['sku', '価格']);
});

test('a refusal names the columns that are missing, found or unexpected', async () => {
  const [missing] = (await check('Title\nsku,co\x1bst\nA,1\n', { columns: ['sku', 'price'] })).issues;
  expect(missing).toMatchObject({ code: 'TABLE_COLUMNS', status: 422, columns: ['price'], found: 'sku, co\ufffdst' });
  const [other] = (await check('sku,{name},SKU\nA,1,2\n', { columns: ['sku'], otherColumns: 'refuse' })).issues;
  expect(other.message).toBe('a.csv has columns that are not expected: {name}, SKU. Remove them.');
});

test.each([
  ['a,b\n"1\n1",2\n3,"4\n5,6\n', { variant: 'quote', line: 4 }],
  ['a,b\n1,"x\n2,"y"\n3,"z"\n', { variant: 'quote', line: 2 }],
  ['a,b\n1,2,3\n', { variant: 'row', line: 2, found: 3, limit: 2 }],
  ['sep=,\na,b\n1,2\n1,2,3\n1,2\n1,2,3\n', { variant: 'row', line: 4 }],
  [`a,b\r\n${'1,2\r\n'.repeat(50_000)}1,2,3`, { variant: 'row', line: 50_002 }],
])('a malformed table is refused with the line (%#)', async (content, issue) => {
  expect((await check(content)).issues).toMatchObject([{ code: 'TABLE_MALFORMED', ...issue }]);
});

test('limits are exact, and counting stops at a maximum', async () => {
  const long = `a,b\n${'1,2\n'.repeat(1000)}`;
  expect(await faultsOf(long, { minRows: 1000, maxRows: 1000, maxColumns: 2 })).toEqual([]);
  expect(await faultsOf(long, { minRows: 1001 })).toEqual(['TABLE_SIZE.minRows']);
  expect(await faultsOf(long, { maxRows: 999 })).toEqual(['TABLE_SIZE.maxRows']);
  expect(await faultsOf(long, { maxColumns: 1 })).toEqual(['TABLE_SIZE.maxColumns']);
  expect((await factsOf(long, { maxRows: 100 })).rows).toBe(101);
  expect(await faultsOf('a,'.repeat(1e6), { maxColumns: 40 })).toEqual(['TABLE_SIZE.maxColumns']);
});

test('a table of 60,000 columns is within the budget', async () => {
  const { columns, rows } = await factsOf(`${'1,'.repeat(59_999)}1\n`.repeat(41));
  expect([columns.length, rows]).toEqual([60_000, 40]);
});

test('a title is told from a single column', async () => {
  expect((await factsOf('Report\nsku,note\nA,\nB,\n')).columns).toEqual(['sku', 'note']);
  expect(await factsOf('tags\na\n\nb|c\nd\ne\n')).toMatchObject({ columns: ['tags'], rows: 4 });
});

test('a quote after a space hides no rows', async () => {
  expect(await faultsOf(`a,b\n1, "x\n${'1,2\n'.repeat(99)}1,2"\n`, { maxRows: 9 })).toEqual(['TABLE_SIZE.maxRows']);
});

test.each(['a.csv', 'a.txt', 'a.xls', 'blob'])('one column or one line is judged as %s', async (name) => {
  expect(await factsOf('email\na@example.com\n', {}, name)).toMatchObject({ columns: ['email'], rows: 1 });
  expect(await factsOf('sku;price', {}, name)).toMatchObject({ columns: ['sku', 'price'], rows: 0 });
  expect(await faultsOf('email\nx\n', { columns: ['sku'] }, name)).toEqual(['TABLE_COLUMNS.missing']);
  expect(await faultsOf('', { minRows: 1 }, name)).toEqual(['TABLE_SIZE.minRows']);
});

test('other kinds of file are not judged, unless they are named as tables', async () => {
  const rules = { columns: ['sku'] };
  const page = '<html><body><table><tr><td>sku</td></tr></table></body></html>';
  expect(await faultsOf(png(), rules, 'a.png')).toEqual([]);
  expect(await faultsOf('{"a":[1,2]}', rules, 'a.json')).toEqual([]);
  expect(await faultsOf('"Well, she said.\nAnd left.', {}, 'a.txt')).toEqual([]);
  expect(await faultsOf(page, rules, 'a.xls')).toEqual(['TABLE_MALFORMED.unsupported']);
  expect(await faultsOf(bytes('sku\n', noise(999)), rules)).toEqual(['TABLE_MALFORMED.unsupported']);
});

test('a rule that no table could meet is a mistake', () => {
  expect(() => compileRules({ table: { columns: [' '] } })).toThrow('table.columns');
  expect(() => compileRules({ table: { otherColumns: 'refuse' } })).toThrow('table.columns');
  expect(() => compileRules({ table: { columns: ['a', 'b'], maxColumns: 1 } })).toThrow('no table could pass');
});

test('the parser finds the same however the bytes are split', () => {
  function parse(pieces) {
    const seen = [];
    const note = (...args) => seen.push(args) > 0;
    const parser = new CsvParser(0x2c, { wantsText: () => true, cell: note, row: note });
    for (const piece of pieces) parser.write(bytes(piece));
    parser.end();
    return [seen, parser.unclosedQuote];
  }
  const characters = fc.array(fc.constantFrom(...'a,"" \r\n'), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(characters, (all) => void expect(parse(all)).toEqual(parse([all.join('')]))),
    { numRuns: 3000 },
  );
});
