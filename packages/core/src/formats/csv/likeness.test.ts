import { describe, expect, test } from 'vitest';
import { validate } from '../../index.js';

const check = (text, name, table = { columns: ['sku', 'price'] }) => validate(Buffer.from(text), { table }, { name });

const PROSE = {
  'a letter': 'Dear Ann,\n\nThanks for the list, which came today. I read it, and "liked it.\n\nYours,\nBob\n',
  'a greeting': 'Hello, world\n',
  'one word': 'hello',
  numbers: 'We sold 1,000 pens\nand 12,500,000 clips in the year\nwhich is a lot\n',
  'indented paragraphs': '\tIt was late.\n\tNobody came.\n\tWe left.\n',
  Japanese: '今日は晴れです。\n明日は雨です。\n',
  'a drawn table': '# Prices\n\n| sku | price |\n|---|---|\n| A | 1 |\n',
  'a log': '2024-05-06 07:08:09 INFO started on port 80\n2024-05-06 07:08:10 WARN slow reply, trying again\n',
};

const TABLES = {
  'a wrong header': ['a,b\n1,2\n3,4\n', 'TABLE_COLUMNS'],
  'a header alone': ['a;b', 'TABLE_COLUMNS'],
  'ragged rows': ['a,b\n1\n2,3,4\nfive or six\n', 'TABLE_COLUMNS'],
  spaces: ['a, b\n1, 2\n', 'TABLE_COLUMNS'],
  'an open quote': ['sku,price\nA,"1\nB,2\n', 'TABLE_MALFORMED'],
  'an open quote in the header': ['"sku,price\nA,1\nB,2\n', 'TABLE_MALFORMED'],
  'a title and a wide row': ['Prices for March\nsku;price\nA;1;2\n', 'TABLE_MALFORMED'],
};

describe.each(['a.txt', 'a.md', 'a.log', 'blob'])('as %s', (name) => {
  test.each(Object.keys(PROSE))('%s is not judged', async (what) => {
    const { issues, file } = await check(PROSE[what], name);
    expect([issues, file.table]).toEqual([[], undefined]);
  });

  test.each(Object.keys(TABLES))('a table with %s is refused', async (what) => {
    const [text, code] = TABLES[what];
    expect((await check(text, name)).issues).toMatchObject([{ code }]);
  });
});

test.each(['a.csv', 'a.tsv', 'a.xls'])('prose is judged as %s', async (name) => {
  expect((await check(PROSE['a letter'], name)).ok).toBe(false);
});

test('a text with the wanted header is held to the maxima, however wordy its rows', async () => {
  const text = `note\n${'It was late and nobody came.\n'.repeat(9)}`;
  for (const name of ['a.txt', 'a.sql']) {
    expect((await check(text, name, { columns: ['note'], maxRows: 8 })).issues).toMatchObject([{ variant: 'maxRows' }]);
  }
});

test.each([
  ['a.sql', 'SELECT a,b\nFROM t\nWHERE a = 1;\n'],
  ['a.js', 'let a,b;\nf(a,b);\ng(b,a);\n'],
])('%s is judged only if it holds a table in place of code', async (name, code) => {
  expect((await check(code, name)).issues).toEqual([]);
  expect((await check('a,b\n1,2\n3,4\n', name)).issues).toMatchObject([{ code: 'TABLE_COLUMNS' }]);
});
