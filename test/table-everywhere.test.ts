import 'reflect-metadata';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Body, Controller, Post } from '@nestjs/common';
import { compileRules, type VettedFile } from 'filevet';
import { TableLimits } from 'filevet/class-validator';
import { FileForm } from 'filevet/nest';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../packages/cli/src/run.js';
import { ADAPTERS, PLATFORMS, startNest } from './adapters.js';
import { zip } from './fixtures/archives.js';
import { png } from './fixtures/images.js';
import { ods, xls, xlsx, xlsxEntries } from './fixtures/tables.js';
import { outcome, post, scratch } from './support.js';

const table = { columns: ['sku'], minRows: 1, maxRows: 2 };
const sheets = [{ rows: [['SKU'], ['A']] }];
const FACTS = { columns: ['SKU'], rows: 1, headerRow: 1 };

const GOOD = { 'a.csv': 'SKU\nA\n', 'a.xlsx': xlsx(sheets), 'a.xls': xls(sheets), 'a.ods': ods(sheets) };
const BAD = {
  TABLE_COLUMNS: 'code,price\nA,1\n',
  TABLE_SIZE: 'sku,price\nA,1\nB,2\nC,3\n',
  TABLE_MALFORMED: 'sku,price\nA,"1\n',
};

const send = (url, name, content) => post(url, [['file', Buffer.from(content), name]]);

async function expectVerdicts(url, fileIn) {
  for (const [name, content] of Object.entries(GOOD)) {
    expect(fileIn((await send(url, name, content)).body)?.table, name).toMatchObject(FACTS);
  }
  for (const [code, content] of Object.entries(BAD)) {
    expect(outcome(await send(url, 'a.csv', content))).toBe(`422 ${code}`);
  }
}

test.each(Object.keys(ADAPTERS))('%s judges tables, by rules in code and by rules saved as JSON', async (adapter) => {
  const rules = { allow: ['csv', 'xlsx', 'xls', 'ods'], table, activeContent: 'strict' };
  const saved = JSON.stringify(compileRules(rules).rules);
  const { url, close } = await ADAPTERS[adapter]({
    code: (upload) => upload(rules).single('file'),
    saved: (upload) => upload({ rules: () => JSON.parse(saved) }).single('file'),
  });
  onTestFinished(close);
  for (const route of [`${url}/code`, `${url}/saved`]) {
    await expectVerdicts(route, (body) => body.file);
    expect(outcome(await send(route, 'a.csv', 'sku\n=1+1\n'))).toBe('422 ACTIVE_CONTENT');
  }
});

class ImportDto {
  @TableLimits(table) file: VettedFile;
}

@Controller()
class ImportController {
  @Post() @FileForm() save(@Body() { file }: ImportDto) {
    return { table: file.table };
  }
}

const xlsm = zip(
  xlsxEntries(sheets).map(([name, content]) => [
    name,
    name === '[Content_Types].xml'
      ? content.replace(/application\/[^"]*sheet\.main\+xml/, 'application/vnd.ms-excel.sheet.macroEnabled.main+xml')
      : content,
  ]),
);

test.each(Object.keys(PLATFORMS))('@TableLimits alone admits tables and nothing else on %s', async (platform) => {
  const { url, close } = await startNest(platform, { controllers: [ImportController] });
  onTestFinished(close);
  await expectVerdicts(url, (body) => body);
  expect(outcome(await send(url, 'a.png', png()))).toBe('415 TYPE_NOT_ALLOWED');
  expect(outcome(await send(url, 'a.txt', 'It was late, and nobody came.'))).toBe('415 TYPE_NOT_ALLOWED');
  // To allow this type is to invite its macros, so it has to be asked for by name.
  expect(outcome(await send(url, 'a.xlsm', xlsm))).toBe('415 TYPE_NOT_ALLOWED');
});

async function filevet(files, ...args) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  let out = '';
  const stdout = { write: (text) => (out += text) };
  const status = await run([...args, folder], { stdin: Readable.from([]), stdout, stderr: stdout });
  return { status, out };
}

test('the command gives the facts of a table as JSON', async () => {
  const { status, out } = await filevet({ ...GOOD, 'a.xlsm': xlsm }, '--json', '--rules', JSON.stringify({ table }));
  const lines = out
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toMatchObject(['csv', 'ods', 'xls', 'xlsm', 'xlsx'].map((ext) => ({ ext, ok: true, table: FACTS })));
  expect(status).toBe(0);
});

test('the command refuses a table by the rules in a file', async () => {
  const path = join(scratch(), 'rules.json');
  writeFileSync(path, JSON.stringify({ table }));
  const { status, out } = await filevet({ 'a.csv': BAD.TABLE_COLUMNS, 'b.csv': BAD.TABLE_MALFORMED }, '--rules', path);
  expect(out).toMatch(/sku\. Its header has: code, price.*in line 2/s);
  expect(status).toBe(1);
});
