import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le16, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { office, officeEntries, WORD_STREAM } from '../../../../../test/fixtures/documents.js';
import {
  compiled,
  compoundFile,
  directoryRecord,
  presentationStreams,
  record,
  vbaPacked,
  vbaProject,
  workbookStream,
} from '../../../../../test/fixtures/legacy-office.js';
import { Documents, validate } from '../../index.js';
import { runSync } from '../../io/driver.js';
import { decompress } from './vba/compression.js';

const codeOf = async (content, rules) => (await validate(content, { allow: Documents, ...rules })).issues[0]?.code;

const PROCEDURE = 'Sub Auto_Open()\r\nBeep\r\nEnd Sub\r\n';
const COMPILED_PROCEDURE = [
  [0x96, 4, 0, 0, 0, 0],
  [0x41, 0x40, 0x24, 2, 0, 0],
  [0x6f, 0],
];
const COMPILED_COMMENT = [0xe0, 0, 0, 0, 3, 0, ...bytes(' hi'), 0];
const oneModule = (...module) => vbaProject([['Sheet1', ...module]]);
const withStreams = (streams) => ({ VBA: { ...vbaProject().VBA, ...streams } });
const referringTo = (path) => vbaProject(undefined, { references: directoryRecord(0x0e, `*\\C${path}`) });

describe.each([
  ['xls', (project) => compoundFile({ Workbook: workbookStream(), _VBA_PROJECT_CUR: project })],
  ['doc', (project) => compoundFile({ WordDocument: WORD_STREAM, Macros: project })],
  ['ppt', (project) => compoundFile(presentationStreams(project))],
  ['xlsm', (project) => office('xlsm', { parts: [['xl/vbaProject.bin', compoundFile(project)]] })],
])('a VBA project in %s', (_kind, holding) => {
  test.each([
    ['no modules', vbaProject([])],
    ['an empty module', vbaProject()],
    ['a name that is not Latin', vbaProject([['Лист1', '', compiled()]])],
    ['no compiled code', vbaProject([['Sheet1', '']], { version: 0xffff })],
    ['options and comments', oneModule("Option Explicit\n\n' hi\n", compiled([[0xcd, 0x10], [], COMPILED_COMMENT]))],
    ['the cells of deleted lines', oneModule('', compiled([], { spare: Buffer.alloc(800, 0xff) }))],
    ['streams that have all been emptied', { VBA: { _VBA_PROJECT: bytes(), Sheet1: bytes() } }],
    ['a twin for Excel 5 that has no modules', { ...vbaProject(), _VBA_PROJECT: { dir: noise(99) } }],
    ['much blank source', oneModule('\r\n'.repeat(200_000), compiled())],
    ['caches', withStreams({ __SRP_0: noise(99) })],
    ['a reference to the template', referringTo('Normal')],
  ])('passes with %s', async (_what, project) => {
    expect(await codeOf(holding(project))).toBeUndefined();
  });

  test.each([
    ['source', oneModule(PROCEDURE, compiled())],
    ['compiled code under an empty source', oneModule('', compiled(COMPILED_PROCEDURE))],
    [
      'code in a later module',
      vbaProject([
        ['A', '', compiled()],
        ['B', PROCEDURE, compiled()],
      ]),
    ],
    ['code after an attribute', oneModule('Attribute VB_Name = "a": Sub A(): End Sub', compiled())],
    ['code after an option', oneModule('Option Explicit: Sub A(): End Sub', compiled())],
    ['code after a comment and a bare carriage return', oneModule(`' a\r${PROCEDURE}`, compiled())],
    ['an instruction after a compiled comment', oneModule('', compiled([[...COMPILED_COMMENT, 0x6f, 0]]))],
    ['compiled lines that are not counted', oneModule('', compiled(COMPILED_PROCEDURE, { statedLines: 0 }))],
    ['compiled code that no line points to', oneModule('', compiled([], { spare: noise(24) }))],
    ['compiled code of an unknown layout', oneModule('', noise(800))],
    ['a compiled project whose module has no compiled code', oneModule('')],
    ['a module that the directory leaves out', withStreams({ Hidden: vbaPacked(PROCEDURE) })],
    ['a directory that cannot be read', withStreams({ dir: noise(99) })],
    ['two streams of one name', { VBA: [['SHEET1', vbaPacked(PROCEDURE)], ...Object.entries(vbaProject().VBA)] }],
    ['no version stream', { VBA: { dir: vbaProject().VBA.dir, Sheet1: vbaPacked(PROCEDURE) } }],
    ['a reference to a project on a share', referringTo('\\\\host\\a.xla')],
    ['code after much blank source', oneModule(`${'\r\n'.repeat(200_000)}${PROCEDURE}`, compiled())],
    ['a module for Excel 5', { ...vbaProject(), _VBA_PROJECT: { dir: noise(99), '24bb04edb': noise(99) } }],
    ['a second project with code', { ...vbaProject(), Other: oneModule(PROCEDURE, compiled()) }],
  ])('is refused with %s', async (_what, project) => {
    expect(await codeOf(holding(project))).toBe('ACTIVE_CONTENT');
    expect(await codeOf(holding(project), { activeContent: 'accept' })).toBeUndefined();
  });
});

