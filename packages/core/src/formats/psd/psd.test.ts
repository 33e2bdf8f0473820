import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be16, be32, bytes, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { imageFile } from '../../../../../test/fixtures/pictures.js';
import { Images, inspect, validate } from '../../index.js';

const codeOf = async (content, integrity) => (await validate(content, { allow: Images, integrity })).issues[0]?.code;
const layered = imageFile('layers.psd');
const flat = (compression, ...data) =>
  bytes('8BPS', be16(1), zeros(6), be16(2), be32(9), be32(8), be16(16), be16(1), zeros(12), be16(compression), ...data);
const GRAY = { width: 8, height: 9, bitDepth: 16, alpha: true, colorSpace: 'gray' };

describe.each([
  ['layers', layered, { width: 16, height: 12, colorSpace: 'rgb', alpha: false, dpi: { x: 300, y: 300 } }],
  ['the large format', imageFile('deflated.psb'), { width: 16, height: 12, bitDepth: 8 }],
  ['plain pixels', flat(0, noise(288)), GRAY],
  ['deflated pixels', flat(2, deflateSync(noise(288))), GRAY],
  ['channels deflated one by one', flat(2, deflateSync(noise(144)), deflateSync(noise(144))), GRAY],
])('Photoshop with %s', (_what, whole, image) => {
  test('is whole, and measured', async () => {
    const report = await inspect(whole, { integrity: 'deep' });
    expect(report).toMatchObject({ integrity: { status: 'intact' }, image, findings: [] });
  });

  test('is refused wherever it is cut', async () => {
    for (let length = whole.length - 1; length > 8; length -= 37) {
      expect(await codeOf(whole.subarray(0, length)), String(length)).toBe('FILE_TRUNCATED');
    }
  });

  test('hides no archive after its end', async () => {
    expect(await codeOf(bytes(whole, zip([['a', 'b']])))).toBe('TRAILING_DATA');
  });
});

test.each([
  ['the merged image', layered.length - 100],
  ['a layer', layered.length >> 1],
])('a blank stretch in %s fails only the deep check', async (_what, at) => {
  const damaged = patched(layered, at, zeros(100));
  expect([await codeOf(damaged), await codeOf(damaged, 'deep')]).toEqual([undefined, 'FILE_CORRUPT']);
});

test('a layer cannot hide a flood', async () => {
  const record = layered.indexOf('8BIMnorm') - 36;
  expect(await codeOf(patched(layered, record + 8, be32(30_000), be32(30_000)))).toBe('IMAGE_DIMENSIONS');
});
