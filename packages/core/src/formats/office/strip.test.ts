import { crc32, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, half } from '../../../../../test/fixtures/bytes.js';
import { MAIN_PARTS } from '../../../../../test/fixtures/documents.js';
import { REVEALING, SECRET } from '../../../../../test/fixtures/revealing.js';
import { Documents, stripMetadata, transformFile, validate } from '../../index.js';

const stripped = async (content, from = 'documents') =>
  Buffer.from((await transformFile(content, [stripMetadata({ from: [from] })])).bytes);
const refusalOf = (content) => stripped(content).catch(({ issues }) => issues[0].code);

function unzipped(archive) {
  const parts = {};
  for (let at = 0; archive.readUInt32LE(at) === 0x04034b50; ) {
    const start = at + 30 + archive.readUInt16LE(at + 26);
    const end = start + archive.readUInt32LE(at + 18);
    const data = archive[at + 8] === 8 ? inflateRawSync(archive.subarray(start, end)) : archive.subarray(start, end);
    expect([crc32(data), archive.readUInt32LE(at + 10)]).toEqual([archive.readUInt32LE(at + 14), 0x210000]);
    parts[archive.toString('utf8', at + 30, start)] = data;
    at = end;
  }
  return parts;
}

const SCHEMAS = 'http://schemas.openxmlformats.org/';
const DATE = '2019-03-04T05:06:07Z';
const part = (root, content) => `<n:${root} xmlns:n="${SCHEMAS}any/2006/main">${content}</n:${root}>`;
const link = (type, target, more = '') =>
  `<Relationship Id="${type}" Type="${SCHEMAS}${type}" Target="${target}"${more}/>`;
const links = (...all) => `<Relationships>${all.join('')}</Relationships>`;
const EXTERNAL = ' TargetMode="External"';

function openXml(kind, content, others = []) {
  const [main, type] = MAIN_PARTS[kind];
  const overrides = `<Override PartName="/${main}" ContentType="${type}"/><Override PartName="/own.xml" ContentType="a/b"/>`;
  return zip(
    [
      ['[Content_Types].xml', `<Types>${overrides}</Types>`],
      [
        '_rels/.rels',
        links(link('officeDocument', main), link('thumbnail', 'small.wmf'), link('custom-properties', '/own.xml')),
      ],
      [main, content],
      ['small.wmf', SECRET],
      ['own.xml', part('Properties', `<n:property name="${SECRET}"/>`)],
      ['docProps/core.xml', part('coreProperties', `<creator>${SECRET}</creator><created>${DATE}</created>`)],
      ['docProps/app.xml', part('Properties', `<n:Company>${SECRET}</n:Company><n:Application>Word</n:Application>`)],
      ...others,
    ],
    { comment: SECRET },
  );
}

const ODT = 'application/vnd.oasis.opendocument.text';
const odf = (root, content) =>
  `<o:${root} xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0">${content}</o:${root}>`;
const BY = `<o:creator>${SECRET}</o:creator><o:date>${DATE}</o:date>`;
const openDocument = (manifest = '', others = []) =>
  zip([
    ['mimetype', ODT, { method: 0 }],
    ['META-INF/manifest.xml', odf('manifest', `<o:file-entry o:full-path="Thumbnails/thumbnail.png"/>${manifest}`)],
    ['Thumbnails/thumbnail.png', SECRET],
    ['Versions/Version1', SECRET],
    ['meta.xml', odf('document-meta', `<o:meta>${BY}<o:user-defined o:name="${SECRET}"/></o:meta>`)],
    ['settings.xml', odf('document-settings', `<o:config-item o:name="PrinterName">${SECRET}</o:config-item>`)],
    [
      'content.xml',
      odf(
        'document-content',
        `<o:change-info>${BY}</o:change-info><o:table><o:table-cell><o:annotation>${BY}<o:p>Due <o:date>today</o:date></o:p></o:annotation></o:table-cell></o:table>`,
      ),
    ],
    ...others,
  ]);

const change = (author) => `<n:ins n:author="${author}" n:date='${DATE}'>new</n:ins>`;
const CELLS = '<n:row><n:c><n:v>1</n:v></n:c></n:row>'.repeat(9000);
const WORKBOOK = openXml(
  'xlsx',
  part('workbook', `<n:absPath url="C:\\${SECRET}"/><n:fileSharing userName="${SECRET}"/>`),
  [
    [
      'xl/sheet.xml',
      part('worksheet', `<n:sheetData>${CELLS}</n:sheetData><n:pageSetup scale="90" r:id="printerSettings"/>`),
    ],
    [
      'xl/_rels/sheet.xml.rels',
      links(link('printerSettings', 'p.bin'), link('externalLinkPath', `file:///C:\\${SECRET}\\b.xlsx`, EXTERNAL)),
    ],
    ['xl/p.bin', SECRET],
    ['xl/comments.xml', part('comments', `<n:author>${SECRET}</n:author><n:t>${SECRET}: look</n:t>`)],
    ['xl/persons.xml', part('personList', `<n:person displayName="${SECRET}" userId="${SECRET}@example.com"/>`)],
  ],
);
const DOCUMENTS = {
  docx: openXml('docx', part('document', `${change(SECRET)}${change('Bo')}${change(SECRET)}<!--${SECRET}-->`), [
    ['word/comments.xml', part('comments', `<n:comment n:author="${SECRET}" n:initials="${SECRET}">Why?</n:comment>`)],
    ['word/people.xml', part('people', SECRET)],
    ['word/settings.xml', part('settings', '<n:attachedTemplate r:id="attachedTemplate"/>')],
    ['word/_rels/settings.xml.rels', links(link('attachedTemplate', `file:///${SECRET}.dotx`, EXTERNAL))],
    ['word/media/packed.jpg', REVEALING['photo.jpg']],
    ['word/media/stored.png', REVEALING['photo.png'], { method: 0 }],
  ]),
  xlsx: WORKBOOK,
  pptx: openXml('pptx', part('presentation', `<n:cNvPr descr="C:\\Users\\${SECRET}\\a.png"/>`), [
    ['ppt/authors.xml', part('cmAuthorLst', `<n:cmAuthor name="${SECRET}" initials="${SECRET}"/>`)],
    ['ppt/comment.xml', part('cmLst', `<n:cm dt="${DATE}"/><n:cm created="${DATE}"/>`)],
  ]),
  odt: openDocument(),
};

