import 'reflect-metadata';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { UploadError } from 'filevet';
import { AllowImages, TransformFile } from 'filevet/class-validator';
import { upload } from 'filevet/multipart';
import multerS3 from 'multer-s3';
import S3rver from 's3rver';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bytes, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { jpeg, png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, scratch } from './support.js';

const photo = await jpeg(40, 30);
const toJpeg = () => photo;
const good = ['f', png(), 'a.png'];
const receive = (receiver, ...parts) =>
  receiver(new Request('http://localhost', { method: 'POST', headers: MULTIPART, body: formBody(parts) })).catch(
    (error) => error,
  );

describe.each(['memory', 'disk'])('to %s', (where) => {
  function start(options) {
    const folder = scratch();
    const place = where === 'disk' ? { dest: folder, spoolDir: folder } : {};
    return { folder, uploader: upload({ allow: 'png', ...place, ...options }) };
  }
  const contentOf = (file) => file.buffer ?? readFileSync(file.path);

  test('the file describes what is stored', async () => {
    const padded = bytes(photo, zeros(6_000_000));
    const pad = (_file, content) =>
      Readable.from(
        (async function* () {
          yield* content.chunks();
          for (let left = 100; left > 0; left--) yield zeros(60_000);
        })(),
      );
    const { uploader, folder } = start({ transform: [toJpeg, () => undefined, pad], sha256: true });
    const { file } = await receive(uploader.single('f'), good);
    expect(file).toMatchObject({
      originalname: 'a.png',
      safeName: 'a.jpg',
      mimetype: 'image/jpeg',
      size: padded.length,
      image: { width: 40 },
      sha256: createHash('sha256').update(padded).digest('hex'),
    });
    expect(contentOf(file).equals(padded)).toBe(true);
    expect(filesIn(folder)).toEqual(where === 'disk' ? [expect.stringMatching(/\.jpg$/)] : []);
  });

  test('duplicates are told by what was sent', async () => {
    const receiver = start({ transform: toJpeg, duplicates: { window: 60 }, clientKey: () => 'ann' }).uploader.any();
    const codes = [];
    for (const width of [8, 9, 8]) codes.push((await receive(receiver, ['f', png(width), 'a'])).code);
    expect(codes).toEqual([undefined, undefined, 'DUPLICATE_FILE']);
  });

  test('none runs unless the whole request passes', async () => {
    const transform = vi.fn();
    const error = await receive(start({ transform }).uploader.any(), good, ['f', exe(), 'b']);
    expect([error.code, transform.mock.calls]).toEqual(['TYPE_NOT_ALLOWED', []]);
  });

  async function* breaking() {
    yield zeros(200_000);
    throw new Error('secret');
  }
  async function* endless() {
    for (;;) yield zeros(100_000);
  }
  const refusal = new UploadError({ code: 'NO_FACE', status: 422, message: 'No face.' });
  test.each([
    ['throws', () => Promise.reject(new Error('secret')), { code: 'TRANSFORM_FAILED' }],
    ['breaks off', breaking, { code: 'TRANSFORM_FAILED' }],
    ['never ends', endless, { code: 'TRANSFORM_FAILED' }],
    ['never answers', () => new Promise(() => {}), { code: 'TRANSFORM_FAILED' }],
    ['refuses', () => Promise.reject(refusal), { code: 'NO_FACE', name: 'b.png' }],
  ])('one that %s leaves nothing', async (_what, transform, expected) => {
    const { uploader, folder } = start({ transform: toJpeg, timeouts: { check: 1500 }, limits: { totalSize: '1MB' } });
    const { issues } = await receive(uploader.fields([{ name: 'f' }, { name: 'g', transform }]), good, [
      'g',
      png(),
      'b.png',
    ]);
    expect([issues, filesIn(folder)]).toMatchObject([[{ ...expected, field: 'g' }], []]);
    expect(JSON.stringify(issues)).not.toContain('secret');
    expect(globalThis[Symbol.for('filevet.held')].files).toBe(0);
  });

  test("a DTO's file is transformed after the DTO has judged what was sent", async () => {
    class Dto {
      @AllowImages() @TransformFile(toJpeg) f;
    }
    expect(contentOf((await receive(start().uploader.form(Dto), good)).body.f)).toEqual(photo);
  });
});

test('multer-s3 stores the result, under its type', async () => {
  const configureBuckets = [{ name: 'files' }];
  const store = new S3rver({ address: '127.0.0.1', port: 0, silent: true, directory: scratch(), configureBuckets });
  const s3 = new S3Client({
    endpoint: `http://127.0.0.1:${(await store.run()).port}`,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' },
    defaultsMode: 'standard',
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
  onTestFinished(() => s3.destroy() ?? store.close());
  const storage = multerS3({ s3, bucket: 'files' });
  const { file } = await receive(upload({ allow: 'png', storage, transform: toJpeg }).single('f'), good);
  const { Body, ContentType } = await s3.send(new GetObjectCommand({ Bucket: 'files', Key: file.key }));
  expect([ContentType, file.size, photo.equals(await Body.transformToByteArray())]).toEqual([
    'image/jpeg',
    photo.length,
    true,
  ]);
});

test('what is no transform throws as the upload is declared', () => {
  expect(() => upload({ transform: ['strip'] })).toThrow(/transform is a list of functions/);
});
