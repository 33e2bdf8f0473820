import { expect, test } from 'vitest';
import { bytes, file, half } from '../../../../test/fixtures/bytes.js';
import { pdf } from '../../../../test/fixtures/documents.js';
import { jpeg, png } from '../../../../test/fixtures/images.js';
import { REVEALING, SECRET } from '../../../../test/fixtures/revealing.js';
import { transformFile } from '../index.js';
import { sharpTransform } from './index.js';

const through = (content, ...given) => transformFile(content, [sharpTransform(...given)]);
const refusalOf = (...given) => through(...given).catch(({ issues }) => issues[0].code);
const drawing = bytes('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="7"/>');

test('the steps see an upright image', async () => {
  const { file: result } = await through(REVEALING['photo.jpg'], (image) => image.resize({ width: 12 }).webp());
  expect(result).toMatchObject({ mimetype: 'image/webp', image: { width: 12, height: 16 } });
});

test.each([
  ['photo.jpg', { width: 24, height: 32 }],
  ['photo.png', { width: 12, height: 16, alpha: true }],
  ['photo.webp', { width: 24, height: 32 }],
  ['photo.avif', { width: 24, height: 32 }],
  ['moving.gif', { width: 64, height: 48, frames: 3 }],
  ['moving.webp', { width: 64, height: 48, frames: 3 }],
])('without steps, %s is written anew in its own format', async (name, image) => {
  const { bytes: content, file: result } = await through(REVEALING[name]);
  expect(result).toMatchObject({ ext: name.split('.')[1], image });
  expect([content.includes(SECRET), result.image.orientation]).toEqual([false, undefined]);
});

test.each([
  ['webp', 3],
  ['jpeg', 1],
])('an animation as %s has %d frames of the same shape', async (format, frames) => {
  const { file: result } = await through(file('moving.gif'), (image) => image.resize(32).toFormat(format));
  expect(result.image).toMatchObject({ width: 32, height: 24, frames });
});

test('an SVG is drawn by steps, and other files pass unchanged', async () => {
  expect((await through(drawing, (image) => image.png())).file.image).toMatchObject({ width: 9, height: 7 });
  expect(pdf().equals((await through(pdf())).bytes)).toBe(true);
});

test.each([
  ['HEIC', [file('still.heic')], 'IMAGE_UNSUPPORTED'],
  ['HEIC with steps', [file('still.heic'), (image) => image.jpeg()], 'IMAGE_UNSUPPORTED'],
  ['BMP', [file('plain.bmp')], 'IMAGE_UNSUPPORTED'],
  ['an SVG without steps', [drawing], 'IMAGE_UNSUPPORTED'],
  ['half a JPEG', [half(await jpeg())], 'FILE_CORRUPT'],
  ['too many pixels', [png(), undefined, { maxPixels: 63 }], 'IMAGE_DIMENSIONS'],
  ['too large a drawing', [drawing, (image) => image.png(), { maxPixels: 9 }], 'IMAGE_DIMENSIONS'],
  ['too many pixels in all frames', [file('moving.gif'), undefined, { maxPixels: 5000 }], 'IMAGE_DIMENSIONS'],
  ['too large a result', [png(1, 50), (image) => image.resize(10), { maxPixels: 999 }], 'IMAGE_DIMENSIONS'],
])('%s is refused', async (_what, given, code) => {
  expect(await refusalOf(...given)).toBe(code);
});

test('a fault in the steps is an error, and no refusal', async () => {
  const outside = (image) => image.extract({ left: 99, top: 0, width: 1, height: 1 });
  await expect(through(png(), outside)).rejects.toThrow(/bad extract area/);
});

test('steps that hang run into the timeout, and give up their turn', async () => {
  const options = { timeout: 0.05, concurrency: 1 };
  await expect(through(png(), () => new Promise(() => {}), options)).rejects.toThrow(/timeout/);
  expect((await through(png(), undefined, { concurrency: 1 })).file.ext).toBe('png');
});

test('only so many are at work at once, across transforms, and one that waits can leave', async () => {
  const gates = [];
  const gated = (image) => new Promise((resolve) => gates.push(() => resolve(image)));
  const working = [1, 2, 3].map(() => through(png(), gated));
  await expect.poll(() => gates.length).toBe(2);
  const leaving = transformFile(png(), [sharpTransform(gated)], { signal: AbortSignal.timeout(50) });
  await expect(leaving).rejects.toThrow(/aborted/);
  expect(gates.length).toBe(2);
  gates[0]();
  await expect.poll(() => gates.length).toBe(3);
  for (const open of gates) open();
  expect(await Promise.all(working)).toHaveLength(3);
});

test.each([[['webp']], [[undefined, { concurrency: 0 }]], [[undefined, { timeOut: 1 }]]])(
  '%j is an error at once',
  (given) => {
    expect(() => sharpTransform(...given)).toThrow(TypeError);
  },
);

test('an APNG is refused where its frames would be lost without a word', async () => {
  const apng = file('moving.apng');
  expect([await refusalOf(apng), await refusalOf(apng, (image) => image.webp())]).toEqual([
    'IMAGE_UNSUPPORTED',
    'IMAGE_UNSUPPORTED',
  ]);
  expect((await through(apng, (image) => image.jpeg())).file.ext).toBe('jpg');
});
