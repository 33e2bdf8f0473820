import { describe, expect, test } from 'vitest';
import { bytes, noise, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import { Ai, detect, Eps, findType, Pdf, PostScript, validate } from '../../index.js';

const extOf = (content, name) => detect(bytes(content), { name }).ext;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('mail', () => {
  const HEADER = 'From: ann@example.com\r\nTo: bo@example.com\r\nMessage-ID: <1@example.com>\r\n';
  const MESSAGE = `${HEADER}\r\nHello.\r\n`;
  const ENVELOPE = 'From - Mon Jan  1 10:00:00 2024\r\n';
  const withPart = (part) => bytes(HEADER, 'Content-Type: image/png\r\n\r\n', part);

  test.each([
    ['an envelope line', ENVELOPE + MESSAGE],
    ['a quoted envelope line', `>${ENVELOPE}${MESSAGE}`],
    ['an envelope line with no time', `From ann@example.com\r\n${MESSAGE}`],
    ['a line of its body that begins with From', `${ENVELOPE}${MESSAGE}\r\nFrom here at 10:00 we walk.\r\nBye\r\n`],
    ['a stray header line', `${HEADER}References: <a@example.com>,\r\n<b@example.com>\r\n\r\nHello.`],
    ['a space before a colon', 'Subject : a\r\n\r\nHello.'],
    ['a NUL', `${MESSAGE}\0`],
    ['a binary part', withPart(noise(9000))],
    ['a binary part after a long text', withPart(bytes('words '.repeat(900), noise(9000)))],
    ['an envelope line and a binary part', bytes(ENVELOPE, withPart(utf16('Hello there')))],
  ])('one message with %s is an e-mail', (_what, content) => {
    expect(extOf(content, 'A.EML')).toBe('eml');
  });

  test.each([
    ['mbox', `${ENVELOPE}${MESSAGE}\r\n${ENVELOPE}${MESSAGE}`, 'a.eml'],
    ['mbox', `${ENVELOPE}${MESSAGE}${'words\r\n'.repeat(30_000)}\r\n${ENVELOPE}${MESSAGE}`, 'a.eml'],
    ['mbox', `From ann@example.com\r\n${MESSAGE}\r\n`.repeat(2), 'a.eml'],
    ['mbox', ENVELOPE + MESSAGE, undefined],
    ['mbox', `${ENVELOPE}\r\nNo header.`, 'a.mbox'],
    ['txt', 'From here we walk.\r\nThen we rest.\r\n', 'a.mbox'],
    ['txt', 'From here we walk.\r\nThen we rest.\r\n', 'a.eml'],
    ['txt', 'Note: milk\r\nand eggs\r\nand tea\r\n\r\n', 'a.eml'],
    ['txt', `Dear Bo,\r\n${MESSAGE}`, 'a.eml'],
    ['bin', bytes(HEADER, '\r\n', noise(9000)), 'a.eml'],
    ['bin', bytes('Content-Type: image/png\r\n\r\n', exe()), 'a.eml'],
    ['bin', withPart(noise(9000)), 'a.csv'],
    ['html', `<script></script>\r\n${MESSAGE}`, 'a.eml'],
  ])('a look-alike is %s: %#', (ext, content, name) => {
    expect(extOf(content, name)).toBe(ext);
  });
});

test.each([
  ['csv', 'sku,name\n1,Blue\x1f/40\n'],
  ['csv', 'a\x1fb\x1e1\x1f2\x1e'],
  ['csv', utf16('sku\x1fname\r\n1\x1fBlue\r\n')],
  ['csv', 'x,\0y\0\n7,8\n'],
  ['csv', utf16('name,mark\r\nann,\uffff\r\n')],
  ['bin', '\x1c\x1d\x1e\x1f'.repeat(9)],
  ['bin', zeros(4)],
  ['bin', 'a,b\0\0\0\0\0\0\0\0\n'],
  ['bin', 'x,\x01y\x02\n7,8\n'],
  ['bin', noise(60)],
])('a short table with odd characters is %s: %#', (ext, content) => {
  expect(extOf(content, 'a.csv')).toBe(ext);
});

test.each([
  ['html', 'a.xls', '<table><tr><td>1</td></tr></table>'],
  ['html', 'a.xls', '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body><table/></body></html>'],
  ['tsv', 'a.xls', 'name\tsum\r\nAnn\t1,50\r\n'],
  ['xml', 'a.xls', '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook/>'],
  ['rtf', 'a.doc', '{\\rtf1 Hello}'],
  ['eml', 'a.doc', 'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="a"\r\n\r\n--a--'],
])('an export in %s called %s passes only a field that names what it is', async (ext, name, text) => {
  const passes = async (allow) => (await validate(bytes(text), { allow }, { name })).ok;
  expect([await passes(name.slice(1)), await passes([name.slice(1), ext])]).toEqual([false, true]);
});

test('subtitles may have a space after their number', () => {
  expect(extOf('1 \n00:00:01,000 --> 00:00:02,000 \nHello \n')).toBe('srt');
});

describe('Illustrator in PostScript', () => {
  const CREATOR = '%%Creator: Adobe Illustrator(R) 8.0\n';
  const passes = async (text, allow) => (await validate(bytes(text), { allow }, { name: 'a.ai' })).ok;

  test.each([
    ['%!PS-Adobe-3.0\n', PostScript],
    ['%!PS-Adobe-3.0 EPSF-3.0\r', Eps],
  ])('%s', async (line, type) => {
    for (const allow of ['.ai', [Ai], [type]]) expect(await passes(line + CREATOR, allow)).toBe(true);
    expect(await passes(line + CREATOR, [Pdf])).toBe(false);
    expect(await passes(`${line}%%Creator: dvips\n`, '.ai')).toBe(false);
    expect(findType('ai')).toBe(Ai);
  });
});
