import { buffer } from 'node:stream/consumers';
import { isVettedFile, Pdf, Png } from 'filevet';
import { sampleFile, sampleUpload } from 'filevet/testing';
import { expect, test } from 'vitest';

test('it has the fields and the facts of an upload', async () => {
  const file = await sampleUpload(Png, { fieldname: 'avatar', name: 'me.jpg', width: 80, height: 60 });
  expect(isVettedFile(file)).toBe(true);
  expect(file).toMatchObject({
    fieldname: 'avatar',
    originalname: 'me.jpg',
    safeName: 'me.png',
    mimetype: 'image/png',
    size: file.buffer.length,
    integrity: { status: 'intact' },
    image: { width: 80, height: 60 },
  });
  expect(await buffer(file.stream)).toEqual(sampleFile(Png, { width: 80, height: 60 }).buffer);
});

test.each('jpg png gif webp svg pdf docx xlsx csv zip wav exe'.split(' '))('there is one of %s', async (ext) => {
  expect(await sampleUpload(ext)).toMatchObject({ fieldname: 'file', ext });
});

test('rules add their facts, and may refuse it', async () => {
  const rules = { pdf: { maxPages: 2 } };
  expect((await sampleUpload(Pdf, { pages: 2, rules })).pdf).toMatchObject({ pages: 2 });
  await expect(sampleUpload(Pdf, { pages: 3, rules })).rejects.toMatchObject({ status: 422 });
});
