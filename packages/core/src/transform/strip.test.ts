import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { bytes, file, half } from '../../../../test/fixtures/bytes.js';
import { pdf, svg } from '../../../../test/fixtures/documents.js';
import { jpeg } from '../../../../test/fixtures/images.js';
import { heifOf, imageFile, ispe } from '../../../../test/fixtures/pictures.js';
import { FROM_A_MONITOR, REVEALING, SECRET, STANDARD_PROFILE } from '../../../../test/fixtures/revealing.js';
import { displayed, stripped } from '../../../../test/fixtures/stripping.js';
import { Images, inspect, validate } from '../index.js';
import { stripMetadata } from './strip-metadata.js';

const refusalOf = (content) => stripped(content).catch(({ issues }) => issues[0].code);

describe.each(Object.entries({ ...REVEALING, ...FROM_A_MONITOR }))('%s', async (name, original) => {
  const clean = await stripped(original);

  test('keeps no secret', async () => {
    expect([original.includes(SECRET), clean.includes(SECRET)]).toEqual([true, false]);
  });

  test('passes the strictest rules, as the same image', async () => {
    const { issues, file: after } = await validate(clean, { allow: Images, integrity: 'deep', trailingData: 'refuse' });
    const before = await inspect(original);
    expect([issues, after.type]).toEqual([[], before.type]);
    expect({ ...after.image, dpi: undefined }).toEqual({ ...before.image, dpi: undefined });
  });

  // sharp reads neither HEVC nor sequences. The recipe for HEIC compares its pixels.
  test.runIf(!name.endsWith('.heic') && name !== 'moving.avif')('looks the same', async () => {
    expect(await displayed(clean)).toEqual(await displayed(original));
  });

  test('has nothing left to take out', async () => {
    expect(clean.equals(await stripped(clean))).toBe(true);
  });

  test('is refused when it is cut', async () => {
    expect(await refusalOf(half(clean))).toBe('FILE_TRUNCATED');
  });
});

test.each(['photo.jpg', 'photo.png', 'photo.webp'])('%s keeps its orientation and its profile', async (name) => {
  const { orientation, icc, xmp } = await sharp(await stripped(REVEALING[name])).metadata();
  expect([orientation, icc, xmp]).toEqual([6, STANDARD_PROFILE, undefined]);
});

test.each(Object.keys(FROM_A_MONITOR))('%s keeps the colours of its monitor, and not its name', async (name) => {
  const { icc } = await sharp(await stripped(FROM_A_MONITOR[name])).metadata();
  expect([icc.length, icc.includes(SECRET)]).toEqual([STANDARD_PROFILE.length, false]);
});

test.each([
  ['a BMP', file('plain.bmp')],
  ['an SVG', bytes(svg(''))],
  ['JPEG-LS', imageFile('lossless.jls')],
  ['a HEIF that holds a JPEG', heifOf([{ type: 'jpeg', data: await jpeg(8, 8), properties: [ispe(8, 8)] }])],
])('%s is refused, unless such images are accepted', async (_what, content) => {
  expect(await refusalOf(content)).toBe('IMAGE_UNSUPPORTED');
  expect(content.equals(await stripped(content, { unsupported: 'accept' }))).toBe(true);
});

test('other files pass unchanged', async () => {
  expect(pdf().equals(await stripped(pdf()))).toBe(true);
});

test('a wrong option is an error at once', () => {
  expect(() => stripMetadata({ unsupported: true })).toThrow(TypeError);
  expect(() => stripMetadata({ remove: 'gps' })).toThrow(/Unknown option/);
});
