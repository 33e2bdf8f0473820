import { describe, expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { bytes, le16, le32, noise, patched, zeros } from '../../../../test/fixtures/bytes.js';
import { compound, office, pdf, svg, WORD_STREAM } from '../../../../test/fixtures/documents.js';
import { Docm, Documents, Docx, Svg, validate, Xml, Zip } from '../index.js';

const codeOf = async (content, rules, name) => (await validate(Buffer.from(content), rules, { name })).issues[0]?.code;
const withDoctype = (subset, ...rest) => `<!DOCTYPE svg [${subset}]>${svg(...rest)}`;

describe('SVG', () => {
  test.each([
    svg('<script>alert(1)</script>'),
    svg('<x:script xmlns:x="http://www.w3.org/2000/svg"/>'),
    svg('', 'onload="alert(1)"'),
    svg('<a href="  jav&#x09;ascript:alert(1)"/>'),
    svg('<a xmlns:l="http://www.w3.org/1999/xlink" l:href="JavaScript&#58;alert(1)"/>'),
    svg(`<a href="${' '.repeat(99_000)}javascript:alert(1)"/>`),
    svg('<a><animate attributeName="href" values="#;javascript:alert(1)"/></a>'),
    svg(
      `<a><animate attributeName="href" values="data:image/png;base64,${'A'.repeat(99_000)};javascript:alert(1)"/></a>`,
    ),
    svg('<set attributeName="onmouseover" to="alert(1)"/>'),
    svg('<use href="data:image/svg+xml;base64,AAAA#a"/>'),
    svg('<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" srcdoc="a"/></foreignObject>'),
    svg(`${'<g/>'.repeat(50_000)}<script/>`),
    withDoctype('<!ENTITY a SYSTEM "file:///a">', '&a;'),
    withDoctype('<!ENTITY % a "b">'),
    withDoctype('<!ENTITY a "&#60;script/>">', '&a;'),
    withDoctype('<!-- <!ENTITY a "safe"> --><!ENTITY a "javascript:">', '<a href="&a;alert(1)"/>'),
    withDoctype('<!ATTLIST svg onload CDATA "alert(1)">'),
    withDoctype(
      `<!ENTITY e0 "ha">${Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}`,
      '&e9;',
    ),
    `<?xml-stylesheet type="text/xsl" href="#a"?>${svg()}`,
    Buffer.from(`\ufeff${svg('<script/>')}`, 'utf16le').swap16(),
  ])('refuses %#', async (content) => {
    expect(await codeOf(content, { allow: [Svg] })).toBe('ACTIVE_CONTENT');
    expect(await codeOf(content, { allow: [Svg], activeContent: 'accept' })).toBeUndefined();
  });

  test.each([
    [
      'Inkscape',
      svg(
        '<i:path-effect only_selected="false" i:label="JavaScript: intro"/>',
        'xmlns:i="http://www.inkscape.org/namespaces/inkscape"',
      ),
    ],
    [
      'Illustrator',
      `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>${svg('<switch><foreignObject requiredExtensions="&ns_ai;"/></switch><i:pgf><![CDATA[a]]></i:pgf>', 'xmlns:i="&ns_ai;"')}`,
    ],
    [
      'draw.io',
      svg(
        '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">A</div></foreignObject><a xlink:href="https://example.com"/><image xlink:href="data:image/svg+xml;base64,AAAA"/>',
        'content="&lt;mxfile&gt;"',
      ),
    ],
    ['an embedded photo', svg(`<image href="data:image/png;base64,${noise(200_000).toString('base64')}"/>`)],
    ['a long animation', svg(`<path><animate attributeName="d" values="${'M0 0;'.repeat(20_000)}"/></path>`)],
    ['words about scripts', svg('<!-- <script> --><text>onload= javascript: &lt;script&gt;</text>')],
  ])('passes %s', async (_what, content) => {
    expect(await codeOf(content, { allow: [Svg] })).toBeUndefined();
  });

  test('what cannot be read is not passed unseen', async () => {
    expect(await codeOf(svg('<a></b><script/>'), { allow: [Svg], integrity: 'none' })).toBe('ACTIVE_CONTENT');
  });

  test.each([
    ['a long prolog', `<!--${' '.repeat(5_000_000)}-->${svg('<script/>')}`],
    ['deep nesting', `<?xml version="1.0"?>${'<a>'.repeat(10_001)}${svg('<script/>')}${'</a>'.repeat(10_001)}`],
  ])('%s does not hide a script in XML under another name', async (_what, content) => {
    expect(await codeOf(content, { allow: [Xml] }, 'a.txt')).toBe('ACTIVE_CONTENT');
  });

  test('other XML is active only in a namespace of the browser', async () => {
    expect(
      await codeOf('<?xml version="1.0"?><build online="yes"><script/></build>', { allow: [Xml] }),
    ).toBeUndefined();
    expect(
      await codeOf('<?xml version="1.0"?><a><script xmlns="http://www.w3.org/1999/xhtml"/></a>', { allow: [Xml] }),
    ).toBe('ACTIVE_CONTENT');
  });
});

const record = (type, ...body) => bytes(le16(type), le16(bytes(...body).length), ...body);
const slideRecord = (type, body) => bytes(le16(0), le16(type), le32(body.length), body);
const presentation = (hasMacros) =>
  compound({
    'PowerPoint Document': [0x3ff, 0x7d0, 0x3e8].reduce(
      (body, type) => slideRecord(type, body),
      slideRecord(0x400, bytes(le32(1), le32(hasMacros), le32(2))),
    ),
  });
const openDocument = (...entries) => zip([['mimetype', 'application/vnd.oasis.opendocument.text'], ...entries]);
const vba = [['word/vbaProject.bin', 'x']];
const VBA_TYPE = 'ContentType="application/vnd.ms-office.vbaProject"';

test.each([
  ['a docx with a project', office('docx', { parts: vba })],
  [
    'a renamed project',
    office('docx', { parts: [['word/a.dat', 'x']], types: `<Override PartName="/word/a.dat" ${VBA_TYPE}/>` }),
  ],
  ['a docm that a group swept in', office('docm', { parts: vba })],
  ['a doc', compound({ WordDocument: WORD_STREAM, Macros: { VBA: { _VBA_PROJECT: noise(9) } } })],
  ['an xls with a macro sheet', compound({ Workbook: bytes(record(0x809), record(0x85, le32(0), [0, 1])) })],
  ['a ppt', presentation(1)],
  ['an odt', openDocument(['Basic/Standard/Module1.xml', 'x'])],
])('macros in %s are refused', async (_what, content) => {
  expect(await codeOf(content, { allow: Documents })).toBe('ACTIVE_CONTENT');
});

test('documents without macros pass, and naming a macro-enabled type admits its own', async () => {
  for (const content of [
    presentation(0),
    openDocument(['Basic/Standard/script-lb.xml', 'x']),
    office('docx', { types: `<Default Extension="bin" ${VBA_TYPE}/>` }),
  ]) {
    expect(await codeOf(content, { allow: Documents })).toBeUndefined();
  }
  expect(await codeOf(office('docm', { parts: vba }), { allow: [Docm] })).toBeUndefined();
  expect(await codeOf(office('docx', { parts: vba }), { allow: [Docm, Docx] })).toBe('ACTIVE_CONTENT');
});

const encryptedOffice = compound({ EncryptionInfo: noise(9), EncryptedPackage: noise(9) });

test.each([
  ['a.docx', encryptedOffice],
  ['a.doc', compound({ WordDocument: patched(WORD_STREAM, 10, le16(0x100)) })],
  ['a.xls', compound({ Workbook: bytes(record(0x809), record(0x2f, zeros(6))) })],
  ['a.ppt', compound({ 'PowerPoint Document': noise(9), 'Current User': bytes(zeros(12), le32(0xf3d1c4df)) })],
  ['a.odt', openDocument(['META-INF/manifest.xml', '<manifest:encryption-data/>'])],
  ['a.pdf', pdf('/Encrypt 3 0 R')],
  ['a.zip', zip([['a', 'x', { flags: 1 }]])],
])('a password on %s passes unless it is refused', async (name, content) => {
  expect(await codeOf(content, { allow: [Documents, Zip] }, name)).toBeUndefined();
  expect(await codeOf(content, { allow: [Documents, Zip], encrypted: 'refuse' }, name)).toBe('FILE_ENCRYPTED');
});

test('a refusal says that a file is encrypted', async () => {
  expect((await validate(encryptedOffice, { allow: [Docx] }, { name: 'blob' })).issues[0].message).toBe(
    'blob is an encrypted Office file. Allowed: DOCX.',
  );
});
