import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { bytes, noise } from './fixtures/bytes.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

const MB = 2 ** 20;
const filler = noise(9 * MB);
const ofSize = (size) => bytes(png(), filler.subarray(0, size - png().length));

async function start(options, name = 'a.png') {
  const [dest, spoolDir] = [scratch(), join(scratch(), 'spool')];
  const middleware = upload({ allow: 'png', trailingData: 'accept', dest, spoolDir, ...options }).any();
  const answer = (req, res) => res.json(req.files.map(({ path }) => path));
  const { url } = await serve(express().use(middleware, answer, problemDetails()));
  return {
    spoolDir,
    send: (...contents) =>
      post(
        url,
        contents.map((content) => ['f', content, name]),
      ),
  };
}

test('files of any size are stored whole, also when many come at once', async () => {
  const { send, spoolDir } = await start();
  const contents = [1000, 65_536, 65_537, 4 * MB, 4 * MB + 1, 9 * MB].map(ofSize);
  const answers = await Promise.all(Array.from({ length: 8 }, () => send(...contents)));
  for (const { body } of answers)
    expect(contents.map((content, at) => content.equals(readFileSync(body[at])))).not.toContain(false);
  expect(filesIn(spoolDir)).toEqual([]);
});

test('a check finds the whole file at its path', async () => {
  const content = ofSize(MB);
  const { send } = await start({ checks: [({ path }) => content.equals(readFileSync(path))] });
  expect(outcome(await send(content))).toBe('200');
});

test('a spool folder that a cleaner has just removed is made again', async () => {
  const { send, spoolDir } = await start();
  await send(png());
  rmSync(spoolDir, { recursive: true });
  expect(outcome(await send(png()))).toBe('200');
});

test('files that are judged at the same time each get their own verdict', async () => {
  const { send } = await start({ allow: 'json' }, 'a.json');
  // Long enough for the check to pause, and for another to begin meanwhile.
  const whole = Buffer.from(JSON.stringify(Array.from({ length: 400_000 }, (_, id) => id)));
  const contents = Array.from({ length: 8 }, (_, at) => (at % 2 ? whole : whole.subarray(0, -1)));
  const answers = await Promise.all(contents.map((content) => send(content)));
  expect(answers.map(({ status }) => status === 200)).toEqual(contents.map((content) => content === whole));
});
