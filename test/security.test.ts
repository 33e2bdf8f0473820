// One test for each claim of docs/security.md, in its order. foreign-paths.test.ts has those on paths.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import express from 'express';
import {
  Archives,
  Documents,
  Docx,
  downloadHeaders,
  Html,
  Images,
  Png,
  Svg,
  stripMetadata,
  Text,
  Video,
  validate,
  Xml,
} from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import { describe, expect, test } from 'vitest';
import { tar, zip } from './fixtures/archives.js';
import { be16, bytes, file, half, inserted, le16, le32, noise, zeros } from './fixtures/bytes.js';
import { compound, elf, exe, office, pdf, svg } from './fixtures/documents.js';
import { jpeg, png, pngChunk, pngHeader, pngOf, pngRows } from './fixtures/images.js';
import { SAMPLES } from './fixtures/samples.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

const ALL = [Images, Svg, Xml, Documents, Archives, Video];
const codeOf = async (content, rules, name) =>
  (await validate(Buffer.from(content), { allow: ALL, ...rules }, { name })).issues[0]?.code;

async function route(options) {
  const answer = (req, res) => res.json({ mimetype: req.file.mimetype, safeName: req.file.safeName });
  const { url } = await serve(express().use(upload(options).single('f'), answer, problemDetails()));
  return (content, name = 'a.png', type = 'image/png') => post(url, [['f', content, name, type]]);
}

const photo = await jpeg();
const flood = pngOf(pngHeader(60_000, 60_000), pngChunk('IDAT', pngRows(8, 8)));
const link = (target) => ['a', target, { mode: 0o120777 }];

test('a field without allow only names its files and limits their size', async () => {
  const send = await route({ maxSize: '9KB' });
  for (const content of [exe(), half(png()), flood, svg('<script/>'), zip([['../a', 'x']]), bytes(png(), exe())]) {
    expect(outcome(await send(content))).toBe('200');
  }
  expect((await send(svg())).body.mimetype).toBe('image/svg+xml');
  expect(outcome(await send(noise(20_000)))).toBe('413 LIMIT_FILE_SIZE');
});

