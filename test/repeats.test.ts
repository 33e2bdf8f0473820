import { createHash } from 'node:crypto';
import express from 'express';
import { problemDetails, upload } from 'filevet/express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

async function start(options, handle = (req, res) => res.json(req.files.map(({ sha256 }) => sha256))) {
  const middleware = upload({ allow: 'png', clientKey: (req) => req.get('x-user'), ...options }).any();
  const { url } = await serve(express().use(middleware, handle, problemDetails({ onServerError() {} })));
  const send = (user, ...files) =>
    post(
      url,
      files.map((content) => ['f', content, 'a.png']),
      { 'x-user': user },
    );
  return { send, tell: async (...args) => outcome(await send(...args)) };
}

test('sha256', async () => {
  const { send } = await start({ sha256: true });
  expect((await send('ann', png())).body).toEqual([createHash('sha256').update(png()).digest('hex')]);
});

test('the same content from the same key is refused until the window ends', async () => {
  const dest = scratch();
  const { tell } = await start({ dest, duplicates: { window: 60 } });
  expect([
    await tell('ann', png(), png()),
    await tell('ann', png(9), png()),
    await tell('bo', png()),
    await tell('ann', png(9)),
  ]).toEqual(['200', '409 DUPLICATE_FILE', '200', '200']);
  expect(filesIn(dest)).toHaveLength(4);
  vi.setSystemTime(Date.now() + 61_000);
  onTestFinished(() => vi.useRealTimers());
  expect(await tell('ann', png())).toBe('200');
});

test('of the same upload sent five times at once, one passes', async () => {
  const { tell } = await start({ duplicates: { window: 60 } });
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => tell('ann', png())));
  expect(answers.filter((answer) => answer === '200')).toHaveLength(1);
});

test('a refused or failed upload is no duplicate later', async () => {
  const [storing, handling] = [[new Error('down')], [500]];
  const storage = { _handleFile: (_req, _file, done) => done(storing.pop(), {}), _removeFile() {} };
  const { tell } = await start({ storage, duplicates: { window: 60 } }, (_req, res) =>
    res.sendStatus(handling.pop() ?? 200),
  );
  expect([
    await tell('ann', png(), exe()),
    await tell('ann', png()),
    await tell('ann', png()),
    await tell('ann', png()),
    await tell('ann', png()),
  ]).toEqual(['415 TYPE_NOT_ALLOWED', '500 STORAGE_FAILED', '500', '200', '409 DUPLICATE_FILE']);
});

test.each([{ files: 2 }, { bytes: 2 * png().length }])('a quota of %j counts only what was accepted', async (quota) => {
  const { tell, send } = await start({ quota: { ...quota, window: 60 } });
  expect([
    await tell('ann', exe()),
    await tell('ann', png()),
    await tell('ann', png(), png()),
    await tell('ann', png()),
    await tell('bo', png()),
  ]).toEqual(['415 TYPE_NOT_ALLOWED', '200', '429 TOO_MANY_UPLOADS', '200', '200']);
  const { status, headers } = await send('ann', png());
  expect([status, headers.get('retry-after')]).toEqual([429, expect.stringMatching(/^(?:[1-5]?\d|60)$/)]);
});
