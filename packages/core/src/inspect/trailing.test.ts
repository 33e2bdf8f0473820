import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { tar, zip } from '../../../../test/fixtures/archives.js';
import { bytes, file, half, noise, zeros } from '../../../../test/fixtures/bytes.js';
import { elf, exe } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import { Images, validate } from '../index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: Images, ...rules })).issues[0]?.code;

const PAYLOADS = Object.entries({
  ZIP: zip([['a', 'x']]),
  tar: tar([['a', 'x']]),
  XZ: '\xfd7zXZ\0\0\x04',
  bzip2: 'BZh91AY&SY',
  cabinet: 'MSCF\0\0\0\0',
  EXE: exe(),
  ELF: elf(),
  PHP: '<?PHP echo 1;',
  'short PHP': '<?= $_GET[0] ?>',
});

test.each(PAYLOADS)('%s is found behind other bytes, across two reads', async (_what, payload) => {
  expect(await codeOf(bytes(png(), noise(256 * 1024 - 2), payload))).toBe('TRAILING_DATA');
});

test.each(PAYLOADS)('%s is found after an image that has no checker', async (_what, payload) => {
  for (const image of [bytes('P6\n1 1\n255\n\0\x80\x01'), file('picture.pcx')]) {
    expect(await codeOf(bytes(image, payload))).toBe('TRAILING_DATA');
    expect(await codeOf(bytes(image, payload), { trailingData: 'accept' })).toBeUndefined();
    expect(await codeOf(image, { trailingData: 'refuse' })).toBeUndefined();
  }
});

test('damage hides no payload where damage is not refused', async () => {
  expect(await codeOf(bytes(half(png()), exe()), { integrity: 'none' })).toBe('TRAILING_DATA');
});

test('gzip is found behind padding', async () => {
  expect(await codeOf(bytes(png(), zeros(300_000), '\r\n', gzipSync('x')))).toBe('TRAILING_DATA');
});

test('megabytes of other bytes hold no payload by chance', async () => {
  expect(await codeOf(bytes(png(), noise(8_000_000)))).toBeUndefined();
});
