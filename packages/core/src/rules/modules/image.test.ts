import { expect, test } from 'vitest';
import { picture } from '../../../../../test/fixtures/images.js';
import { compileRules, validate } from '../../index.js';

const issuesOf = async (content, image) => (await validate(content, { image })).issues;

test.each([
  [100, 100, { minAspectRatio: 1, maxAspectRatio: 1 }, undefined],
  [199, 200, { minAspectRatio: 1 }, 'minAspectRatio'],
  [201, 200, { maxAspectRatio: 1 }, 'maxAspectRatio'],
  [160, 90, { maxAspectRatio: '16:9' }, undefined],
  [427, 240, { maxAspectRatio: '16:9' }, undefined],
  [428, 240, { maxAspectRatio: '16:9' }, 'maxAspectRatio'],
  [8, 4, { maxAspectRatio: '16:9' }, 'maxAspectRatio'],
  [426, 240, { minAspectRatio: '16/9' }, undefined],
  [50, 40, { minPixels: 2000 }, undefined],
  [50, 40, { minPixels: 2001 }, 'minPixels'],
])('%i × %i under %j', async (width, height, image, variant) => {
  const issues = await issuesOf(await picture(width, height).png().toBuffer(), image);
  expect(issues).toMatchObject(variant ? [{ code: 'IMAGE_DIMENSIONS', variant, width, height }] : []);
});

test('the shape is judged as the photo is displayed', async () => {
  const turned = await picture(60, 40).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  expect(await issuesOf(turned, { maxAspectRatio: 1 })).toEqual([]);
  expect((await issuesOf(turned, { minAspectRatio: 1 }))[0].message).toBe(
    'The file is 40 × 60 pixels. Its shape must be 1:1 or wider.',
  );
});

test.each([
  { minAspectRatio: 2, maxAspectRatio: '16:9' },
  { aspectRatio: 1, minAspectRatio: '4:3' },
  { minPixels: 101, maxPixels: 100 },
  { minPixels: 101, maxWidth: 10, maxHeight: 10 },
  { minAspectRatio: 2, minHeight: 100, maxWidth: 199 },
])('%j contradicts itself', (image) => {
  expect(() => compileRules({ image })).toThrow(/no image could pass/);
});
