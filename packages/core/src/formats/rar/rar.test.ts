import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytes, le16, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import * as rar from '../../../../../test/fixtures/rar.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { Rar, validate } from '../../index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: [Rar], ...rules })).issues[0]?.code;

describe.each([
  {
    version: 4,
    start: rar.rar4Start,
    file: rar.rar4File,
    end: rar.RAR4_END,
    service: { type: 0x7a },
    split: { flags: 2 },
    locked: { flags: 4 },
    cipher: rar.rar4Start(0x80),
  },
  {
    version: 5,
    start: rar.rar5Start,
    file: rar.rar5File,
    end: rar.RAR5_END,
    service: { type: 3 },
    split: { flags: 0x10 },
    locked: { extra: [2, 3, 0, 2, 1, 0] },
    cipher: bytes(rar.RAR5_SIGNATURE, rar.rar5Block([4, 0, 0, 0, 15], noise(16))),
  },
])('RAR $version', ({ start, file, end, service, split, locked, cipher }) => {
  const whole = bytes(start(), file('a', noise(5000)), end);

  test('is intact with a recovery record, and as a padded volume', async () => {
    expect(await statusOf(bytes(start(), file('a', 'x'), file('RR', noise(99), service), end), 'deep')).toBe('intact');
    expect(
      await statusOf(bytes(start(1), patched(file('a', noise(99), split), 99, 'part'), end, zeros(9)), 'deep'),
    ).toBe('intact');
  });

  test.each([7, 12, 30, 999, -1])('is truncated when cut at %i', async (length) => {
    expect(await codeOf(whole.subarray(0, length))).toBe('FILE_TRUNCATED');
  });

  test('is damaged by a changed header, lost bytes or a zeroed tail', async () => {
    expect(await codeOf(patched(whole, start().length + 9, '?'))).toBe('FILE_CORRUPT');
    expect(await codeOf(without(bytes(start(), file('a', noise(99)), file('b', zeros(99)), end), 70, 60))).toBe(
      'FILE_CORRUPT',
    );
    expect(await codeOf(Buffer.from(whole).fill(0, 999))).toBe('FILE_CORRUPT');
  });

  test('has its stored files checked by the deep check', async () => {
    const changed = patched(whole, 999, zeros(9));
    expect([await codeOf(changed), await codeOf(changed, { integrity: 'deep' })]).toEqual([undefined, 'FILE_CORRUPT']);
  });

  test('passes with a password unless that is refused', async () => {
    for (const content of [bytes(start(), file('a', noise(16), locked), end), bytes(cipher, noise(64))]) {
      expect([await codeOf(content), await codeOf(content, { encrypted: 'refuse' })]).toEqual([
        undefined,
        'FILE_ENCRYPTED',
      ]);
    }
    expect(await codeOf(whole, { encrypted: 'refuse' })).toBeUndefined();
    expect(await statusOf(cipher, 'deep')).toBe('truncated');
  });

  test('is refused with a program after it', async () => {
    expect(await codeOf(bytes(whole, exe()))).toBe('TRAILING_DATA');
  });
});

test('only RAR 5 must have an end block', async () => {
  expect(await statusOf(bytes(rar.rar4Start(), rar.rar4File('a', 'x')), 'deep')).toBe('intact');
  expect(await statusOf(bytes(rar.rar5Start(), rar.rar5File('a', 'x')), 'deep')).toBe('truncated');
});

test('RAR 2 keeps a comment outside the checksum of its header', async () => {
  const main = rar.rar4Block(0x73, 2, zeros(6), 'a comment');
  const crc = crc32(main.subarray(2, 13)) & 0xffff;
  expect(await statusOf(bytes('Rar!\x1a\x07\0', patched(main, 0, le16(crc)), rar.rar4File('a', 'x')), 'deep')).toBe(
    'intact',
  );
});