describe('checked', () => {
  test("the type, whatever the client's Content-Type and name", async () => {
    const send = await route({ allow: [Png] });
    expect(outcome(await send(exe()))).toBe('415 TYPE_NOT_ALLOWED');
    expect((await send(png(), 'a.exe', 'text/html')).body.mimetype).toBe('image/png');
  });

  test('that the file is whole', async () => {
    for (const whole of [png(), pdf(), office('docx'), SAMPLES['five.rar'], SAMPLES['packed.7z']]) {
      expect([await codeOf(whole), await codeOf(half(whole))]).toEqual([undefined, 'FILE_TRUNCATED']);
    }
  });

  test.each([
    ['a pixel flood', flood, 'IMAGE_DIMENSIONS'],
    ['a zip bomb', zip([['a', 'x', { size: 2 ** 31 }]]), 'ARCHIVE_LIMIT'],
    ['overlapping entries', zip([['a'], ['b', '', { offset: 0 }]]), 'ARCHIVE_LIMIT'],
    ['a path that leaves the folder', gzipSync(tar([['../a', 'x']])), 'ARCHIVE_UNSAFE_ENTRY'],
    ['a link that leaves the folder', zip([link('../b')]), 'ARCHIVE_UNSAFE_ENTRY'],
  ])('%s', async (_what, content, code) => {
    expect(await codeOf(content)).toBe(code);
  });

  const utf32 = (text) => bytes(...[...text].map((letter) => le32(letter.codePointAt(0))));
  const ENCODINGS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    (text) => utf32(`\ufeff${text}`),
    (text) => bytes('<?xml version="1.0" encoding="windows-1251"?><!--\xff-->', text),
    (text) => bytes('<?xml version="1.0" encoding="ISO-2022-JP"?>', text.replaceAll('<', '<\x1b(B')),
  ];
  const prefixed = (markup) => String(svg(markup, 'xmlns:p="http://www.w3.org/2000/svg"'));

  test.each([
    ['a script', prefixed('<p:script/>')],
    ['an event attribute', prefixed('<p:g onclick="1"/>')],
    ['a javascript: link', prefixed('<p:a xlink:href="javascript:1"/>')],
    ['a document in a data: link', prefixed('<p:a href="data:text/html,a"/>')],
    ['a frame', prefixed('<p:iframe/>')],
    ['an embedded object', prefixed('<p:object/>')],
    ['XSLT', `<?xml-stylesheet type="text/xsl" href="a"?>${svg()}`],
    ['an external entity', `<!DOCTYPE svg [<!ENTITY a SYSTEM "a">]>${svg('&a;')}`],
    ['an entity bomb', `<!DOCTYPE svg [<!ENTITY a "${'a'.repeat(9000)}">]>${svg('&a;'.repeat(999))}`],
  ])('in SVG, in any encoding and under any prefix: %s', async (_what, text) => {
    for (const encode of ENCODINGS) {
      expect([await codeOf(encode(text)), await codeOf(encode(prefixed('<p:g/>')))]).toEqual([
        'ACTIVE_CONTENT',
        undefined,
      ]);
    }
  });

  test('other XML for entities, and for the rest once it declares a namespace of the browser', async () => {
    const codeOfXml = (text) => codeOf(`<?xml version="1.0"?>${text}`);
    expect(await codeOfXml('<!DOCTYPE a [<!ENTITY b SYSTEM "b">]><a/>')).toBe('ACTIVE_CONTENT');
    expect(await codeOfXml('<a onclick="1"/>')).toBeUndefined();
    for (const namespace of ['2000/svg', '1999/xhtml', '1998/Math/MathML']) {
      expect(await codeOfXml(`<a xmlns="http://www.w3.org/${namespace}" onclick="1"/>`)).toBe('ACTIVE_CONTENT');
    }
  });

  test.each([
    ['nesting', '<a>'.repeat(10_001)],
    ['attributes', `<a${Array.from({ length: 10_001 }, (_, n) => ` a${n}=""`).join('')}/>`],
    ['a DOCTYPE', `<!DOCTYPE a [${' '.repeat(300_000)}]><a/>`],
    ['a prolog', `${' '.repeat(5_000_000)}<a/>`],
  ])('markup past the bound on %s is refused, under any name and level', async (_what, markup) => {
    expect(await codeOf(`<?xml version="1.0"?>${markup}`, { integrity: 'none' }, 'a.txt')).toBe('ACTIVE_CONTENT');
  });

  const openDocument = (name) =>
    zip([
      ['mimetype', 'application/vnd.oasis.opendocument.text'],
      [name, 'x'],
    ]);
  const macroSheet = bytes(le16(0x809), le16(0), le16(0x85), le16(6), le32(0), [0, 1]);

  test.each([
    ['VBA', office('docx', { parts: [['word/vbaProject.bin', 'x']] })],
    ['Excel 4 macros in an xlsx', office('xlsx', { parts: [['xl/macrosheets/sheet1.xml', 'x']] })],
    ['Excel 4 macros in an xls', compound({ Workbook: macroSheet })],
    ['a Basic module', openDocument('Basic/Standard/Module1.xml')],
    ['a script module', openDocument('Scripts/python/a.py')],
  ])('%s', async (_what, content) => {
    expect(await codeOf(content)).toBe('ACTIVE_CONTENT');
  });

  test.each([
    ['a JPEG', photo],
    ['a PNG', png()],
    ...['still.gif', 'lossy.webp', 'plain.bmp', 'strips.tif', 'icon.ico', 'still.heic', 'picture.pcx'].map((name) => [
      name,
      SAMPLES[name],
    ]),
    ['a PDF', pdf()],
    ['a ZIP', zip([['a', 'x']])],
    ['an MP4', file('clip.mp4')],
  ])('an archive, a program or PHP after the end of %s', async (_what, whole) => {
    for (const payload of [zip([['b', 'x']]), SAMPLES['packed.7z'], exe(), elf(), '<?php echo 1; ?>']) {
      for (const gap of ['', noise(99)]) expect(await codeOf(bytes(whole, gap, payload))).toBe('TRAILING_DATA');
    }
  });
});

