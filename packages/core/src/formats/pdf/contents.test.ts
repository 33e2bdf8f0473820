import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noise } from '../../../../../test/fixtures/bytes.js';
import {
  flate,
  manyPages,
  onePage,
  packed,
  pdfFile,
  replaced,
  scripted,
  stream,
  tabled,
  updated,
} from '../../../../../test/fixtures/pdf.js';
import { inspect, Pdf, validate } from '../../index.js';

const factsOf = async (content) => (await inspect(content, { integrity: 'none' })).pdf;
const codeOf = async (content, pdf) =>
  (await validate(content, { allow: [Pdf], pdf, integrity: 'none' })).issues[0]?.code;
const SCRIPTED = {
  version: '1.7',
  needsPassword: false,
  pages: 2,
  scripts: true,
  launchActions: false,
  attachments: 1,
};

test('the facts are stated, and refuse nothing unasked', async () => {
  expect(await inspect(tabled(scripted()))).toMatchObject({ pdf: SCRIPTED, findings: [] });
  expect(await codeOf(tabled(scripted()))).toBeUndefined();
});

test.each([
  [{ minPages: 2, maxPages: 2 }, undefined],
  [{ maxPages: 1 }, 'PDF_PAGES'],
  [{ minPages: 3 }, 'PDF_PAGES'],
  [{ scripts: 'refuse' }, 'ACTIVE_CONTENT'],
  [{ attachments: 'refuse' }, 'ACTIVE_CONTENT'],
])('the rule %j gives %s', async (rule, code) => {
  expect(await codeOf(tabled(scripted()), rule)).toBe(code);
});

test('a later version in the catalog wins', async () => {
  expect((await factsOf(tabled(onePage({ catalog: '/Version/2.0' })))).version).toBe('2.0');
  expect((await factsOf(tabled(onePage({ catalog: '/Version/1.4' })))).version).toBe('1.7');
});

describe('pages', () => {
  const three = tabled(manyPages(3));
  const hybrid = packed({ 3: onePage()[3] });
  const hybridRows = `/XRefStm ${hybrid.indexOf('91 0 obj')}`;
  test.each([
    ['/Count understates them', replaced(three, '/Count 3', '/Count 1'), 3],
    ['/Count overstates them', replaced(three, '/Count 3', '/Count 9'), 3],
    [
      'the tree has branches',
      tabled(onePage({ 2: '<</Kids 4 0 R>>', 4: '[3 0 R 5 0 R]', 5: '<</Kids[3 0 R<<>>]>>' })),
      3,
    ],
    ['a branch is used twice', tabled(onePage({ 2: '<</Kids[4 0 R 4 0 R]>>', 4: '<</Kids[3 0 R]>>' })), 2],
    ['a kid that never was is shown', tabled(onePage({ 2: '<</Kids[3 0 R 9 0 R]/Count 7>>' })), 2],
    ['a kid that never was is left over', tabled(onePage({ 2: '<</Kids[3 0 R 9 0 R]/Count 1>>' })), 1],
    ['a page has kids', replaced(three, /\/Resources<<>>/g, '/Kids[[]]     '), 3],
    ['a branch has no kids', replaced(three, /\/Page\/Parent /g, '/Pages/Parent '), 3],
    ['a second key ends in a NUL', tabled({ ...manyPages(3), 1: '<</Pages 2 0 R/Pages#00<</Kids[3 0 R]>>>>' }), 3],
    ['a key has no value', tabled({ ...manyPages(3), 1: '<</Pages<</Kids[3 0 R]>>/X>>/Pages 2 0 R>>' }), 3],
    ['a branch overstates them', tabled(onePage({ 2: '<</Count 9/Kids[<</Count 8/Kids[3 0 R]>>3 0 R]>>' })), 9],
    ['a sloppy update removes some', updated(three, { 2: '<</Kids[3 0 R]/Count 1/Count 1>>' }), 1],
    ['the catalog names one of them as the tree', replaced(three, '/Pages 2', '/Pages 3'), 3],
    ['there are none', tabled(onePage({ 2: '<</Type/Pages/Kids[]>>' })), 0],
    ['an update removes some', updated(three, { 2: onePage()[2] }), 1],
    ['they are in an object stream', packed(manyPages(7)), 7],
    ['the file is hybrid', updated(hybrid, { ...onePage(), 3: null }, hybridRows), 1],
    ['the offsets are all wrong', replaced(three, '\n', '\n%a comment\n'), 3],
    ['the table is numbered from 1', replaced(three, 'xref\n0', 'xref\n1'), 3],
    ['the trailer names no catalog', replaced(packed(manyPages(2)), '/Root', '/Boot'), 2],
  ])('are counted when %s', async (_what, content, pages) => {
    expect(await factsOf(content)).toMatchObject({ pages, scripts: false });
  });

  test('are counted without reading long streams', async () => {
    const content = tabled(onePage({ 4: stream(noise(4_000_000)) }));
    let total = 0;
    function read(offset, length) {
      total += length;
      return content.subarray(offset, offset + length);
    }
    expect((await factsOf({ size: content.length, read })).pages).toBe(1);
    expect(total).toBeLessThan(300_000);
  });
});

