import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { tar, zip } from '../../../../../test/fixtures/archives.js';
import { bytes, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe, office } from '../../../../../test/fixtures/documents.js';
import { png } from '../../../../../test/fixtures/images.js';
import { Archives, Docx, inspect, Png, validate } from '../../index.js';

const codeOf = async (content, rules) =>
  (await validate(content, { allow: [Archives, Docx], ...rules })).issues[0]?.code;
const link = (name, target) => [name, target, { mode: 0o120777, kind: '2', link: target }];
const asTar = (entries) =>
  tar(entries.map(([name, content, options]) => [name, options?.link ? '' : content, options]));

describe.each([
  ['ZIP', zip],
  ['tar', asTar],
  ['tar.gz', (entries) => gzipSync(asTar(entries))],
])('%s', (_kind, pack) => {
  test.each(['../a', 'a/../../b', '/etc/a', 'C:\\a', '..\\a', '.. /a'])('refuses the path %s', async (name) => {
    expect(await codeOf(pack([[name, 'x']]))).toBe('ARCHIVE_UNSAFE_ENTRY');
    expect(await codeOf(pack([[name, 'x']]), { archive: { unsafePaths: 'accept' } })).toBeUndefined();
  });

  test('accepts paths and links that stay inside', async () => {
    const content = pack([['./a..b/..c', 'x'], ['d/../e', 'x'], link('bin/tool', '../e')]);
    expect(await codeOf(content)).toBeUndefined();
    expect(await codeOf(content, { archive: { links: 'refuse' } })).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test.each([
    [[link('a', '/etc')]],
    [[link('a/b', '../..')]],
    [[link('a', '.'), link('b', 'a/..')]],
    [[link('d/up', '..'), link('d/up/out', '..')]],
  ])('refuses links that lead out %#', async (entries) => {
    expect(await codeOf(pack(entries))).toBe('ARCHIVE_UNSAFE_ENTRY');
  });

  test('limits entries and size', async () => {
    const content = pack([
      ['a', noise(5000)],
      ['b', 'x'],
    ]);
    expect((await inspect(content)).archive).toMatchObject({ entries: 2, overlapping: false });
    expect(await codeOf(content, { archive: { maxEntries: 2 } })).toBeUndefined();
    expect(await codeOf(content, { archive: { maxEntries: 1 } })).toBe('ARCHIVE_LIMIT');
    expect(await codeOf(content, { archive: { maxUnpackedSize: '4KB' } })).toBe('ARCHIVE_LIMIT');
  });
});

test('a bomb is refused by default, and a small blank file only by a given ratio', async () => {
  for (const pack of [(content) => zip([['a', content]]), gzipSync]) {
    expect(await codeOf(pack(zeros(40 * 2 ** 20)))).toBe('ARCHIVE_LIMIT');
    expect(await codeOf(pack(zeros(2 ** 20)))).toBeUndefined();
    expect(await codeOf(pack(zeros(2 ** 20)), { archive: { maxRatio: 100 } })).toBe('ARCHIVE_LIMIT');
  }
});

test('overlapping entries, and a second name in a local header or a pax record', async () => {
  expect(
    await codeOf(
      zip([
        ['a', 'x'],
        ['b', 'x', { offset: 0 }],
      ]),
    ),
  ).toBe('ARCHIVE_LIMIT');
  expect(await codeOf(zip([['a', 'x', { localName: '../a' }]]))).toBe('ARCHIVE_UNSAFE_ENTRY');
  expect(
    await codeOf(
      tar([
        ['pax', '13 path=../a\n', { kind: 'x' }],
        ['a', 'x'],
      ]),
    ),
  ).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test('damage in the framing', async () => {
  const packed = gzipSync(noise(999));
  expect(await codeOf(without(office('docx'), 999, 99))).toBe('FILE_CORRUPT');
  expect(await codeOf(patched(packed, packed.length - 6, [1, 2]))).toBe('FILE_CORRUPT');
  expect(
    await codeOf(
      patched(
        tar([
          ['a', ''],
          ['b', ''],
        ]),
        520,
        'x',
      ),
    ),
  ).toBe('FILE_CORRUPT');
  expect((await inspect(bytes(packed, packed, zeros(9)))).archive.unpackedSize).toBe(1998);
});

test('damage does not hide entries from an archive rule', async () => {
  const cut = zip([['a.exe', exe()]]).subarray(0, -9);
  expect((await validate(cut, { archive: { allow: [Png] } })).issues).toMatchObject([{ code: 'FILE_TRUNCATED' }]);
});

test('entries are judged by their content', async () => {
  const archive = { allow: [Png, Docx] };
  const big = office('docx', { parts: [['word/media/a.bin', noise(200_000)]] });
  expect(
    await codeOf(zip([['dir/'], ['a.png', png()], ['b.docx', big], ['__MACOSX/._a.png', '\0\x05\x16\x07']]), {
      archive,
    }),
  ).toBeUndefined();
  expect(await codeOf(office('docx'), { archive })).toBeUndefined();
  const { issues } = await validate(zip([['写真.png', exe()]]), { archive }, { name: 'a.zip' });
  expect(issues).toMatchObject([
    {
      code: 'ARCHIVE_ENTRY_NOT_ALLOWED',
      message: 'a.zip holds "写真.png", which is a Windows program. Allowed: PNG, DOCX.',
    },
  ]);
});
