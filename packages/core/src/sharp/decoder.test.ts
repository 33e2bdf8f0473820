import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { picture, png } from '../../../../test/fixtures/images.js';
import { Images, validate } from '../node/index.js';
import { sharpDecoder } from './index.js';

test.each([0, 0.5, 5000, Number.POSITIVE_INFINITY])(
  'a timeout of %d seconds refuses no good image',
  async (timeout) => {
    const { file } = await validate(png(), { allow: Images, decoder: sharpDecoder({ timeout }) });
    expect(file.integrity.status).toBe('intact');
  },
);

test.each([-1, Number.NaN, '30'])('a timeout of %j is an error at once', (timeout) => {
  expect(() => sharpDecoder({ timeout })).toThrow(TypeError);
});

test('a pixel limit beyond the range of sharp refuses no good image', async () => {
  expect((await validate(png(), { allow: Images, image: { maxPixels: 1e30 }, decoder: sharpDecoder() })).ok).toBe(true);
});

test.each([
  ['a small file', 'a.tif', 20_000],
  ['a file too large for memory', 'a.tif', 33 * 2 ** 20],
  ['a name that ends in brackets', 'a[1]', 33 * 2 ** 20],
])('%s that was replaced on disk is decoded anew', async (_what, name, size) => {
  const folder = await mkdtemp(join(tmpdir(), 'filevet-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, name);
  const passes = async (content) => {
    await rm(path, { force: true });
    await writeFile(path, content);
    await truncate(path, size);
    const rules = { allow: Images, maxSize: size, trailingData: 'accept', decoder: sharpDecoder() };
    return (await validate({ path }, rules)).ok;
  };
  const good = await picture(64, 64).tiff({ compression: 'deflate' }).toBuffer();
  const bad = Buffer.from(good).fill(0xff, 26, 900);
  expect([await passes(good), await passes(bad), await passes(good)]).toEqual([true, false, true]);
});
