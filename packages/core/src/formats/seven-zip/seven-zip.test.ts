import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bytes, half, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import { sevenZip } from '../../../../../test/fixtures/seven-zip.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { SevenZip, validate } from '../../index.js';

const made = (name) => readFileSync(`test/fixtures/files-archive/${name}`);
const codeOf = async (content, rules) => (await validate(content, { allow: [SevenZip], ...rules })).issues[0]?.code;

describe.each(['packed.7z', 'plain-list.7z', 'locked.7z'])('%s', (name) => {
  const whole = made(name);

  test('is intact, and encrypted only if it has a password', async () => {
    expect(await statusOf(whole)).toBe('intact');
    expect(await codeOf(whole, { encrypted: 'refuse' })).toBe(name === 'locked.7z' ? 'FILE_ENCRYPTED' : undefined);
  });

  test.each([20, 99, -1])('is truncated when cut at %i', async (length) => {
    expect(await codeOf(whole.subarray(0, length))).toBe('FILE_TRUNCATED');
  });

  test('is refused when a header changed, bytes were lost or a program follows', async () => {
    expect(await codeOf(patched(whole, 13, '?'))).toBe('FILE_CORRUPT');
    expect(await codeOf(Buffer.from(whole).fill(0, whole.length - 20))).toBe('FILE_CORRUPT');
    expect(await codeOf(without(whole, 50, 9))).toBe('FILE_TRUNCATED');
    expect(await codeOf(bytes(whole, exe()))).toBe('TRAILING_DATA');
  });

  test('passes with a blank first header only while its list is there', async () => {
    const blank = patched(whole, 8, zeros(24));
    expect([await statusOf(blank), await statusOf(half(blank))]).toEqual(['unchecked', 'truncated']);
  });
});

test('the streams must fit before the list', async () => {
  const list = [1, 4, 6, 0, 2, 9, 0x81, 0x00, 44, 0, 0, 0];
  expect(await statusOf(sevenZip(zeros(300), list))).toBe('intact');
  expect(await statusOf(sevenZip(zeros(299), list))).toBe('corrupt');
  expect(await statusOf(sevenZip('', 'words'))).toBe('corrupt');
});

test('a first volume is told from a cut archive by its name', async () => {
  const part = half(made('packed.7z'));
  const passes = async (name) => (await validate(part, { allow: [SevenZip] }, { name })).ok;
  expect([await passes('a.7z.001'), await passes('a.7z'), await passes('blob')]).toEqual([true, false, false]);
});

test('an empty archive is intact', async () => {
  expect(await statusOf(sevenZip('', ''))).toBe('intact');
});
