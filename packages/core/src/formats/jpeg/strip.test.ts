import { expect, test } from 'vitest';
import { inserted, zeros } from '../../../../../test/fixtures/bytes.js';
import { jpeg, picture } from '../../../../../test/fixtures/images.js';
import { segment } from '../../../../../test/fixtures/pictures.js';
import { SECRET } from '../../../../../test/fixtures/revealing.js';
import { displayed, stripped } from '../../../../../test/fixtures/stripping.js';
import { Images, validate } from '../../index.js';
import { stripMetadata } from '../../transform/strip-metadata.js';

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
