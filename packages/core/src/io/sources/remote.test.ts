import { once } from 'node:events';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { S3Client } from '@aws-sdk/client-s3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bytes, noise } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import { png } from '../../../../../test/fixtures/images.js';
import { serve } from '../../../../../test/support.js';
import { Executables, fromUrl, validate } from '../../index.js';
import { fromS3 } from '../../s3/index.js';

const long = bytes(png(), noise(100_000));
const readsAll = { checks: [async (_file, content) => long.equals(await content.bytes())] };
const readsEnd = {
  checks: [async (_file, content) => long.subarray(-9).equals(await content.read(long.length - 9, 9))],
};

/** Serves `content` by ranges. `alter` may change the answer to any range but the first. */
function ranged(content, headers = {}, alter = (answer) => answer) {
  return (req, res) => {
    const [start, end] = req.headers.range?.match(/\d+/g).map(Number) ?? [];
    if (start === undefined) return res.writeHead(200, { 'content-length': content.length, ...headers }).end(content);
    const body = content.subarray(start, end + 1);
    const honest = { status: 206, range: `bytes ${start}-${start + body.length - 1}/${content.length}`, body, headers };
    const answer = start === 0 ? honest : alter(honest);
    res.writeHead(answer.status, { ...answer.headers, ...(answer.range && { 'content-range': answer.range }) });
    res.end(answer.body);
  };
}

async function atUrl(handler, options) {
  return fromUrl((await serve(handler)).url, options);
}

async function inS3(handler) {
  const client = new S3Client({
    endpoint: (await serve(handler)).url,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { accessKeyId: 'test', secretAccessKey: 'test' },
    defaultsMode: 'standard',
  });
  onTestFinished(() => client.destroy());
  return fromS3(client, { Bucket: 'bucket', Key: 'key' });
}

describe.each([
  ['fromUrl', atUrl],
  ['fromS3', inS3],
])('%s', (_name, remote) => {
  test('reads honest ranges', async () => {
    expect((await validate(await remote(ranged(long, { etag: '"a"' })), readsEnd)).ok).toBe(true);
  });

  test.each([
    ['the whole file', (answer) => ({ ...answer, status: 200, range: undefined, body: long }), /other bytes/],
    ['another range', (answer) => ({ ...answer, range: `bytes 1-9/${long.length}` }), /other bytes/],
    ['another size', (answer) => ({ ...answer, range: `${answer.range}0` }), /changed/],
    ['another ETag', (answer) => ({ ...answer, headers: { etag: '"b"' } }), /changed/],
    ['more than its range', (answer) => ({ ...answer, body: long }), /more bytes/],
  ])('fails when a range is answered with %s', async (_what, alter, message) => {
    await expect(validate(await remote(ranged(long, { etag: '"a"' }, alter)), readsEnd)).rejects.toThrow(message);
  });

  test.each(['before the headers', 'in a body'])("validate's signal ends a request that hangs %s", async (where) => {
    const aborter = new AbortController();
    let closed: Promise<unknown>;
    const source = await remote((req, res) => {
      if (where === 'in a body' && req.method === 'HEAD') return ranged(long)(req, res);
      if (where === 'in a body') res.writeHead(206, { 'content-range': `bytes 0-16383/${long.length}` }).write('x');
      closed = once(res, 'close');
      setTimeout(() => aborter.abort(new Error('Enough.')), 20);
    });
    await expect(validate(source, {}, { signal: aborter.signal })).rejects.toThrow('Enough.');
    await closed;
  });
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
  ['identity', (content) => content],
  ['UTF-8', (content) => content],
])('a URL with Content-Encoding: %s is judged by what it unpacks to', async (encoding, pack) => {
  const source = await atUrl(ranged(pack(long), { 'content-encoding': encoding }));
  expect(await validate(source, readsAll)).toMatchObject({ ok: true, file: { size: long.length } });
});

test('a packed answer cannot hide its size or its type', async () => {
  const bomb = await atUrl(ranged(gzipSync(bytes(png(), Buffer.alloc(2 ** 22))), { 'content-encoding': 'gzip' }));
  expect((await validate(bomb, { maxSize: '10KB' })).issues).toMatchObject([{ code: 'LIMIT_FILE_SIZE' }]);
  const mixed = await atUrl(ranged(gzipSync(exe()), { 'content-encoding': 'gzip, other' }));
  await expect(validate(mixed, { forbid: Executables })).rejects.toThrow(/cannot be unpacked/);
});

test("a URL's timeout may be Infinity, and holds for a fetch that ignores its signal", async () => {
  const slow = (req, res) => setTimeout(ranged(png()), 20, req, res);
  expect((await validate(await atUrl(slow, { timeout: Number.POSITIVE_INFINITY }))).ok).toBe(true);
  const deaf = await atUrl(slow, { timeout: 5, fetch: () => new Promise(() => {}) });
  await expect(validate(deaf)).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('an object whose length the store does not state is read whole', async () => {
  const source = await inS3((req, res) => (req.method === 'HEAD' ? res.writeHead(200).end() : res.end(exe())));
  expect((await validate(source, { forbid: Executables })).issues).toMatchObject([{ code: 'TYPE_NOT_ALLOWED' }]);
});
