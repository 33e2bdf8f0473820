import { deflateSync } from 'node:zlib';
import { openDocument, openXml, slideStreams, wordStreams } from '../../fixtures/active-content.js';
import { zip } from '../../fixtures/archives.js';
import { be16, be32, bytes, le32, zeros } from '../../fixtures/bytes.js';
import { office, officeEntries } from '../../fixtures/documents.js';
import { collection, sfnt } from '../../fixtures/fonts.js';
import {
  begin,
  compiled,
  compoundFile,
  END_RECORD,
  presentationStreams,
  record,
  slideRecord,
  vbaProject,
  workbookStream,
} from '../../fixtures/legacy-office.js';
import { fill, repeat, strictly } from '../repeat.js';

const many = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index));
const workbookOf = (unit) => (size) => compoundFile({ Workbook: bytes(begin(5), fill(size, unit), END_RECORD) });
const USER = presentationStreams(vbaProject())['Current User'].subarray(0, 16);
const presentationOf = (stream, lastEdit = 0) =>
  compoundFile({ 'PowerPoint Document': stream, 'Current User': bytes(USER, le32(lastEdit)) });
const edit = (earlier, directory) => slideRecord(0xff5, bytes(zeros(8), ...[earlier, directory, 1, 0, 0].map(le32)));
const MAIL = 'From - Mon Jan  1 10:00:00 2024\nFrom: a@example.com\nMessage-ID: <1@example.com>\n\n';

/** Every storage has a workbook, and all of them are the same sectors. */
function sharedWorkbooks(size) {
  const tree = [
    ['Workbook', fill(size / 2, record(0x203))],
    ...many(size / 2048, (n) => [`s${n}`, { Workbook: bytes() }]),
  ];
  return compoundFile(tree, (entries) => {
    for (const entry of entries)
      if (entry.kind === 2) Object.assign(entry, { start: entries[1].start, size: entries[1].size });
  });
}

function woffOfZeros(size) {
  const table = deflateSync(zeros(8192));
  const count = Math.floor(size / 1024);
  const first = 44 + 20 * count;
  const records = many(count, (n) => bytes('glyf', ...[first + n * 1000, table.length, 8192, 0].map(be32)));
  const body = Buffer.alloc(count * 1000, bytes(table, zeros(1000 - table.length)));
  return bytes('wOFF', be32(0x10000), be32(first + body.length), be16(count), zeros(30), Buffer.concat(records), body);
}

/** The part is stored, so that the file is as large as it is. */
const partOf = (start, unit, end = '') =>
  strictly((size) =>
    openXml('docx', '<a/>', [], [['word/_rels/a.rels', repeat(start, unit, end)(size), { method: 0 }]]),
  );
const BEGIN = '<fldChar fldCharType="begin"/>';

