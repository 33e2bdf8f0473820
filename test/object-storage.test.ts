import { GetObjectCommand, ListObjectsCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import express from 'express';
import { Docx, detectFrom, Jpeg, Png, validate } from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import { fromS3 } from 'filevet/s3';
import multerS3 from 'multer-s3';
import S3rver from 's3rver';
import { afterAll, expect, test } from 'vitest';
import { bytes, half, noise, zeros } from './fixtures/bytes.js';
import { exe, office } from './fixtures/documents.js';
import { jpeg, png } from './fixtures/images.js';
import { makeFolder, outcome, post, removeFolder, serve } from './support.js';

const directory = makeFolder();
const buckets = ['stored', 'failed', 'direct'].map((name) => ({ name }));
const store = new S3rver({ address: '127.0.0.1', port: 0, silent: true, directory, configureBuckets: buckets });
const { port } = await store.run();
const s3 = new S3Client({
  endpoint: `http://127.0.0.1:${port}`,
  region: 'us-east-1',
  forcePathStyle: true,
  credentials: { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' },
  defaultsMode: 'standard',
  // s3rver does not know the SDK's trailing checksums.
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
});
afterAll(async () => {
  s3.destroy();
  await store.close();
  removeFolder(directory);
});

async function start(options) {
  const middleware = upload({ allow: [Jpeg, Png], storage: multerS3({ s3, ...options }) }).any();
  return (
    await serve(express().use(middleware, (req, res) => res.json(req.files), problemDetails({ onServerError() {} })))
  ).url;
}

test('multer-s3 stores each file whole, under its detected type', async () => {
  const contents = [png(), bytes(await jpeg(), zeros(6_000_000))];
  const { body } = await post(
    await start({ bucket: 'stored' }),
    contents.map((content) => ['f', content, 'a.txt', 'text/html']),
  );
  for (const [index, { key, size }] of body.entries()) {
    const { Body, ContentType } = await s3.send(new GetObjectCommand({ Bucket: 'stored', Key: key }));
    expect([ContentType, size, contents[index].equals(await Body.transformToByteArray())]).toEqual([
      ['image/png', 'image/jpeg'][index],
      contents[index].length,
      true,
    ]);
  }
  expect(body).toHaveLength(2);
});

test('a request that fails leaves no object', async () => {
  const url = await start({ bucket: (_req, file, done) => done(null, file.fieldname) });
  expect(
    outcome(
      await post(url, [
        ['failed', png(), 'a'],
        ['failed', exe(), 'b'],
      ]),
    ),
  ).toBe('415 TYPE_NOT_ALLOWED');
  expect(
    outcome(
      await post(url, [
        ['failed', png(), 'a'],
        ['no-such-bucket', png(), 'b'],
      ]),
    ),
  ).toBe('500 STORAGE_FAILED');
  expect((await s3.send(new ListObjectsCommand({ Bucket: 'failed' }))).Contents).toBeUndefined();
});

test('an object is validated by ranged reads', async () => {
  const put = async (Key, Body) =>
    (await s3.send(new PutObjectCommand({ Bucket: 'direct', Key, Body }))) && { Bucket: 'direct', Key };
  const object = await put('a.docx', office('docx', { parts: [['word/media/a', noise(5_000_000)]] }));
  let read = 0;
  const counting = {
    async send(command) {
      const answer = await s3.send(command);
      if (answer.Body) read += answer.ContentLength;
      return answer;
    },
  };
  expect((await validate(fromS3(counting, object), { allow: [Docx] })).issues).toEqual([]);
  expect(read).toBeLessThan(100_000);
  expect((await validate(fromS3(s3, await put('b.png', half(png()))), { allow: [Png] })).issues).toMatchObject([
    { code: 'FILE_TRUNCATED', name: 'b.png' },
  ]);
  await expect(detectFrom(fromS3(s3, { Bucket: 'direct', Key: 'none' }))).rejects.toMatchObject({ name: 'NotFound' });
});
