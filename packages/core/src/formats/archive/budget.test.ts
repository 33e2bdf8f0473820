import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le16, le32, zeros } from '../../../../../test/fixtures/bytes.js';
import { office, officeEntries } from '../../../../../test/fixtures/documents.js';
import { compoundFile, vbaProject, workbookStream } from '../../../../../test/fixtures/legacy-office.js';
import { paxHeader, tarEntry } from '../../../../../test/fixtures/tar-parts.js';
import { Archives, Documents, validate } from '../../index.js';

const codeOf = async (content, rules = {}) =>
  (await validate(content, { allow: [Archives, Documents], maxSize: '1GB', ...rules })).issues[0]?.code;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const file = tarEntry('a', 'x');

/** Three bytes of each six unpack to 4,096 line feeds. */
const SOURCE_BOMB = bytes([1], Buffer.alloc(6 * 20_000, bytes(le16(0xb003), [0b10, 10], le16(4092))));

test.each([
  ['a path of 5,000 bytes', () => zip([['a'.repeat(5000), 'x']])],
  ['a long extended header', () => bytes(file, paxHeader({ comment: 'a'.repeat(1_100_000) }), file, zeros(1024))],
  ['a main type behind 2 MB of others', () => office('docx', { types: '<Default Extension="a"/>'.repeat(90_000) })],
  ['six names for an entry', () => bytes(...many(6, (n) => paxHeader({ path: `${n}` })), file, zeros(1024))],
  ['300,000 empty gzip members', () => Buffer.alloc(300_000 * 20, gzipSync(''))],
  ['false end records', () => bytes(zip([['a', 'x']]), Buffer.alloc(22 * 20, bytes('PK\x05\x06', le32(-1 >>> 0))))],
  [
    'a VBA directory that unpacks to 80 MB',
    () => compoundFile({ Workbook: workbookStream(), P: { VBA: { ...vbaProject().VBA, dir: SOURCE_BOMB } } }),
  ],
])('%s is too complex', { timeout: 60_000 }, async (_what, make) => {
  expect(await codeOf(make())).toBe('TOO_COMPLEX');
});

test.each([
  ['a path 300 folders deep', () => zip([[`${'a/'.repeat(300)}b`, 'x']])],
  ['a ZIP of 100,000 entries', () => zip(many(100_000, (n) => [`folder/${n}.txt`, '', { method: 0 }]))],
  [
    'a packed tar of 100,000 entries',
    () => gzipSync(Buffer.concat(many(100_000, (n) => tarEntry(`${n}`, ''))), { level: 1 }),
  ],
  [
    '6 MB of relationships',
    () => zip([['_rels/.rels', '<R Target="a"/>'.repeat(400_000)], ...officeEntries('docx').slice(1)]),
  ],
])('%s passes', { timeout: 60_000 }, async (_what, make) => {
  expect(await codeOf(make())).toBeUndefined();
});

test('macros are found behind 3,000 entries of a document that has no directory', async () => {
  const whole = zip([...officeEntries('docx'), ...many(3000, (n) => [`${n}`, '']), ['word/vbaProject.bin', 'x']]);
  expect(await codeOf(whole.subarray(0, whole.indexOf('PK\x01\x02')), { integrity: 'none' })).toBe('ACTIVE_CONTENT');
});
