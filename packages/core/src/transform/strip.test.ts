import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { bytes, file, half, inserted, zeros } from '../../../../test/fixtures/bytes.js';
import { pdf, svg } from '../../../../test/fixtures/documents.js';
import { jpeg, picture } from '../../../../test/fixtures/images.js';
import { boxFrom, codedItem, heifOf, imageFile, ispe, segment } from '../../../../test/fixtures/pictures.js';
import { FROM_A_MONITOR, REVEALING, SECRET, STANDARD_PROFILE } from '../../../../test/fixtures/revealing.js';
import { Images, inspect, transformFile, validate } from '../index.js';
import { stripMetadata } from './strip-metadata.js';

const stripped = async (content, options) => (await transformFile(content, [stripMetadata(options)])).bytes;
const refusalOf = (content) => stripped(content).catch(({ issues }) => issues[0].code);

async function displayed(content) {
  const { pages = 1, delay, loop } = await sharp(content).metadata();
  const { data, info } = await sharp(content, { animated: pages > 1, failOn: 'none' })
    .rotate()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { pixels: data.toString('base64'), info, delay, loop };
}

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

test('a sequence keeps its frames', async () => {
  const frames = (content) => boxFrom(content, 'mdat');
  expect(frames(await stripped(REVEALING['moving.avif']))).toEqual(frames(imageFile('moving.avif')));
});

test('an upright photo keeps no EXIF at all, and a CMYK one its colours', async () => {
  const original = await picture()
    .withExif({ IFD0: { Make: SECRET } })
    .toColourspace('cmyk')
    .jpeg()
    .toBuffer();
  const clean = await stripped(original);
  expect([clean.includes('Exif'), clean.includes('Adobe')]).toEqual([false, true]);
  expect(await displayed(clean)).toEqual(await displayed(original));
});

test('each picture of a collection stays', async () => {
  const [, second] = (await stripped(heifOf([codedItem(), codedItem()]))).toString('latin1').match(/hvc1/g);
  expect(second).toBe('hvc1');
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
  expect(() => stripMetadata({ keep: 'gps' })).toThrow(/Unknown option/);
});

test('a large photo is read and given in pieces', async () => {
  const photo = await jpeg(8, 8);
  const large = inserted(inserted(photo, photo.length - 2, zeros(5 * 2 ** 20)), 2, segment(0xfe, SECRET));
  const reads = [];
  const read = async (offset, length) => {
    reads.push(length);
    return large.subarray(offset, offset + length);
  };
  const { file: vetted } = await validate(large, { allow: Images });
  const pieces = [];
  for await (const piece of await stripMetadata()(vetted, { size: large.length, read })) pieces.push(piece.length);
  expect(pieces.reduce((sum, length) => sum + length)).toBe(large.length - 10);
  expect(Math.max(...reads, ...pieces)).toBeLessThanOrEqual(2 ** 20);
});
