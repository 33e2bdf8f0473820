import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validate } from 'filevet';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasFfmpeg, LIMITS, makeRecordings, mutate, randomFrom, showsLargeFrame } from './media-mutants.js';

// `pnpm fuzz` runs far longer, from a new seed that a failure prints.
const isLong = process.env.npm_lifecycle_event === 'fuzz';
const [mutantsEach, seed] = isLong ? [200, Date.now() >>> 0] : [10, 1];
const timeout = isLong ? 1_800_000 : 300_000;

const judge = (content, media) => validate(content, { allow: ['video/*', 'audio/*'], media });

describe.skipIf(!hasFfmpeg)('beside FFmpeg', () => {
  let folder = '';
  let recordings = [];
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'filevet-'));
    recordings = makeRecordings(folder);
  }, timeout);
  afterAll(() => rmSync(folder, { recursive: true }));

  test('a recording passes a size rule only if it is small throughout', async () => {
    for (const { kind, name, content } of recordings) {
      const { issues } = await judge(content, LIMITS);
      const expected =
        kind === 'small' ? [] : [{ code: 'MEDIA_DIMENSIONS', message: expect.stringContaining('352 × 288') }];
      expect.soft(issues, name).toMatchObject(expected);
    }
  });

  test('the frame rate is the one that was encoded', async () => {
    for (const { name, content } of recordings.filter(({ kind }) => kind === 'small')) {
      const { ok, file } = await judge(content, { maxFrameRate: 24 });
      expect.soft([ok, file.media.frameRate], name).toEqual([false, 25]);
    }
  });

  test('no mutant passes in which FFmpeg finds a large frame', { timeout }, async () => {
    const random = randomFrom(seed);
    const escaped = [];
    for (const { name, content } of recordings.filter(({ kind }) => kind !== 'small')) {
      for (let index = 0; index < mutantsEach; index++) {
        const mutant = mutate(content, random);
        if ((await judge(mutant, LIMITS)).ok && showsLargeFrame(folder, name, mutant)) escaped.push(`${name} ${index}`);
      }
    }
    expect(escaped, `seed ${seed}`).toEqual([]);
  });
});
