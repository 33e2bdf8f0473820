import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import {
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsCommand,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import S3rver from 's3rver';
import { Upload } from 'tus-js-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bytes, file, half, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, launchNode, outcome, scratch, send, serve } from './support.js';

describe('the tus example', () => {
  async function start() {
    const folder = scratch();
    const { url } = await launchNode(['examples/dist/tus.mjs'], { UPLOADS: folder });
    return { folder, endpoint: `${url}/files` };
  }

  /** Resolves to "done" or to the refusal; with `pause`, to the upload's URL after its first chunk. */
  const sendByTus = (content, { pause, ...options }) =>
    new Promise((resolve) => {
      const upload = new Upload(content, {
        chunkSize: 40,
        retryDelays: null,
        metadata: { filename: 'photo.jpg' },
        onChunkComplete: () => pause && upload.abort().then(() => resolve(upload.url)),
        onSuccess: () => resolve('done'),
        onError: ({ originalResponse }) => resolve(`${originalResponse.getStatus()} ${originalResponse.getBody()}`),
        ...options,
      });
      upload.start();
    });

  test('keeps a resumed upload under its detected extension, and never serves it', async () => {
    const { folder, endpoint } = await start();
    const uploadUrl = await sendByTus(png(), { endpoint, pause: true });
    expect([filesIn(join(folder, 'accepted')), (await fetch(uploadUrl)).status]).toEqual([[], 405]);
    expect(await sendByTus(png(), { uploadUrl })).toBe('done');
    expect(filesIn(folder)).toEqual([expect.stringMatching(/\.png$/)]);
    expect(readFileSync(join(folder, 'accepted', filesIn(folder)[0]))).toEqual(png());
  });

  test('refuses by size at creation and by content at the finish, and keeps nothing', async () => {
    const { folder, endpoint } = await start();
    const headers = { 'tus-resumable': '1.0.0', 'upload-length': String(2 ** 32) };
    expect((await send(endpoint, { headers })).status).toBe(413);
    expect(await sendByTus(exe(), { endpoint, chunkSize: 500 })).toMatch(/^415 photo.jpg is a Windows program/);
    expect(await sendByTus(half(png()), { endpoint })).toMatch(/^422 /);
    expect(filesIn(folder)).toEqual([]);
  });
});

describe('the S3 quarantine example', () => {
  const Bucket = 'uploads';

  async function start() {
    const configureBuckets = [{ name: Bucket }];
    const store = new S3rver({ address: '127.0.0.1', port: 0, silent: true, directory: scratch(), configureBuckets });
    const endpoint = `http://127.0.0.1:${(await store.run()).port}`;
    const s3 = new S3Client({
      endpoint,
      region: 'us-east-1',
      forcePathStyle: true,
      credentials: { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' },
      defaultsMode: 'standard',
      requestChecksumCalculation: 'WHEN_REQUIRED',
    });
    onTestFinished(() => {
      s3.destroy();
      return store.close();
    });

    // s3rver ignores the condition of a copy, so this stands before it and applies it as S3 does.
    const seen = { bytesRead: 0, beforeCopy: async (_key) => {} };
    const front = await serve(async (req, res) => {
      const Key = req.headers['x-amz-copy-source']?.slice(Bucket.length + 1);
      if (Key) {
        await seen.beforeCopy(Key);
        const { ETag } = await s3.send(new HeadObjectCommand({ Bucket, Key }));
        if (ETag !== (req.headers['x-amz-copy-source-if-match'] ?? ETag)) return res.writeHead(412).end();
      }
      const onward = request(endpoint + req.url, { method: req.method, headers: req.headers }, (answer) => {
        if (req.method === 'GET') seen.bytesRead += Number(answer.headers['content-length']);
        answer.pipe(res.writeHead(answer.statusCode, answer.headers));
      });
      req.pipe(onward);
    });

    const { url } = await launchNode(['--no-warnings', 'examples/dist/s3-quarantine.mjs'], {
      S3_BUCKET: Bucket,
      S3_ENDPOINT: front.url,
      AWS_REGION: 'us-east-1',
      AWS_ACCESS_KEY_ID: 'S3RVER',
      AWS_SECRET_ACCESS_KEY: 'S3RVER',
      AWS_DEFAULTS_MODE: 'standard',
      AWS_EC2_METADATA_DISABLED: 'true',
      AWS_PROFILE: undefined,
    });

    async function upload(content) {
      const { id, url: action, fields } = (await send(`${url}/uploads`)).body;
      const body = new FormData();
      for (const [name, value] of Object.entries(fields)) body.append(name, value);
      body.append('file', new Blob([content], { type: 'text/html' }));
      if (content) expect((await send(action, { body })).status).toBe(204);
      return send(`${url}/uploads/${id}/finish?name=photo.jpg`);
    }
    const keys = async () => ((await s3.send(new ListObjectsCommand({ Bucket }))).Contents ?? []).map(({ Key }) => Key);
    return { s3, seen, upload, keys };
  }

  test('promotes a file under its detected type, having read little of it', async () => {
    const { s3, seen, upload, keys } = await start();
    const content = bytes(file('faststart.mp4'), [0, 0x80, 0, 8], 'free', zeros(2 ** 23));
    const { body } = await upload(content);
    expect([body.safeName, await keys()]).toEqual(['photo.mp4', [expect.stringMatching(/^files\/.*\.mp4$/)]]);
    expect(seen.bytesRead).toBeLessThan(content.length / 10);
    const { Body, ContentType } = await s3.send(new GetObjectCommand({ Bucket, Key: body.key }));
    expect([ContentType, content.equals(await Body.transformToByteArray())]).toEqual(['video/mp4', true]);
  });

  test('deletes a file that it refuses', async () => {
    const { upload, keys } = await start();
    expect([outcome(await upload(exe())), outcome(await upload(undefined))]).toEqual(['415 TYPE_NOT_ALLOWED', '404']);
    expect(await keys()).toEqual([]);
  });

  test('does not promote a file that was replaced after its check', async () => {
    const { s3, seen, upload, keys } = await start();
    seen.beforeCopy = (Key) => s3.send(new PutObjectCommand({ Bucket, Key, Body: exe() }));
    expect((await upload(png())).status).toBe(409);
    expect(await keys()).toEqual([expect.stringMatching(/^quarantine\//)]);
  });
});
