import { expect, test } from 'vitest';
import { boxFrom, codedItem, heifOf, imageFile } from '../../../../../test/fixtures/pictures.js';
import { REVEALING } from '../../../../../test/fixtures/revealing.js';
import { stripped } from '../../../../../test/fixtures/stripping.js';

test('a sequence keeps its frames', async () => {
  const frames = (content) => boxFrom(content, 'mdat');
  expect(frames(await stripped(REVEALING['moving.avif']))).toEqual(frames(imageFile('moving.avif')));
});

test('each picture of a collection stays', async () => {
  const [, second] = (await stripped(heifOf([codedItem(), codedItem()]))).toString('latin1').match(/hvc1/g);
  expect(second).toBe('hvc1');
});
