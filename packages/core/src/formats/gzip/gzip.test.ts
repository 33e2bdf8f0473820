import { crc32, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, le16, patched } from '../../../../../test/fixtures/bytes.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { inspect } from '../../index.js';

const plain = gzipSync('words '.repeat(99));
const header = bytes(
  patched(plain.subarray(0, 10), 3, [0x1e]),
  le16(3),
  'a\0b',
  `${'name'.repeat(20_000)}\0`,
  'note\0',
);
const withFields = bytes(header, le16(crc32(header) & 0xffff), plain.subarray(10));

test('a header may have every optional field, in any member', async () => {
  expect(await inspect(bytes(withFields, plain, withFields))).toMatchObject({
    integrity: { status: 'intact' },
    archive: { unpackedSize: 3 * 594 },
    findings: [],
  });
});

test.each([5, 11, 14, 999, header.length + 1, -9, -8, -1])('a member cut at %i is truncated', async (end) => {
  expect(await statusOf(withFields.subarray(0, end))).toBe('truncated');
});

test.each([
  ['header checksum', patched(withFields, 20, '?')],
  ['flag', patched(plain, 3, [0x80])],
  ['length', patched(plain, plain.length - 1, [1])],
  ['method in a later member', bytes(plain, patched(plain, 2, [7]))],
])('a wrong %s is damage', async (_what, content) => {
  expect(await statusOf(content)).toBe('corrupt');
});