test('copies in compressed source may overlap, but not reach before the start', () => {
  const chunk = (...body) => bytes([1], le16(0xb000 + body.length - 1), body);
  const unpacked = (packed) => runSync(decompress(packed), bytes());
  expect(bytes(unpacked(chunk(0b100, 97, 98, 0x02, 0x10))).toString()).toBe('abababa');
  expect(unpacked(chunk(0b100, 97, 98, 0x02, 0x20))).toBeUndefined();
});

const withCode = oneModule(PROCEDURE, compiled(COMPILED_PROCEDURE));
const MACRO_SHEET = workbookStream({ listed: 1, kind: 0x40 });

test.each([
  ['a macro sheet that is listed as a worksheet', { Workbook: workbookStream({ kind: 0x40 }) }],
  [
    'a macro sheet in an encrypted workbook',
    { Workbook: workbookStream({ kind: 0x40, before: record(0x2f, zeros(6)) }) },
  ],
  ['a macro sheet beside an empty project', { Workbook: MACRO_SHEET, _VBA_PROJECT_CUR: vbaProject() }],
  [
    'the first of two workbooks',
    [
      ['Workbook', workbookStream()],
      ['WORKBOOK', MACRO_SHEET],
      ['workbook', workbookStream()],
    ],
  ],
  ['an embedded macro sheet', { WordDocument: WORD_STREAM, ObjectPool: { _1: { Workbook: MACRO_SHEET } } }],
  ['a document that only the edits point to', presentationStreams(withCode, { wrap: true })],
  ['a presentation that denies its macros', presentationStreams(withCode, { statesMacros: 0 })],
  ['the newer half of a dual presentation', { PP40: noise(9), PP97_DUALSTORAGE: presentationStreams(withCode) }],
])('%s is refused', async (_what, tree) => {
  expect(await codeOf(compoundFile(tree))).toBe('ACTIVE_CONTENT');
});

test('a bad entry does not hide macros from a field that passes over damage', async () => {
  const content = compoundFile({ WordDocument: WORD_STREAM, Macros: withCode }, (entries) => {
    entries[1].right = 9999;
  });
  expect(await codeOf(content, { integrity: 'none' })).toBe('ACTIVE_CONTENT');
});