describe.each(Object.entries(DOCUMENTS))('%s', (kind, original) => {
  test('keeps no name, date or reference to what has gone', async () => {
    const clean = await stripped(original);
    const text = bytes(clean, ...Object.values(unzipped(clean))).toString('latin1');
    for (const gone of [SECRET, DATE, 'thumbnail', 'own.xml', 'printerSettings', 'attachedTemplate']) {
      expect(text).not.toContain(gone);
    }
  });

  test('passes the deep check, and has nothing left to take out', async () => {
    const clean = await stripped(original);
    const { issues, file } = await validate(clean, { allow: Documents, integrity: 'deep', trailingData: 'refuse' });
    expect([issues, file.type.extensions[0], clean.equals(await stripped(clean))]).toEqual([[], kind, true]);
  });

  test('is refused when it is cut', async () => {
    expect(await refusalOf(half(original))).toBe('FILE_TRUNCATED');
  });
});

test('comments and changes stay, and their authors can be told apart', async () => {
  const word = unzipped(await stripped(DOCUMENTS.docx));
  const changes = [1, 2, 1].map((number) => `<n:ins n:author="Author ${number}">new</n:ins>`);
  expect(String(word['word/document.xml'])).toBe(part('document', changes.join('')));
  expect(String(word['word/comments.xml'])).toContain('<n:comment n:author="Author 1">Why?');
  expect(String(unzipped(await stripped(DOCUMENTS.odt))['content.xml'])).toContain(
    '<o:creator>Author 1</o:creator><o:p>Due <o:date>today</o:date>',
  );
});

test('a sheet loses only its printer, and a photo only its metadata', async () => {
  expect(String(unzipped(await stripped(WORKBOOK))['xl/sheet.xml'])).toBe(
    part('worksheet', `<n:sheetData>${CELLS}</n:sheetData><n:pageSetup scale="90"/>`),
  );
  const photo = unzipped(await stripped(DOCUMENTS.docx))['word/media/packed.jpg'];
  expect(photo).toEqual(await stripped(REVEALING['photo.jpg'], 'images'));
});

test.each([0, 8])('an embedded workbook that is packed by method %i is cleaned', async (method) => {
  const parts = unzipped(await stripped(openXml('docx', part('document', ''), [['chart.bin', WORKBOOK, { method }]])));
  expect(parts['chart.bin'].equals(await stripped(WORKBOOK))).toBe(true);
});

test.each(['little', 'big'])('a part in %s-endian UTF-16 stays so', async (order) => {
  const wide = (content) => {
    const text = Buffer.from(`\ufeff${part('document', content)}`, 'utf16le');
    return order === 'big' ? text.swap16() : text;
  };
  const parts = unzipped(await stripped(openXml('docx', wide(`${change(SECRET)}日本😀`))));
  expect(parts['word/document.xml']).toEqual(wide('<n:ins n:author="Author 1">new</n:ins>日本😀'));
});

const withPart = (...entry) => openXml('docx', part('document', ''), [entry]);

test.each([
  ['a signature', withPart('_x/_rels/origin.sigs.rels', links(link('signature', 'sig1.xml')))],
  [
    'an OpenDocument signature',
    openDocument('', [['META-INF/documentsignatures.xml', odf('document-signatures', '<Signature/>')]]),
  ],
  ['encrypted parts', openDocument('<o:encryption-data/>')],
  ['two parts of one name', withPart('DOCPROPS/core.xml', part('coreProperties', ''))],
  ['entities', withPart('a.xml', `<!DOCTYPE a [<!ENTITY b "c">]>${part('comments', '&b;')}`)],
  ['a part in UTF-7', withPart('a.xml', `<?xml version="1.0" encoding="UTF-7"?>${part('comments', '')}`)],
  ['tags that do not match', withPart('a.xml', part('comments', '<n:a>'))],
  ['a wrong checksum', withPart('a.xml', part('comments', change(SECRET)), { crc: 1 })],
  ['entries that share their data', withPart('a.bin', 'a', { offset: 0 })],
  ['a photo that is cut', withPart('a.jpg', half(REVEALING['photo.jpg']))],
])('a document with %s is refused', async (_what, content) => {
  expect(await refusalOf(content)).toBe('IMAGE_UNSUPPORTED');
});

test('documents nested without end are too complex', async () => {
  let content = WORKBOOK;
  for (let depth = 0; depth < 6; depth++) content = withPart('inner.bin', content);
  expect(await refusalOf(content)).toBe('TOO_COMPLEX');
});