export default {
  'open elements, strictly.docx': partOf('', '<a>'),
  'one tag, strictly.docx': partOf('<Relationship', ' Type="a"', '>'),
  'one comment, strictly.docx': partOf('<!--', '<-'),
  'open fields, strictly.docx': partOf('<a>', BEGIN),
  'pieces of one field, strictly.docx': partOf(`<a>${BEGIN}`, '<instrText>d</instrText>'),
  'one formula, strictly.docx': partOf('<f>', "['a", '</f>'),
  'relationships, strictly.docx': partOf('<a>', '<Relationship Type="package" Target="a"/>'),
  'tags that unpack to much, strictly.docx': strictly((size) => openXml('docx', fill(size * 4, '<a b="c"/>'))),
  'formulas, strictly.odt': strictly((size) =>
    openDocument('', [['a', fill(size, `<c formula="'a'"/>`), { method: 0 }]]),
  ),
  'fields, strictly.doc': strictly((size) => compoundFile(wordStreams([fill(size, '\x13a\x15').toString()]))),
  'names, strictly.xls': strictly(workbookOf(record(0x18, 'a'))),
  'tables of properties, strictly.ppt': strictly((size) =>
    compoundFile(slideStreams(fill(size, [0xf3, 0xff, 0x0b, 0xf0]))),
  ),
  'groups, strictly.rtf': strictly(repeat('{\\rtf1', '{')),
  'pieces of one field, strictly.rtf': strictly(repeat('{\\rtf1\\fldinst', "\\'64", '}')),
  'one object, strictly.rtf': strictly((size) => bytes('{\\rtf1{\\objdata ', fill(size * 0.3, '0 '), '}}')),
  'one linked object, strictly.rtf': strictly((size) => bytes('{\\rtf1{\\objdata ', fill(size * 0.3, '4100'), '}}')),
  'references in one link, strictly.docx': strictly((size) =>
    partOf('<Relationships><Relationship Target="', '&lt;', '"/></Relationships>').make(size * 0.15),
  ),
  'steps in one path, strictly.docx': strictly((size) =>
    partOf('<Relationships><Relationship Target="data:', '%41/', '"/></Relationships>').make(size * 0.15),
  ),
  'one address, strictly.rtf': strictly(repeat('{\\rtf1{\\template ', '/', '}}')),
  'empty records.xls': workbookOf(record(0x203)),
  'sheets.xls': workbookOf(record(0x85, le32(999_999), zeros(4))),
  'bare records.xls': repeat(begin(), record(0x203), END_RECORD),
  'bare sheets.xls': repeat(begin(5), record(0x85, le32(0), zeros(4)), END_RECORD),
  'shared workbooks.xls': sharedWorkbooks,
  'small streams.xls': (size) =>
    compoundFile([['Workbook', workbookStream()], ...many(size / 1024, (n) => [`s${n}`, zeros(800)])]),
  'projects.xls': (size) => {
    const project = vbaProject([['A', '\n'.repeat(3000), compiled()]]);
    return compoundFile([['Workbook', workbookStream()], ...many(size / 5000, (n) => [`p${n}`, project])]);
  },
  'empty records.ppt': (size) => presentationOf(fill(size, slideRecord(0x3e8, bytes()))),
  'edits.ppt': (size) => {
    const directory = slideRecord(0x1772, zeros(size / 2));
    const edits = fill(size / 2, (index) => edit(directory.length + 36 * (index + 1), 0));
    return presentationOf(bytes(directory, edits), directory.length);
  },
  'objects.ppt': (size) => presentationOf(bytes(edit(0, 36), slideRecord(0x1772, zeros(size)))),
  'parts.docx': (size) =>
    zip([...officeEntries('docx'), ...many(size / 640, (n) => [`word/./${'%41'.repeat(60)}${n}`])]),
  'main types.docx': (size) =>
    office('docx', {
      parts: many(size / 540, (n) => [`word/${'a'.repeat(210)}${n}`]),
      types: fill(
        size / 50,
        '<Override PartName="/word/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab" ContentType="a.main+xml"/>',
      ).toString(),
    }),
  'references.docx': (size) => {
    const list = ['word/_rels/document.xml.rels', fill(size / 16, '<&#97;'), { method: 0 }];
    const root = ['_rels/.rels', '<R Type="/officeDocument" Target="word/document.xml"/>'];
    return zip([root, ...many(16, () => list), ...officeEntries('docx')]);
  },
  'manifest.odt': (size) =>
    zip([
      ['mimetype', 'application/vnd.oasis.opendocument.text'],
      ['META-INF/manifest.xml', fill(size / 4, '<\0'), { method: 0 }],
    ]),
  'groups.rtf': repeat('{\\rtf1', '{'),
  'binary words.rtf': repeat('{\\rtf1', '\\bin0', '}'),
  'one table.ttf': (size) => sfnt([['glyf', fill(size, 'abcd')]]),
  'fonts.ttc': (size) => collection(Math.floor(size / 2500), [['glyf', fill(size, 'abcd')]]),
  'tables.woff': woffOfZeros,
  'envelopes.eml': repeat(MAIL, `\nFrom a ${'00:00'.repeat(60)}`),
  'header lines.eml': repeat('', 'To: a\n'),
  'quotes.csv': repeat('a,b\n', '""'),
};
