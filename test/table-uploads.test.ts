import express from 'express';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { xlsx } from './fixtures/tables.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

test('an import takes only the table that it expects', async () => {
  const dest = scratch();
  const table = { columns: ['sku', 'price'], minRows: 1, maxRows: 200_000 };
  const middleware = upload({ allow: ['csv', 'xlsx'], dest, table }).single('f');
  const { url } = await serve(express().use(middleware, (req, res) => res.json(req.file.table), problemDetails()));
  const send = (content, name) => post(url, [['f', Buffer.from(content), name]]);
  const csv = (rows) => `SKU;Price\r\n${'A;1,50\r\n'.repeat(rows)}`;

  expect(outcome(await send(csv(200_001), 'a.csv'))).toBe('422 TABLE_SIZE');
  expect(outcome(await send('sku,cost\nA,1\n', 'a.csv'))).toBe('422 TABLE_COLUMNS');
  expect(outcome(await send('sku,price\nA,"1\n', 'a.csv'))).toBe('422 TABLE_MALFORMED');
  expect(filesIn(dest)).toEqual([]);

  const facts = { columns: ['SKU', 'Price'], rows: 200_000, headerRow: 1, delimiter: ';' };
  expect((await send(csv(200_000), 'a.csv')).body).toEqual(facts);
  const rows = [
    ['price', 'sku'],
    [1, 'A'],
  ];
  expect((await send(xlsx([{ rows }]), 'a.xlsx')).body).toMatchObject({ columns: ['price', 'sku'], rows: 1 });
});

test('a CSV file with a formula is refused under strict', async () => {
  const middleware = upload({ allow: ['csv'], activeContent: 'strict' }).single('f');
  const { url } = await serve(express().use(middleware, (_req, res) => res.json({}), problemDetails()));
  const send = async (cell) => outcome(await post(url, [['f', Buffer.from(`a,b\n1,${cell}\n`), 'a.csv']]));
  expect([await send('=1+1'), await send('-1')]).toEqual(['422 ACTIVE_CONTENT', '200']);
});
