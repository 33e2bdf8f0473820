import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { pdf } from '../../../../test/fixtures/documents.js';
import { jpeg, png } from '../../../../test/fixtures/images.js';
import { transformFile } from '../index.js';

const photo = await jpeg(30, 20);
const named = () => new File([png()], 'Zoë.png');

test.each([
  ['bytes', () => photo],
  ['an ArrayBuffer', async () => new Uint8Array(photo).buffer],
  ['a Node stream', () => Readable.from([photo.subarray(0, 9), photo.subarray(9)])],
  ['a web stream', () => new Blob([photo]).stream()],
])('the file describes a result that is given as %s', async (_, transform) => {
  const { bytes, file } = await transformFile(named(), [transform]);
  expect(photo.equals(bytes)).toBe(true);
  expect(file).toMatchObject({
    originalname: 'Zoë.png',
    safeName: 'Zoë.jpg',
    mimetype: 'image/jpeg',
    size: photo.length,
    image: { width: 30, height: 20 },
  });
});

test('each transform sees the result of the one before, and no fact outlives its content', async () => {
  const seen = [];
  const look = async ({ ext }, content) => void seen.push([ext, (await content.bytes()).length]);
  const { bytes, file } = await transformFile(named(), [look, () => pdf(), look]);
  expect(seen).toEqual([
    ['png', png().length],
    ['pdf', pdf().length],
  ]);
  expect([file.image, bytes.length]).toEqual([undefined, pdf().length]);
});

test('a file that no transform changes comes back whole', async () => {
  expect(png().equals((await transformFile(named().stream(), [() => {}])).bytes)).toBe(true);
});

test('a wrong transform or result throws, and a signal ends a stream that hangs', async () => {
  await expect(transformFile(png(), ['strip'])).rejects.toThrow(/list of functions/);
  await expect(transformFile(png(), [() => 'text'])).rejects.toThrow(/bytes, a stream or nothing/);
  const aborter = new AbortController();
  const hung = new Readable({ read: () => aborter.abort() });
  await expect(transformFile(png(), [() => hung], { signal: aborter.signal })).rejects.toThrow(/aborted/);
  expect(hung.destroyed).toBe(true);
});
