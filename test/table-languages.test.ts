import express from 'express';
import { validate } from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import * as locales from 'filevet/locales';
import { expect, test } from 'vitest';
import { openXml } from './fixtures/active-content.js';
import { zip } from './fixtures/archives.js';
import { zeros } from './fixtures/bytes.js';
import { compoundFile } from './fixtures/legacy-office.js';
import { sevenZip } from './fixtures/seven-zip.js';
import { xlsx, xlsxEntries } from './fixtures/tables.js';
import { post, serve } from './support.js';

const rows = (count) => `sku,cost\n${'A,1\n'.repeat(count)}`;
const sheet = { rows: [['a']] };
const ENCRYPTED = compoundFile({ EncryptionInfo: zeros(200), EncryptedPackage: zeros(200) });
const strict = { activeContent: 'strict' };
const remote = openXml('docx', '', [['attachedTemplate', 'https://example.com/a.dotm', 'External']]);

/** The variant, the file's name and content, the rules, and the details that every language has to give. */
const CASES = [
  ['missing', 'a.csv', rows(1), { table: { columns: ['sku', 'price', 'Größe'] } }, ['price', 'Größe', 'sku, cost']],
  ['other', 'a.csv', rows(1), { table: { columns: ['sku'], otherColumns: 'refuse' } }, ['cost']],
  ['minRows', 'a.csv', rows(3), { table: { minRows: 21 } }, ['3', '21']],
  ['maxRows', 'a.csv', rows(30), { table: { maxRows: 22 } }, ['22']],
  ['maxColumns', 'a.csv', rows(3), { table: { maxColumns: 1 } }, ['1']],
  ['maxSheets', 'a.xlsx', xlsx([sheet, sheet, sheet]), { table: { maxSheets: 2 } }, ['2']],
  ['quote', 'a.csv', `${rows(15)}A,"1\n`, { table: {} }, ['17']],
  ['row', 'a.csv', `${rows(15)}A,1,2,3,4\n`, { table: {} }, ['17', '5', '2']],
  ['unsupported', 'a.xls', '<html><body><table></table></body></html>', { table: {} }, ['HTML', 'XLSX']],
  [
    'damaged',
    'a.xlsx',
    zip(xlsxEntries([sheet]).filter(([name]) => !name.includes('worksheets/'))),
    { table: {} },
    ['XLSX'],
  ],
  ['encrypted', 'a.xlsx', ENCRYPTED, { table: {} }, ['XLSX']],
  ['formula', 'a.csv', `${rows(15)}A,=1+1\n`, strict, ['=']],
  ['dde', 'a.rtf', '{\\rtf1{\\field{\\*\\fldinst DDEAUTO calc x}}}', strict, ['DDE']],
  ['remote-content', 'a.docx', remote, strict, []],
  [
    'embedded-file',
    'a.docx',
    openXml('docx', '', [['oleObject', 'embeddings/a.bin']], [['word/embeddings/a.bin', 'a']]),
    strict,
    [],
  ],
  ['nested-archive', 'a.zip', zip([['inner.zip', zip([['a.txt', 'a']])]]), strict, []],
  ['encrypted', 'a.docx', ENCRYPTED, strict, []],
  ['unsupported', 'a.7z', sevenZip(zeros(8), [1, 0]), strict, ['ZIP']],
];

test.each(CASES)(
  'the refusal "%s" of %s has its details in every language',
  async (variant, name, content, rules, details) => {
    const { url } = await serve(
      express().use(upload({ ...rules, locales: { ...locales } }).single('f'), problemDetails()),
    );
    const sentences = new Set();
    for (const language of ['en', ...Object.keys(locales)]) {
      const { body, headers } = await post(url, [['f', Buffer.from(content), name]], { 'accept-language': language });
      expect(headers.get('content-language')).toBe(language);
      for (const detail of [name, ...details]) expect(body.detail).toContain(detail);
      expect(body.detail).not.toMatch(/[{}#]|undefined|NaN|\(\)/);
      sentences.add(body.detail);
    }
    expect(sentences.size).toBe(13);
    expect((await validate(Buffer.from(content), rules, { name })).issues).toMatchObject([{ variant }]);
  },
);
