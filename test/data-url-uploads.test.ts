import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import express from 'express';
import { FileRules, FromDataUrl } from 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, postJson, scratch, serve } from './support.js';

class Dto {
  @FromDataUrl() @FileRules({ allow: 'png', maxSize: 5000 }, { each: true }) photos;
}
const urlOf = (content) => `data:image/png;base64,${content.toString('base64')}`;
const good = urlOf(png());

async function start(options) {
  const dest = scratch();
  const answer = ({ body, refusedFiles }, res) =>
    res.json({ paths: body.photos.map(({ path }) => path), refusedFiles });
  const middleware = upload({ dest, ...options }).form(Dto);
  return { dest, ...(await serve(express().use(express.json(), middleware, answer, problemDetails()))) };
}

test('data URLs are stored as any file is, from JSON and from a form', async () => {
  const { url } = await start();
  for (const { body } of [await postJson(url, { photos: [good] }), await post(url, [['photos[]', good]])])
    expect(body.paths.map((path) => readFileSync(path))).toEqual([png()]);
});

test.each([
  ['400 INVALID_BASE64', 'data:image/png;base64,!!', {}],
  ['413 LIMIT_FILE_SIZE', '!'.repeat(9000), {}],
  ['415 TYPE_NOT_ALLOWED', urlOf(exe()), {}],
  ['400 LIMIT_FILE_COUNT', good, { files: 1 }],
  ['413 LIMIT_TOTAL_SIZE', good, { totalSize: png().length }],
])('%s stores none of them', async (expected, second, limits) => {
  const { url, dest } = await start({ limits });
  expect([outcome(await postJson(url, { photos: [good, second] })), filesIn(dest)]).toEqual([expected, []]);
});

test('a bad one can be skipped', async () => {
  const { body } = await postJson((await start({ onRefusal: 'skip' })).url, { photos: ['!!', good] });
  expect(body).toMatchObject({ paths: [expect.any(String)], refusedFiles: [{ issues: [{ code: 'INVALID_BASE64' }] }] });
});
