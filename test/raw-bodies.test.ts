import { gzipSync } from 'node:zlib';
import express from 'express';
import { Pdf, Png } from 'filevet';
import * as forExpress from 'filevet/express';
import { upload } from 'filevet/multipart';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADAPTERS } from './adapters.js';
import { bytes, half, noise, zeros } from './fixtures/bytes.js';
import { exe, pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, makeFolder, outcome, removeFolder, send, serve } from './support.js';

const rules = { allow: [Png, Pdf], maxSize: 300_000 };
const picture = bytes(png(), zeros(200_000));

describe.each(['Express 5', 'Express 4', 'Koa 3', 'a Node request', 'a Fetch request'])('%s', (adapter) => {
  const folder = makeFolder();
  let server: { url: string; close(): unknown };
  const to = (path, body, headers) => send(`${server.url}/${path}`, { body, headers });
  beforeAll(async () => {
    server = await ADAPTERS[adapter]({
      memory: (upload) => upload(rules).raw(),
      disk: (upload) => upload({ ...rules, dest: folder, spoolDir: folder }).raw({ name: async () => '../given.jpg' }),
      required: (upload) => upload().raw({ required: true }),
    });
  });
  afterAll(async () => {
    await server.close();
    removeFolder(folder);
  });

  test('the body is the file', async () => {
    const headers = { 'content-type': 'text/html; a=b', 'content-disposition': "attachment; filename*=utf-8''%C3%A9" };
    const content = picture.toString('base64');
    expect((await to('memory', picture, headers)).body.file).toMatchObject({
      fieldname: 'file',
      safeName: 'é.png',
      mimetype: 'image/png',
      declaredMimetype: 'text/html',
      content,
    });
    expect((await to('disk', picture, headers)).body.file).toMatchObject({ originalname: 'given.jpg', content });
  });

  test.each([
    ['415 TYPE_NOT_ALLOWED', 'disk', bytes(exe(), noise(200_000))],
    ['413 LIMIT_FILE_SIZE', 'disk', bytes(picture, picture)],
    ['422 FILE_TRUNCATED', 'disk', half(png())],
    ['422 FILE_EMPTY', 'disk', undefined],
    ['400 FILE_REQUIRED', 'required', undefined],
    ['415 UNSUPPORTED_ENCODING', 'required', gzipSync(png()), { 'content-encoding': 'gzip' }],
    ['415 UNSUPPORTED_ENCODING', 'disk', formBody([['f', pdf(), 'a.pdf']]), MULTIPART],
  ])('%s, case %#', async (expected, ...request) => {
    const before = filesIn(folder);
    expect([outcome(await to(...request)), filesIn(folder)]).toEqual([expected, before]);
  });
});

test.each([
  ['LIMIT_FILE_SIZE', undefined, { 'content-length': '300001' }],
  ['LIMIT_FILE_SIZE', bytes(picture, picture), {}],
  ['TYPE_NOT_ALLOWED', bytes(exe(), noise(70_000)), {}],
])('%s comes before the body has ended', async (code, start, headers) => {
  const body = new ReadableStream({ start: (controller) => start && controller.enqueue(start) });
  const request = new Request('http://localhost', { method: 'PUT', headers, body, duplex: 'half' });
  await expect(upload(rules).raw()(request)).rejects.toMatchObject({ code });
});

test('the name may come from the path, and a body that was read is said to be', async () => {
  const raw = forExpress.upload().raw({ name: (req) => req.params.name });
  const app = express().use(express.json());
  app.put('/*name', raw, (req, res) => res.json(req.file.safeName), forExpress.problemDetails({ onServerError() {} }));
  const { url } = await serve(app);
  expect((await send(`${url}/a/cv.pdf`, { method: 'PUT', body: pdf() })).body).toBe('cv.pdf');
  const json = { method: 'PUT', body: '{}', headers: { 'content-type': 'application/json' } };
  expect(outcome(await send(`${url}/a.json`, json))).toBe('500 BODY_ALREADY_READ');
});