describe('packages', () => {
  const project = compoundFile(withCode);
  const VBA_TYPE = 'ContentType="application/vnd.ms-office.vbaProject"';
  const related = (type, target) =>
    `<Relationships><Relationship Type="http://a/${type}" Target="${target}"/></Relationships>`;
  const withRelationship = (...parts) =>
    zip([
      ['_rels/.rels', related('officeDocument', '/word/document.xml')],
      ['word/_rels/document.xml.rels', related('vbaProject', '../a%2Edat')],
      ...parts,
      ...officeEntries('docx').slice(1),
    ]);
  const typed = (types, name = 'a.dat') => office('docx', { parts: [[name, project]], types });
  const openDocument = (...entries) => zip([['mimetype', 'application/vnd.oasis.opendocument.text'], ...entries]);

  /** Empty blocks of deflate after the main part's type, and then the project's. */
  function paddedTypes() {
    const entries = officeEntries('docx', { parts: [['a.dat', project]] });
    const [name, types] = entries.pop();
    const packed = bytes(
      deflateRawSync(types, { finishFlush: 2 }),
      Buffer.alloc(1_500_000, bytes([0, 0, 0, 0xff, 0xff])),
      deflateRawSync(`<Override PartName="/a.dat" ${VBA_TYPE}/>`),
    );
    const content = zip([[name, packed, { method: 0 }], ...entries]);
    return patched(patched(content, 8, le16(8)), content.indexOf('PK\x01\x02', packed.length) + 10, le16(8));
  }

  test.each([
    ['by its relationship alone', withRelationship(['a.dat', project])],
    ['by its extension', typed(`<Default Extension="D&#97;t" ${VBA_TYPE}/>`)],
    ['behind a false attribute', typed(`<Override a=" Extension='x'" PartName="/a.dat" ${VBA_TYPE}/>`)],
    ['behind an entity', typed('<!DOCTYPE a [<!ENTITY v "vbaProject">]>')],
    ['behind padding in the compressed data', paddedTypes()],
    ['in pieces', typed('', 'word/vbaProject.bin/[0].last.piece')],
    [
      'beside an empty twin',
      office('docx', { parts: [project, compoundFile(vbaProject())].map((part) => ['word/vbaProject.bin', part]) }),
    ],
    [
      'in OpenDocument with content types',
      openDocument(['Basic/A/B.xml', 'x'], ['[Content_Types].xml', '<Default ContentType="a.main+xml"/>']),
    ],
    ['under the name of a list of libraries', openDocument(['Basic/A/script-lc.xml', 'x'])],
  ])('macros %s are refused', async (_what, content) => {
    expect(await codeOf(content)).toBe('ACTIVE_CONTENT');
  });

  test.each([
    ['a relationship to a project that is gone', withRelationship()],
    [
      'a book with a folder of scripts',
      zip([
        ['mimetype', 'application/epub+zip'],
        ['scripts/lib/a.js', 'x'],
      ]),
    ],
  ])('%s passes', async (_what, content) => {
    expect(await codeOf(content)).toBeUndefined();
  });

  test('a bad record does not hide macros from a field that passes over damage', async () => {
    const whole = zip([...officeEntries('docx'), ['a', 'x'], ['word/vbaProject.bin', project]]);
    const content = patched(whole, whole.lastIndexOf('PK\x01\x02', whole.lastIndexOf('PK\x01\x02') - 1), 'XX');
    expect(await codeOf(content, { integrity: 'none' })).toBe('ACTIVE_CONTENT');
  });

  test('a second manifest does not hide encryption', async () => {
    const twins = ['<manifest:encryption-data/>', '<a/>'].map((text) => ['META-INF/manifest.xml', text]);
    expect(await codeOf(openDocument(...twins), { encrypted: 'refuse' })).toBe('FILE_ENCRYPTED');
  });

  test('a long manifest does not hide encryption', async () => {
    const manifest = `${' '.repeat(2_000_000)}<manifest:encryption-data/>`;
    expect(await codeOf(openDocument(['META-INF/manifest.xml', manifest]), { encrypted: 'refuse' })).toBe(
      'FILE_ENCRYPTED',
    );
  });
});
