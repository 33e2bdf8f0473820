import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, inserted, le16, le32, le64, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { office } from '../../../../../test/fixtures/documents.js';
import { png } from '../../../../../test/fixtures/images.js';
import { Docx, inspect, Png, validate, Zip } from '../../index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: [Zip], ...rules })).issues[0]?.code;
const directoryOf = (archive) => archive.readUInt32LE(archive.length - 6);
const STORED = { method: 0 };

/** An entry's header and data, with no record in any directory. */
function loose(entry, options) {
  const archive = zip([entry], options);
  return archive.subarray(0, directoryOf(archive));
}

/** Two pictures, with other bytes before the one at `place`, or before the directory. */
function withGap(place, gap) {
  const first = loose(['a.png', png()]).length;
  const shifted = (index) => ({ offset: index * first + (place <= index ? gap.length : 0) });
  const archive = zip([0, 1].map((index) => [`${'ab'[index]}.png`, png(), shifted(index)]));
  return inserted(patched(archive, archive.length - 6, le32(2 * first + gap.length)), place * first, gap);
}

const evil = loose(['../evil', 'x']);

describe.each([
  ['first', (entry) => withGap(0, entry)],
  ['between two', (entry) => withGap(1, entry)],
  ['last, after other bytes', (entry) => withGap(2, bytes(noise(16_383), entry))],
  ['in the comment', (entry) => zip([['a.png', png()]], { comment: entry })],
])('an entry that the directory omits, %s', (_where, hide) => {
  test('has its path checked', async () => {
    expect(await codeOf(hide(evil))).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test('is measured', async () => {
    const content = hide(loose(['bomb', zeros(2 ** 20)], { streamed: true }));
    expect(await codeOf(content, { archive: { maxUnpackedSize: '100KB' } })).toBe('ARCHIVE_LIMIT');
  });

  test('passes when it is harmless, but not a list of types', async () => {
    const content = hide(loose(['old.txt', 'x']));
    expect(await codeOf(content, { integrity: 'deep' })).toBeUndefined();
    expect(await codeOf(content, { archive: { allow: [Png] } })).toBe('ARCHIVE_ENTRY_NOT_ALLOWED');
  });
});

test('an entry is found inside one whose local header ends it early', async () => {
  const outer = zip([['a', evil, STORED]]);
  expect(await codeOf(outer, { integrity: 'deep' })).toBeUndefined();
  expect(await codeOf(patched(outer, 18, le32(0)))).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test.each(['structure', 'deep'])(
  'an entry after the true end of streamed data is found under %s',
  async (integrity) => {
    const early = zip([['a', bytes('x', 'PK\x07\x08', le32(0), le32(1), le32(1), evil), STORED]], { streamed: true });
    const stored = zip([['a', bytes([3, 0], evil), { ...STORED, size: 0, crc: 0 }]], { streamed: true });
    const deflated = patched(patched(stored, 8, le16(8)), directoryOf(stored) + 10, le16(8));
    for (const content of [early, deflated]) expect(await codeOf(content, { integrity })).toBe('ARCHIVE_UNSAFE_ENTRY');
    // Deflate leaves what does not pack as it is, headers included.
    const inner = zip(
      [
        ['a', noise(40_000)],
        ['../a', noise(40_000, 2)],
      ],
      { streamed: true },
    );
    for (const method of [0, 8]) {
      const nested = zip([['a.zip', inner, { method }]], { streamed: true });
      expect(nested.includes('../a')).toBe(true);
      expect(await inspect(nested, { integrity })).toMatchObject({ archive: { entries: 1 } });
    }
  },
);

test('headers that lie over one another are refused, listed or not', async () => {
  expect(await codeOf(withGap(1, 'PK\x03\x04'.repeat(9000)), { archive: { unsafePaths: 'accept' } })).toBe(
    'ARCHIVE_LIMIT',
  );
  const shared = zip([['a'.repeat(999)], ...Array(9).fill(['b', '', { offset: 0 }])]);
  expect((await inspect(shared)).archive.overlapping).toBe(true);
});

test('damage hides no path where damage is not refused', async () => {
  const [unsafe, safe] = ['../a', 'a'].map((name) => zip([[name, 'x']]));
  for (const damage of [(whole) => whole.subarray(0, -9), (whole) => patched(whole, whole.length - 12, le16(9))]) {
    expect(await codeOf(damage(unsafe), { integrity: 'none' })).toBe('ARCHIVE_UNSAFE_ENTRY');
    expect(await codeOf(damage(safe), { integrity: 'none' })).toBeUndefined();
  }
});

test('a missing directory hides no macros where damage is not refused', async () => {
  const whole = office('docx', { parts: [['word/vbaProject.bin', 'x']] });
  const cut = whole.subarray(0, directoryOf(whole));
  expect(await codeOf(cut, { allow: [Docx], integrity: 'none' })).toBe('ACTIVE_CONTENT');
});

test('a second name in a local header is checked', async () => {
  const field = bytes(le16(0x7075), le16(9), [1], le32(0), '../a');
  const content = patched(zip([['a', 'x', { localName: bytes('a', field) }]]), 26, le16(1), le16(field.length));
  expect((await inspect(content)).archive.unsafePath).toBe('../a');
});

test('a second directory is refused, in the comment or behind a ZIP64 record', async () => {
  const other = zip([['../a', 'x']]);
  const comment = patched(other.subarray(directoryOf(other)), other.length - directoryOf(other) - 6, le32(0));
  expect(await codeOf(zip([['a', 'x']], { comment }))).toBe('TRAILING_DATA');

  const locator = bytes('PK\x06\x07', le32(0), le64(31), le32(1));
  const record = bytes('PK\x06\x06', le64(44), zeros(12), le64(1), le64(1), le64(47), le64(0));
  const plain = zip([['a', record, STORED]]);
  const withLocator = inserted(patched(plain, directoryOf(plain) + 32, le16(20)), plain.length - 22, locator);
  const content = patched(withLocator, withLocator.length - 10, le32(47 + 20));
  expect((await inspect(content)).integrity.reason).toBe('it has two directories');
});

test.each([
  ['a target packed by another method', [['a', '/etc', { mode: 0o120777, method: 12 }]]],
  [
    'a link that is listed after the path through it',
    [
      ['d/up/out', '..', { mode: 0o120777 }],
      ['d/up', '..', { mode: 0o120777 }],
    ],
  ],
])('%s is unsafe', async (_what, entries) => {
  expect(await codeOf(zip(entries))).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test('a short link packed by Deflate64 is read like any other', async () => {
  const packed = (target) => zip([['a', deflateRawSync(target), { mode: 0o120777, method: 9, size: target.length }]]);
  expect([await codeOf(packed('b/c')), await codeOf(packed('../c'))]).toEqual([undefined, 'ARCHIVE_UNSAFE_ENTRY']);
});

test('an entry that cannot be inflated is of no allowed type', async () => {
  const content = patched(zip([['a', 'words']]), 31, [7]);
  expect(await codeOf(content, { archive: { allow: [Png] } })).toBe('ARCHIVE_ENTRY_NOT_ALLOWED');
});

test.each([
  ['checksum', { crc: 1 }],
  ['size', { size: 3 }],
])('the deep check finds a wrong %s', async (_what, lie) => {
  const content = zip([['a', 'words '.repeat(99), lie]]);
  expect([await codeOf(content), await codeOf(content, { integrity: 'deep' })]).toEqual([undefined, 'FILE_CORRUPT']);
});

test('more than 65,535 entries without ZIP64', async () => {
  const content = zip(Array.from({ length: 66_000 }, (_, index) => [`f${index}`]));
  expect(await inspect(content)).toMatchObject({ integrity: { status: 'intact' }, archive: { entries: 66_000 } });
});
