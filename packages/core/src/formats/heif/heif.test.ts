import { describe, expect, test } from 'vitest';
import { be32, bytes, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { picture } from '../../../../../test/fixtures/images.js';
import { codedItem, heifOf, imageFile } from '../../../../../test/fixtures/pictures.js';
import { inspect } from '../../index.js';

const statuses = (content) =>
  Promise.all(['structure', 'deep'].map(async (integrity) => (await inspect(content, { integrity })).integrity.status));
const ONLY_DEEP = ['intact', 'corrupt'];

describe.each([
  ['heic', codedItem()],
  ['avif', codedItem(await picture(64, 64).avif({ effort: 0 }).toBuffer())],
])('%s', (brand, item) => {
  const { data } = item;
  const holding = (changed, more) => heifOf([{ ...item, data: changed, ...more }], { brand });

  test.each([
    ['as it is', holding(data)],
    ['in two extents', holding(data, { cutAt: 3 })],
    ['with a little padding', holding(bytes(data, zeros(6)))],
  ])('is whole %s', async (_what, content) => {
    expect(await statuses(content)).toEqual(['intact', 'intact']);
  });

  test.each([
    ['a zeroed tail', holding(patched(data, data.length - 40, zeros(40)))],
    ['a hole', holding(patched(data, 40, zeros(520)))],
    ['a unit that is too long', holding(data.subarray(0, -1))],
    ['a blank second picture', heifOf([item, { ...item, data: zeros(data.length) }], { brand })],
    ['bytes that are no unit', holding(bytes(data, be32(0xffff_ffff)))],
  ])('fails only the deep check with %s', async (_what, content) => {
    expect(await statuses(content)).toEqual(ONLY_DEEP);
  });
});

test('the frames of a sequence are checked too', async () => {
  const sequence = imageFile('moving.avif');
  expect(await statuses(patched(sequence, sequence.length - 60, zeros(60)))).toEqual(ONLY_DEEP);
});
