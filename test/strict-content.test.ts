import { gzipSync } from 'node:zlib';
import { Archives, Documents, Eml, Text, validate, Xml } from 'filevet';
import { describe, expect, test } from 'vitest';
import {
  EQUATION_CLASS,
  equation,
  equationStreams,
  openDocument,
  openXml,
  relationships,
  slideStreams,
  wide,
  withClasses,
  wordStreams,
} from './fixtures/active-content.js';
import { tar, zip } from './fixtures/archives.js';
import { bytes, le16, le32, noise, patched, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { compoundFile, record, slideRecord, workbookStream } from './fixtures/legacy-office.js';
import { rar5Block, rar5File, rar5Start } from './fixtures/rar.js';

const allow = [Documents, Archives, Xml, Eml, Text];
const [PASSES, DDE, REMOTE, EMBEDDED, NESTED, UNKNOWN] = [
  'passes',
  'dde',
  'remote-content',
  'embedded-file',
  'nested-archive',
  'unknown',
];

async function outcomeOf(content, activeContent = 'strict', rules = {}) {
  const [issue] = (await validate(Buffer.from(content), { allow, activeContent, ...rules })).issues;
  if (!issue) return PASSES;
  return issue.code === 'ACTIVE_CONTENT' ? (issue.variant ?? 'macro') : issue.code;
}

/** Each case has its outcome under 'strict', and passes without it. */
function cases(rows) {
  test.each(rows)('%s: %s', async (outcome, _what, content) => {
    expect(await outcomeOf(content)).toBe(outcome);
    expect(await outcomeOf(content, 'refuse')).toBe(PASSES);
  });
}

const URL = 'http://example.invalid/a';
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const code = (text) => `<w:r><w:instrText>${text}</w:instrText></w:r>`;
const field = (...runs) =>
  `${mark('begin')}${runs.map((run) => (run.startsWith('<') ? run : code(run))).join('')}${mark('separate')}<w:r><w:t>1</w:t></w:r>${mark('end')}`;
const body = (content) => `<w:document xmlns:w="w"><w:body><w:p>${content}</w:p></w:body></w:document>`;
const docx = (content, links, parts) => openXml('docx', body(content), links, parts);
const xlsx = (content, links, parts) => openXml('xlsx', `<workbook>${content}</workbook>`, links, parts);
const linking = (type, target) => docx('', [[type, target, 'External']]);
const holding = (type, part) => docx('', [[type, 'a.dat']], [['word/a.dat', part]]);
const chartOf = (workbook, links = []) =>
  docx('', links, [
    ['word/c.xml', '<c:chartSpace/>'],
    ['word/_rels/c.xml.rels', relationships(['package', 'embeddings/a.xlsx'])],
    ['word/embeddings/a.xlsx', workbook],
  ]);
const LONG_FONT = bytes([8, 1, 1], 'a'.repeat(44), [0]);

describe('fields in Office Open XML', () =>
  cases([
    [DDE, 'plain', docx(field(' DDEAUTO a b'))],
    [DDE, 'split, in lower case', docx(field(' d', 'd', 'e', ' a b'))],
    [DDE, 'simple and quoted', docx('<w:fldSimple w:instr=" &quot;DDE&quot; a b"/>')],
    [DDE, 'with references, a comment and CDATA', docx(field('&#68;<!-- <a> -->D<![CDATA[E]]> a'))],
    [DDE, 'spelt by QUOTE', docx(field(field('QUOTE 68 68 69'), ' a b'))],
    [DDE, 'finished by a bookmark', docx(field('DD', field('REF e'), ' a b'))],
    [DDE, 'inside another', docx(field('IF ', field('DDE a b'), ' = 1'))],
    [
      DDE,
      'around deleted text',
      docx(field('D', '<w:del><w:r><w:delInstrText>x</w:delInstrText></w:r></w:del>', 'DE a')),
    ],
    [DDE, 'behind markup that Word ignores', docx(field(`<x:a>${code('PAGE ')}</x:a>`, 'DDE a'))],
    [DDE, 'around a false end', docx(field('D', `<x:a>${mark('end')}</x:a>`, 'DE a'))],
    [DDE, 'never ended', docx(mark('begin') + code('DDE a b'))],
    [DDE, 'in UTF-16 with no mark', openXml('docx', wide(body(field('DDE a'))).swap16())],
    [DDE, 'in a part with an odd name', docx('', [], [['a/b.png', body(field('DDE a'))]])],
    [
      DDE,
      'in UTF-16, behind letters whose bytes spell a comment',
      openXml('docx', wide(`\ufeff${body(`\u3c00\u2100\u2d00\u2d00${field('DDE a')}`)}`)),
    ],
    [DDE, 'behind a long tag', docx(`<w:a b="${'>'.repeat(200_000)}"/>${field('DDE a')}`)],
    [REMOTE, 'a picture by its URL', docx(field(`INCLUDEPICTURE "${URL}" \\d`))],
    [REMOTE, 'a text on a share', docx(field('INCLUDETEXT "\\\\\\\\host\\\\a"'))],
    [REMOTE, 'a picture whose address is computed', docx(field('INCLUDEPICTURE ', field('REF a')))],
    [UNKNOWN, 'entities', openXml('docx', `<!DOCTYPE a [<!ENTITY d "DDE">]>${body(field('&d; a'))}`)],
    [UNKNOWN, 'UTF-7', openXml('docx', `<?xml version="1.0" encoding="UTF-7"?>${body('')}`)],
    [PASSES, 'a picture on disk', docx(field('INCLUDEPICTURE "C:\\\\a\\\\b.png" \\* MERGEFORMAT'))],
    [
      PASSES,
      'others that mention DDE',
      docx(field('MERGEFIELD ', 'DDE ') + field(`HYPERLINK "${URL}/DDE"`) + field('DDEX')),
    ],
    [
      PASSES,
      'nested ones',
      docx(field('IF ', field('PAGE'), ' = ', field('QUOTE 49')) + field('=', field('REF a'), '+1')),
    ],
    [PASSES, 'a picture on disk behind a switch', docx(field('INCLUDEPICTURE \\d "c:\\\\a.png"'))],
    [PASSES, 'a picture in a data URL', docx(field(`INCLUDEPICTURE "data:image/png;base64,${'A'.repeat(300_000)}"`))],
    [PASSES, 'text that says DDE', docx('<w:r><w:t>DDEAUTO a b</w:t></w:r>')],
  ]));

describe('links and objects in Office Open XML', () =>
  cases([
    ...[
      URL,
      '\\\\host\\a',
      'file://host/a',
      'file:///\\\\host\\a',
      ' HT&#84;P:a',
      'mhtml:x',
      '%5C%5Chost/a',
      '\\\\?\\UNC\\host\\a',
    ].map((target) => [REMOTE, target, linking('attachedTemplate', target)]),
    ...[
      'Normal.dotm',
      'file:///C:\\a\\b.dotx',
      'file:///Users/a/b.dotx',
      'file://localhost/a',
      'Macintosh%20HD:Users:a',
    ].map((target) => [PASSES, target, linking('attachedTemplate', target)]),
    ...['frame', 'image', 'oleObject', 'subDocument', 'unheardOf'].map((type) => [REMOTE, type, linking(type, URL)]),
    [PASSES, 'a hyperlink', linking('hyperlink', URL)],
    [REMOTE, 'an action', openXml('pptx', '<p><a:hlinkHover action="ppaction://program"/></p>')],
    [PASSES, 'a jump to a slide', openXml('pptx', '<p><a:hlinkClick action="ppaction://hlinksldjump"/></p>')],
    [EMBEDDED, 'a package', holding('oleObject', compoundFile({ '\x01Ole10Native': exe() }))],
    [EMBEDDED, 'a chunk', holding('aFChunk', '<html/>')],
    [EMBEDDED, 'a control', holding('control', '<a/>')],
    [EMBEDDED, 'a workbook that is no chart', holding('package', xlsx(''))],
    [EMBEDDED, 'a program that nothing points to', docx('', [], [['a.png', exe()]])],
    [PASSES, 'an equation', holding('oleObject', equation([8, 1, 1], 'Arial\0'))],
    [EMBEDDED, 'an equation with a long font name', holding('oleObject', equation(LONG_FONT))],
    [EMBEDDED, 'an equation with a large matrix', holding('oleObject', equation([5, 0, 0, 0, 99, 1], zeros(30)))],
    [EMBEDDED, 'an equation of another class', holding('oleObject', compoundFile(equationStreams()))],
    [
      PASSES,
      'an obfuscated font that begins as a tag does',
      docx('', [], [['a.odttf', bytes('<a"', noise(29), zeros(32), '<')]]),
    ],
    [PASSES, 'an equation with stray bytes after it', holding('oleObject', equation([0, 0, 0xff, 8]))],
    [PASSES, 'a chart', chartOf(xlsx(''))],
    [DDE, 'a chart whose workbook has DDE', chartOf(xlsx('<ddeLink/>'))],
    ['macro', 'a chart whose workbook has macros', chartOf(xlsx('', [], [['xl/vbaProject.bin', 'x']]))],
    [EMBEDDED, 'a chart whose workbook is a ZIP', chartOf(zip([['a.exe', exe()]]))],
    [EMBEDDED, "a chart's workbook that is an object too", chartOf(xlsx(''), [['package', 'embeddings/a.xlsx']])],
  ]));

const biff = (...records) => compoundFile({ Workbook: workbookStream({ before: bytes(...records) }) });
const supportingBook = (path) => record(0x1ae, le16(0), le16(path.length), [0], path);
const xlsb = (type, part) => openXml('xlsb', bytes([0x83, 1, 0]), [[type, 'a.bin']], [['xl/a.bin', part]]);

describe('workbooks', () =>
  cases([
    [DDE, 'a formula', xlsx("<f>'a'|'b'!c</f>")],
    [DDE, 'a name', xlsx('<definedName name="a">a&#124;b!c</definedName>')],
    [PASSES, 'bars in strings, sheets and columns', xlsx(`<f>"a|b"&amp;'c|d'!A1&amp;T[e|f]</f>`)],
    [DDE, 'a formula behind a column with a quotation mark', xlsx('<f>T[a"]+a|b!c</f>')],
    [REMOTE, 'a web service', xlsx('<f>_xlfn.WEBSERVICE(A1)</f>')],
    [REMOTE, 'a web query', xlsx(`<webPr url="${URL}"/>`)],
    [REMOTE, 'a database', xlsx('<dbPr connection="DSN=a"/>')],
    [PASSES, 'a text import from disk', xlsx('<textPr sourceFile="C:\\a.csv"/>')],
    [DDE, 'a link in XLSB', xlsb('externalLink', bytes([0xe8, 2, 2], le16(1)))],
    [PASSES, 'another workbook in XLSB', xlsb('externalLink', bytes([0xe8, 2, 2], le16(0)))],
    [REMOTE, 'a web query in XLSB', xlsb('connections', bytes([0xc9, 1, 14], zeros(10), le32(4)))],
    [DDE, 'a link in XLS', biff(supportingBook('a\x03b'))],
    [REMOTE, 'a workbook on a share in XLS', biff(supportingBook('\x01\x01@host\x03a.xls'))],
    [REMOTE, 'a workbook by its URL in XLS', biff(supportingBook(`\x01\x05\x18${URL}`))],
    [PASSES, 'a workbook on disk in XLS', biff(supportingBook('\x01\x01Ca\x03b.xls'))],
    [REMOTE, 'a web query in XLS', biff(record(0xdc, le16(4), zeros(10)))],
    [EMBEDDED, 'an object in XLS', compoundFile({ Workbook: workbookStream(), MBD0000000A: { Contents: noise(9) } })],
    ['encrypted', 'an encrypted XLS', biff(record(0x2f, zeros(6)))],
  ]));

const doc = (...given) => compoundFile(wordStreams(...given));
const docWith = (object) =>
  withClasses({ ...wordStreams(['a']), ObjectPool: { _77: object } }, { _77: EQUATION_CLASS });
const ppt = (...given) => compoundFile(slideStreams(...given));
const action = (kind) => slideRecord(0xff3, bytes(zeros(8), [kind], zeros(7)));
const OBJECT = slideRecord(0xfc3, bytes(zeros(16), le32(2), zeros(4)));
const picture = (flags) =>
  slideRecord(0xf00b, bytes(le16(0xc105), le32(2 * URL.length), le16(0x106), le32(flags), wide(URL)), 0x23);

describe('Word and PowerPoint 97–2003', () =>
  cases([
    [DDE, 'a field over three pieces', doc(['a\x13 D', 'D', 'EAUTO a b\x14c\x15'])],
    [PASSES, 'other fields', doc([`\x13 TOC \x14\x13 HYPERLINK "${URL}"\x14DDE a\x15\x15`])],
    [REMOTE, 'a template', doc(['a'], { template: URL })],
    [PASSES, 'a template on disk', doc(['a'], { template: 'C:\\a.dot' })],
    [PASSES, 'an equation', docWith(equationStreams())],
    [EMBEDDED, 'an equation with a package beside it', docWith({ ...equationStreams(), '\x01Ole10Native': exe() })],
    ['encrypted', 'an encrypted document', doc(['a'], { flags: 0x100 })],
    [REMOTE, 'an action that starts a program', ppt(action(2))],
    [PASSES, 'a hyperlink', ppt(action(4))],
    [REMOTE, 'a linked picture', ppt(picture(0xe))],
    [PASSES, 'a picture that remembers where it came from', ppt(picture(0))],
    [EMBEDDED, 'an object on a slide', ppt(OBJECT, compoundFile({ Package: noise(9) }))],
    [PASSES, 'an equation on a slide', ppt(OBJECT, equation())],
  ]));

const flat = (content) =>
  `<?xml version="1.0"?><o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><o:body><o:text>${content}</o:text></o:body></o:document>`;
const objectOf = (kind) =>
  openDocument('<draw:object xlink:href="./O"/>', [['O/content.xml', `<a><o:body><o:${kind}/></o:body></a>`]]);

describe('OpenDocument and flat documents', () =>
  cases([
    [DDE, 'a connection', openDocument('<text:dde-connection-decl/>')],
    [DDE, 'a formula', openDocument(`<c table:formula='of:=dde("a";"b";"c")'/>`)],
    [PASSES, 'an array', openDocument('<c table:formula="of:={1|2}"/>')],
    [REMOTE, 'a picture', openDocument(`<draw:image xlink:href="${URL}"/>`)],
    [PASSES, 'a hyperlink', openDocument(`<text:a xlink:href="${URL}"/>`)],
    ['macro', 'an event', openDocument('<script:event-listener xlink:href="vnd.sun.star.script:a"/>')],
    [PASSES, 'a chart', objectOf('chart')],
    [EMBEDDED, 'a spreadsheet', objectOf('spreadsheet')],
    [
      EMBEDDED,
      'an OLE object',
      openDocument('<draw:object-ole xlink:href="./O"/>', [['O', compoundFile({ a: noise(9) })]]),
    ],
    ['encrypted', 'encryption', openDocument('', [['META-INF/manifest.xml', '<a><m:encryption-data/></a>']])],
    [PASSES, 'a flat document', flat('a')],
    [DDE, 'DDE in a flat document', flat('<o:dde-source/>')],
    ['macro', 'macros in a flat document', flat('<o:source-code>Sub A</o:source-code>')],
    [
      'unsupported',
      'Word 2003 XML',
      '<?xml version="1.0"?><w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"/>',
    ],
    [
      'unsupported',
      'MHTML',
      'MIME-Version: 1.0\nFrom: a@example.com\nSubject: a\nContent-Type: multipart/related; boundary=a\n\n--a--\n',
    ],
  ]));

const rtf = (content) => `{\\rtf1 ${content}}`;
const rtfField = (text) => rtf(`{\\field{\\*\\fldinst ${text}}{\\fldrslt a}}`);
const objectData = (name, data) =>
  bytes(le32(0x501), le32(2), le32(name.length + 1), `${name}\0`, zeros(8), le32(data.length), data).toString('hex');
const rtfObject = (digits) => rtf(`{\\object\\objemb{\\*\\objdata ${digits}}}`);

describe('RTF', () =>
  cases([
    [DDE, 'a field', rtfField('DDEAUTO a b')],
    [DDE, 'groups, escapes and line ends', rtfField("{\\b \\'44}\\u68?\r\n{E} a")],
    [DDE, 'a group to pass over', rtfField('{\\*\\a PAGE }D{\\*\\b x}DE a')],
    [DDE, 'a negative count of characters to skip', rtfField('\\uc-1\\u68 DE a')],
    [DDE, 'a destination with no star', rtfField('{\\info PAGE }DDE a')],
    [PASSES, 'a hyperlink a letter at a time', rtfField(`HYPERLINK "${URL}{\\b d}{d}{r}{e}"{ }`)],
    [REMOTE, 'a template in Unicode escapes', rtf(`{\\*\\template \\u-65432?${URL.slice(1)}}`)],
    [PASSES, 'a template on disk', rtf('{\\*\\template C:\\\\a\\\\b.dot}')],
    [REMOTE, 'a linked picture', rtf(`{\\sp{\\sn pibName}{\\sv ${URL}}}{\\sp{\\sn pibFlags}{\\sv 14}}`)],
    [EMBEDDED, 'a package', rtfObject(objectData('Package', exe()))],
    [PASSES, 'an equation', rtfObject(objectData('Equation.3', equation()))],
    [EMBEDDED, 'an equation under another name', rtfObject(objectData('Package', equation()))],
    [EMBEDDED, 'an equation with a long font name', rtfObject(objectData('Equation.3', equation(LONG_FONT)))],
    [EMBEDDED, 'an equation with a group in its digits', rtfObject(`{\\a}${objectData('Equation.3', equation())}`)],
    [PASSES, 'binary data that spells an object', rtf('{\\pict\\bin8 \\objocx }')],
    [UNKNOWN, 'binary data of a negative length', rtf('\\bin-1 a')],
  ]));

const hex = (digits) => Buffer.from(digits, 'hex');
const oneNote = (...content) =>
  bytes(
    hex('e4525c7b8cd8a74daeb15378d02996d3'),
    zeros(32),
    hex('3fdd9a101b91f549a5d01791edc8aed8'),
    zeros(960),
    ...content,
  );
const fileData = (data) => bytes(hex('e716e3bd65261145a4c48d4d0b7a9eac'), le32(data.length), zeros(16), data);

describe('OneNote', () =>
  cases([
    [PASSES, 'a picture', oneNote(fileData(png()))],
    [EMBEDDED, 'a script', oneNote(zeros(64_500), fileData(bytes('echo a')))],
    [EMBEDDED, 'an attachment that begins as a picture', oneNote(fileData(png()), hex('9b1d00209c1d001c'))],
    [UNKNOWN, 'another layout', patched(oneNote(), 48, zeros(16))],
  ]));

const inner = zip([['a.txt', 'a']]);
const RAR = bytes(rar5Start(), rar5File('a', 'x'), rar5Block([5, 0, 0]));

describe('archives', () =>
  cases([
    [NESTED, 'a ZIP under the name of a document', zip([['a.docx', inner]])],
    [
      NESTED,
      'a RAR in a tar',
      tar([
        ['a', 'x'.repeat(99_000)],
        ['b', RAR],
      ]),
    ],
    [
      NESTED,
      'a ZIP in a packed tar',
      gzipSync(
        tar([
          ['a', 'x'],
          ['b', inner],
        ]),
      ),
    ],
    [NESTED, 'a ZIP in a gzip', gzipSync(inner)],
    [NESTED, 'a gzip in a gzip', gzipSync(gzipSync('a'))],
    [PASSES, 'a long document in a ZIP', zip([['a', docx('', [], [['a.png', noise(200_000)]])]])],
    [
      PASSES,
      'a document in a packed tar',
      gzipSync(
        tar([
          ['a', docx('', [], [['a.png', noise(200_000)]])],
          ['b', 'x'],
        ]),
      ),
    ],
    [PASSES, 'text under the name of an archive', zip([['a.zip', 'a']])],
    ['unsupported', 'a RAR', RAR],
  ]));

describe('a list of kinds', () => {
  test('refuses those kinds and macros, and no others', async () => {
    expect(await outcomeOf(docx(field('DDE a')), ['dde'])).toBe(DDE);
    expect(await outcomeOf(linking('frame', URL), ['dde'])).toBe(PASSES);
    expect(await outcomeOf(docx('', [], [['word/vbaProject.bin', 'x']]), [])).toBe('macro');
  });

  test('refuses what cannot be looked into only where that could hold one of them', async () => {
    expect(await outcomeOf(RAR, ['dde'])).toBe(PASSES);
    expect(await outcomeOf(RAR, ['nested-archive'])).toBe('unsupported');
    expect(await outcomeOf(doc(['a'], { flags: 0x100 }), ['formula'])).toBe(PASSES);
  });

  test('takes an embedded workbook with anything active in it for an embedded file', async () => {
    expect(await outcomeOf(chartOf(xlsx('<ddeLink/>')), ['embedded-file'])).toBe(EMBEDDED);
  });

  test('has only known words', async () => {
    await expect(outcomeOf(inner, ['macros'])).rejects.toThrow(TypeError);
  });
});

test('damage does not hide anything from a field that passes over it', async () => {
  const whole = docx(field('DDE a'));
  expect(await outcomeOf(whole.subarray(0, whole.length - 30), 'strict', { integrity: 'none' })).toBe(UNKNOWN);
});

test('charts inside charts without end are too complex', async () => {
  const holdingChart = (workbook) =>
    xlsx(
      '',
      [],
      [
        ['c.xml', '<chartSpace/>'],
        ['_rels/c.xml.rels', relationships(['package', 'a'])],
        ['a', workbook],
      ],
    );
  expect(await outcomeOf([1, 2, 3, 4, 5].reduce(holdingChart, xlsx('')))).toBe('TOO_COMPLEX');
});

test.each([
  ['a formula', xlsx(`<f>${"'a'+".repeat(70_000)}</f>`)],
  ['a link', linking('frame', `${'%20'.repeat(90_000)}${URL}`)],
  ['a list of attributes', xlsx(`<webPr ${'a="" '.repeat(10_000)}url="${URL}"/>`)],
])('%s past its bound is too complex', async (_what, content) => {
  expect(await outcomeOf(content)).toBe('TOO_COMPLEX');
});

test('a bomb is refused for its size alone', async () => {
  const { issues } = await validate(docx(' '.repeat(99_000)), {
    allow,
    activeContent: 'strict',
    archive: { maxUnpackedSize: 9999 },
  });
  expect(issues.map((issue) => issue.code)).toEqual(['ARCHIVE_LIMIT']);
});
