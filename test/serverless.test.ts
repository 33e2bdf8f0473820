import { createRequire } from 'node:module';
import { getTestServer } from '@google-cloud/functions-framework/testing';
import express from 'express';
import { problemDetails, upload } from 'filevet/express';
import serverlessHttp from 'serverless-http';
import { expect, test } from 'vitest';
import { bytes, noise } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { formBody, MULTIPART, outcome, post, serve } from './support.js';

const require = createRequire(import.meta.url);
const PICTURE = bytes(png(), Buffer.alloc(200_000));

/** It has memory for one picture, so a host that never gave it back would fail at the second. */
const app = () =>
  express().use(
    upload({ allow: 'png', limits: { memory: 300_000 }, quota: { files: 9, window: 60 } }).single('f'),
    (req, res) => res.json({ size: req.file.size, ...req.body }),
    problemDetails(),
  );

async function expectUploadsWork(send) {
  for (const title of ['one', 'two']) {
    const { body } = await send([
      ['title', title],
      ['f', PICTURE, 'a.png'],
    ]);
    expect(body).toEqual({ size: PICTURE.length, title });
  }
  expect(outcome(await send([['f', bytes(exe(), noise(200_000)), 'a.png']]))).toBe('415 TYPE_NOT_ALLOWED');
}

test.each([
  ['@codegenie/serverless-express', () => require('@codegenie/serverless-express')({ app: app() })],
  ['serverless-http', () => serverlessHttp(app())],
])('AWS Lambda, through %s', async (_name, handlerOf) => {
  const handler = handlerOf();
  await expectUploadsWork(async (parts) => {
    const event = {
      version: '2.0',
      rawPath: '/',
      rawQueryString: '',
      headers: { ...MULTIPART },
      requestContext: { http: { method: 'POST', path: '/', sourceIp: '127.0.0.1' } },
      body: formBody(parts).toString('base64'),
      isBase64Encoded: true,
    };
    const { statusCode, body } = await handler(event, {});
    return { status: statusCode, body: JSON.parse(body) };
  });
});

test("Google's functions framework, which has read the body into rawBody", async () => {
  require('@google-cloud/functions-framework').http('receive', app());
  const { url } = await serve(getTestServer('receive').listeners('request')[0]);
  await expectUploadsWork((parts) => post(url, parts));
});