describe('encryption', () => {
  test.each(['rc4-40', 'rc4-128', 'rc4-crypt-filter', 'aes-128', 'aes-256-r5', 'aes-256-r6'])(
    '%s is read with the empty password',
    async (name) => {
      const content = pdfFile(`${name}.pdf`);
      const findings = [{ kind: 'encrypted', opensWithoutPassword: true }];
      const expected = { pdf: SCRIPTED, integrity: { status: 'intact' }, findings };
      expect(await inspect(content, { integrity: 'deep' })).toMatchObject(expected);
      expect(await inspect(replaced(content, /startxref\n\d+/, 'startxref\n1'))).toMatchObject(expected);
    },
  );

  test.each(['aes-128.pdf', 'aes-256-r6.pdf'])("%s is read without Node's ciphers", async (name) => {
    const { getBuiltinModule } = process;
    const spy = vi.spyOn(process, 'getBuiltinModule');
    spy.mockImplementation((id) => (id === 'node:crypto' ? undefined : getBuiltinModule(id)));
    onTestFinished(() => spy.mockRestore());
    expect(await factsOf(pdfFile(name))).toEqual(SCRIPTED);
  });

  test('strings are decrypted', async () => {
    expect((await factsOf(pdfFile('encrypted-address.pdf'))).scripts).toBe(true);
  });

  test.each(['password-aes.pdf', 'password-rc4.pdf'])('%s is refused only by a rule', async (name) => {
    expect(await factsOf(pdfFile(name))).toEqual({ version: '1.7', needsPassword: true });
    expect((await inspect(pdfFile(name))).findings).toEqual([{ kind: 'encrypted', detail: 'a password' }]);
    expect((await validate(pdfFile(name), { allow: [Pdf], integrity: 'deep' })).ok).toBe(true);
    expect(await codeOf(pdfFile(name), { maxPages: 9 })).toBe('FILE_ENCRYPTED');
  });
});

describe('what cannot be read is refused by a rule', () => {
  const packedBy = (pack) => packed(onePage(), { pack });
  test.each([
    ['a page tree in a circle', tabled(onePage({ 3: '<</Kids[2 0 R]>>' })), /circle/],
    ['a page that was wiped out', replaced(tabled(manyPages(2)), '4 0 obj', '       '), /missing/],
    ['references in a circle', tabled(onePage({ 2: '4 0 R', 4: '2 0 R' })), /circle/],
    ['a missing page', tabled(onePage({ 3: null })), /missing/],
    ['an unknown filter', packedBy((data, keys) => stream(data, `${keys}/Filter/JBIG2Decode`)), /packed/],
    ['two filters under one key', packedBy((data, keys) => flate(data, `${keys}/Filter/LZWDecode`)), /more than one/],
    [
      'a length inside its own stream',
      packedBy((data, keys) => replaced(stream(data, keys), /Length \d+/, 'Length 3 0 R')),
      /circle/,
    ],
  ])('%s', async (_what, content, reason) => {
    expect((await factsOf(content)).unreadable).toMatch(reason);
    expect(await codeOf(content, { maxPages: 9 })).toBe('PDF_PAGES');
  });
});

describe('attachments', () => {
  const files = { 4: '<</EF<</F 5 0 R/UF 5 0 R>>>>', 5: stream('a'), 6: stream('b') };
  test.each([
    ['in a branch of the name tree', { catalog: '/Names<</EmbeddedFiles<</Kids[<</Names[(a)4 0 R]>>]>>>>' }, 1],
    ['listed and associated', { catalog: '/AF[4 0 R]/Names<</EmbeddedFiles<</Names[(a)4 0 R]>>>>' }, 1],
    ['under a key that is not known', { page: '/New[4 0 R]' }, 1],
    ['on a page', { page: '/Annots[<</FS 4 0 R>><</FS<</EF<</F 6 0 R>>>>>>]' }, 2],
    ['in rich media', { page: '/Annots[<</RichMediaContent<</Assets<</Names[(a)4 0 R]>>>>>>]' }, 1],
    ['in an action', { catalog: '/OpenAction<</S/GoToR/F 4 0 R>>' }, 1],
    ['that nothing leads to', {}, 0],
    ['that are only named', { page: '/Annots[<</FS<</F(a.txt)>>>>]' }, 0],
  ])('%s', async (_what, entries, attachments) => {
    expect((await factsOf(tabled(onePage({ ...files, ...entries })))).attachments).toBe(attachments);
  });
});