describe('checked if asked', () => {
  test('JavaScript in a PDF', async () => {
    const content = SAMPLES['scripted.pdf'];
    expect(await codeOf(content)).toBeUndefined();
    expect(await codeOf(content, { pdf: { scripts: 'refuse' } })).toBe('ACTIVE_CONTENT');
  });

  test('a file is stored as it was sent, unless a transform cleans it', async () => {
    const content = inserted(photo, 2, [0xff, 0xfe], be16(8), 'secret');
    for (const transform of [[], [stripMetadata()]]) {
      const dest = scratch();
      await (await route({ allow: [Images], dest, transform }))(content);
      expect(readFileSync(join(dest, filesIn(dest)[0])).includes('secret')).toBe(transform.length === 0);
    }
  });
});

test.each([
  ['the inside of a nested archive', zip([['a.zip', zip([['../a', exe()]])]])],
  ['the inside of an encrypted file', zip([['a', exe(), { flags: 1 }]])],
  ['formulas in CSV', 'a,b\n=1+1,2\n', 'a.csv'],
  ['scripts in HTML that is allowed', '<html><script>1</script></html>'],
  ['markup inside Markdown', '# A\n\n<script>1</script>\n', 'a.md'],
  ['what an SVG loads from elsewhere', svg('<image href="https://example.com/a.png"/>')],
  ['code in a JPEG comment', inserted(photo, 2, [0xff, 0xfe], be16(15), '<?php echo 1;')],
])('not checked: %s', async (_what, content, name = undefined) => {
  expect(await codeOf(content, { allow: [...ALL, Text, Html] }, name)).toBeUndefined();
});

describe('OWASP ASVS', () => {
  test('5.2.2 content matches the extension, also in a ZIP', async () => {
    expect(await codeOf(png(), { extension: 'match' }, 'a.jpg')).toBe('EXTENSION_MISMATCH');
    expect(await codeOf(zip([['a.docx', exe()]]), { archive: { allow: [Docx] } })).toBe('ARCHIVE_ENTRY_NOT_ALLOWED');
  });

  test('5.2.3 unpacked size and file count', async () => {
    const entries = [['a', zeros(9000)], ['b']];
    for (const content of [zip(entries), tar(entries), gzipSync(tar(entries))]) {
      expect(await codeOf(content, { archive: { maxEntries: 1 } })).toBe('ARCHIVE_LIMIT');
      expect(await codeOf(content, { archive: { maxUnpackedSize: '8KB' } })).toBe('ARCHIVE_LIMIT');
    }
    expect(await codeOf(zip([['a', zeros(9000), { size: 9 }]]), { integrity: 'deep' })).toBe('FILE_CORRUPT');
  });

  test('5.2.4 a quota for each user', async () => {
    const send = await route({ quota: { files: 1, window: 60 }, clientKey: () => 'one user' });
    expect([outcome(await send(png())), outcome(await send(png()))]).toEqual(['200', '429 TOO_MANY_UPLOADS']);
  });

  test('5.2.5 no links at all', async () => {
    expect(await codeOf(zip([link('b')]))).toBeUndefined();
    expect(await codeOf(zip([link('b')]), { archive: { links: 'refuse' } })).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test('5.2.6 a lower limit on pixels', async () => {
    expect(await codeOf(png(8, 8), { image: { maxPixels: 63 } })).toBe('IMAGE_DIMENSIONS');
  });

  test('5.3.1 and 5.3.2 a stored name is generated, with the detected extension', async () => {
    const dest = scratch();
    const { body } = await (await route({ allow: [Png], dest }))(png(), '../../shell.php');
    expect(filesIn(dest)).toEqual([expect.stringMatching(/^[\da-f-]+\.png$/)]);
    expect(body.safeName).toMatch(/^[^/]*\.png$/);
  });

  test('5.4.1 and 5.4.2 a name cannot add a header to a download', () => {
    const headers = downloadHeaders({ mimetype: 'image/svg+xml', safeName: 'a"\r\nb: c.svg' }, { inline: true });
    expect(Object.values(headers).join()).not.toMatch(/[\r\n]|inline/);
  });

  test('5.4.3 a scanner can refuse', async () => {
    expect(await codeOf(png(), { checks: [() => 'Infected.'] })).toBe('CHECK_FAILED');
  });
});
