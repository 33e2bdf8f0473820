import { expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { bytes, le16, le32, noise, patched, zeros } from '../../../../test/fixtures/bytes.js';
import { compound, office, pdf, WORD_STREAM } from '../../../../test/fixtures/documents.js';
import { record, slideRecord } from '../../../../test/fixtures/legacy-office.js';
import { Docm, Documents, Docx, validate, Zip } from '../index.js';

const codeOf = async (content, rules, name) => (await validate(Buffer.from(content), rules, { name })).issues[0]?.code;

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
