import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be16, bytes, half, le16, le32, patched } from '../../../../../test/fixtures/bytes.js';
import { ifd, imageFile, page, tiffOf } from '../../../../../test/fixtures/pictures.js';
import { Images, inspect, validate } from '../../index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: Images, ...rules })).issues[0]?.code;
const [PREVIEW, DNG] = [
  [254, 1],
  [50706, 0x0401],
];

/** The maker's name stands after the header, and is the directory's first field. */
const madeBy = (make, fields, ...more) =>
  patched(tiffOf([ifd([[271, 8], ...fields]), ...more], make), 204, le16(2), le32(make.length));

describe.each([
  ['dng', (side) => tiffOf([ifd(page(side, DNG))])],
  ['dng', (side) => tiffOf([ifd(page(4, PREVIEW, [330, 400], DNG)), ifd(page(side))])],
  ['cr2', (side) => tiffOf([ifd(page(side))], 'CR\x02')],
  ['nef', (side) => madeBy('NIKON', page(4, PREVIEW, [330, 400]), ifd(page(side)))],
  ['arw', (side) => madeBy('SONY ', [PREVIEW, [330, 400]], ifd(page(side)))],
  ['pef', (side) => madeBy('PENTAX', page(side, [262, 32_803]))],
  ['orf', (side) => patched(bytes(tiffOf([]).subarray(0, 8), ifd(page(side))), 2, 'RO', le32(8))],
])('a TIFF marked as %s', (ext, raw) => {
  test('is measured, and passes', async () => {
    const { ok, file } = await validate(raw(6000), { allow: Images, image: { maxFrames: 1 } });
    expect([ok, file.ext, file.image.width]).toEqual([true, ext, 6000]);
  });

  test('is held to the pixel limit', async () => {
    expect(await codeOf(raw(60_000))).toBe('IMAGE_DIMENSIONS');
  });

  test('hides no archive after its end', async () => {
    expect(await codeOf(bytes(raw(8), zip([['a', 'b']])))).toBe('TRAILING_DATA');
  });
});

test('raw data that lies past the end is no damage, and hides no later page', async () => {
  const first = [[256, 8], [257, 8], [273, 9_000_000], DNG];
  expect(await codeOf(tiffOf([ifd(first)]))).toBeUndefined();
  expect(await codeOf(tiffOf([ifd(first, 400), ifd(page(60_000))]))).toBe('IMAGE_DIMENSIONS');
});

test('a preview is not taken for the photo', async () => {
  expect((await inspect(tiffOf([ifd(page(160, PREVIEW, DNG))]))).image).toBeUndefined();
});

test('JPEG-LS is checked like a JPEG', async () => {
  const whole = imageFile('lossless.jls');
  expect(await inspect(whole)).toMatchObject({ integrity: { status: 'intact' }, image: { width: 32, height: 24 } });
  expect(await codeOf(half(whole))).toBe('FILE_TRUNCATED');
  expect(await codeOf(patched(whole, 7, be16(60_000), be16(60_000)))).toBe('IMAGE_DIMENSIONS');
  expect(await codeOf(bytes(whole, zip([['a', 'b']])))).toBe('TRAILING_DATA');
});
