import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le32, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import {
  begin,
  CELL,
  compoundFile,
  END_RECORD,
  earlyWord,
  record,
  workbookStream,
} from '../../../../../test/fixtures/legacy-office.js';
import { Doc, findType, Ppt, validate, Xls } from '../../index.js';

const codeOf = async (content, allow, rules) => (await validate(content, { allow, ...rules })).issues[0]?.code;

describe('compound files', () => {
  const stream = workbookStream({ before: CELL });
  const small = compoundFile({ Workbook: stream });
  const large = compoundFile({ Workbook: bytes(stream, zeros(5000)) });
  const unpadded = small.subarray(0, small.length - 512 + stream.length);

  test.each([
    ['too high a count of mini-FAT sectors', patched(small, 64, le32(9)), undefined],
    ['a count of mini-FAT sectors and no table', patched(large, 64, le32(1)), undefined],
    ['no padding after its last stream', unpadded, undefined],
    ['no spare entries after its last one', large.subarray(0, -256), undefined],
    ['a byte of its last stream missing', unpadded.subarray(0, -1), 'FILE_TRUNCATED'],
    ['its last entry missing', large.subarray(0, -384), 'FILE_TRUNCATED'],
    ['no table for a small stream that needs one', patched(small, 60, le32(0xfffffffe)), 'FILE_CORRUPT'],
  ])('with %s', async (_what, content, code) => {
    const { issues } = await validate(content, { allow: [Xls] }, { name: 'a.xls' });
    expect(issues[0]?.code).toBe(code);
  });

  test('PowerPoint 4 is a presentation, by a stream of its root', async () => {
    expect(await codeOf(compoundFile({ PP40: noise(99) }), [Ppt])).toBeUndefined();
    expect(await codeOf(compoundFile({ Other: { PP40: noise(99) } }), [Ppt])).toBe('TYPE_NOT_ALLOWED');
  });
});

describe.each([0x009, 0x209, 0x409, 0x809])('bare BIFF that begins with record %i', (type) => {
  const sheet = (kind) => bytes(begin(kind, type), CELL, END_RECORD);

  test.each([[Xls], '.xls', 'application/vnd.ms-excel'])('passes %s', async (allow) => {
    expect(await codeOf(sheet(), allow)).toBeUndefined();
  });

  test.each([
    ['a macro sheet', sheet(0x40), 'ACTIVE_CONTENT'],
    ['a macro sheet after a worksheet', bytes(sheet(), sheet(0x40)), 'ACTIVE_CONTENT'],
    ['a macro sheet in a workspace', bytes(begin(0x100, type), sheet(), sheet(0x40), END_RECORD), 'ACTIVE_CONTENT'],
    ['no end', sheet().subarray(0, -4), 'FILE_TRUNCATED'],
    ['a program after its first record', bytes(begin(0x10, type), exe()), 'TYPE_NOT_ALLOWED'],
    ['an archive after its end', bytes(sheet(), zip([['a', 'x']])), 'TRAILING_DATA'],
    ['a kind that Excel does not have', sheet(0x33), 'TYPE_NOT_ALLOWED'],
  ])('is refused with %s', async (_what, content, code) => {
    expect(await codeOf(content, [Xls])).toBe(code);
  });
});

test('a bare workbook needs the sheets that it lists, and may have a password', async () => {
  const whole = workbookStream({ before: record(0x2f, zeros(4)) });
  expect(await codeOf(whole, [Xls])).toBeUndefined();
  expect(await codeOf(whole, [Xls], { encrypted: 'refuse' })).toBe('FILE_ENCRYPTED');
  expect(await codeOf(whole.subarray(0, whole.indexOf(END_RECORD, 30) + 4), [Xls])).toBe('FILE_TRUNCATED');
});

test.each([
  ['a document', earlyWord(), undefined],
  ['a template, which may hold WordBasic', earlyWord(1), 'ACTIVE_CONTENT'],
  ['half a document', earlyWord().subarray(0, 200), 'FILE_TRUNCATED'],
  ['a document with an archive after it', bytes(earlyWord(), zip([['a', 'x']])), 'TRAILING_DATA'],
])('Word 2: %s', async (_what, content, code) => {
  expect(await codeOf(content, [Doc])).toBe(code);
});

test('the usual types keep their names', () => {
  expect(['xls', 'doc', 'application/msword'].map(findType)).toEqual([Xls, Doc, Doc]);
});
