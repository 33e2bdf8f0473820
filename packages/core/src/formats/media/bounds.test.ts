import { expect, test } from 'vitest';
import { be32, bytes, half, le32, le64, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  box,
  ftyp,
  matroska,
  moov,
  movie,
  recording,
  track,
  trackEntry,
  tracks,
  words,
} from '../../../../../test/fixtures/recordings.js';
import { validate } from '../../index.js';
import { Budget, NO_LIMITS } from '../../io/budget.js';
import { runParser } from '../../io/driver.js';
import { FileSubject } from '../../io/subject.js';
import { limitsFor } from '../../workers/limits.js';
import { usualWants } from '../inspector.js';
import { inspectMovie } from '../mp4/inspect.js';

const times = (count, part) => Buffer.concat(Array(count).fill(part));
const codesOf = async (content, media) =>
  (await validate(content, { allow: ['video/*', 'audio/*'], media })).issues.map(({ code }) => code);

test('seventy joined recordings are all read', async () => {
  const webm = recording('live.webm');
  expect(await codesOf(times(70, webm))).toEqual([]);
  expect(await codesOf(times(70, webm), { maxDuration: 130 })).toEqual(['MEDIA_DURATION']);
  expect(await codesOf(bytes(times(70, webm), half(webm)))).toEqual(await codesOf(half(webm)));
});

test('a track counts behind any number of others, and of empty boxes', async () => {
  const cut = track('soun', { offset: 999_999 });
  const refusal = await codesOf(movie([cut]));
  expect(refusal).toHaveLength(1);
  expect(await codesOf(movie([times(40, track('soun')), cut]))).toEqual(refusal);
  expect(await codesOf(movie([times(2000, box('free')), cut]))).toEqual(refusal);
});

test('an ASF header is read past a thousand objects', async () => {
  const wmv = recording('both.wmv');
  const padding = times(1100, bytes(zeros(16), le64(24)));
  const header = bytes(le64(wmv.readUInt32LE(16) + padding.length), le32(wmv.readUInt32LE(24) + 1100));
  const padded = bytes(patched(wmv.subarray(0, 30), 16, header), padding, wmv.subarray(30));
  expect(await codesOf(padded, { maxWidth: 48 })).toEqual([]);
});

test.each([
  ['MP4 tracks', movie([times(300, track('vide'))])],
  ['boxes in a moov box', movie([track('soun'), times(5000, box('free'))])],
  ['Matroska tracks', matroska(tracks(times(1100, trackEntry(1, 'A_OPUS'))))],
])('too many %s are too complex', async (_what, content) => {
  expect(await codesOf(content, { maxDuration: 60 })).toEqual(['TOO_COMPLEX']);
});

test('ten hours in fragments take a small part of the budget, even with no bytes of media to pay for them', async () => {
  const run = box('trun', words(0x100, 60), times(60, be32(17)));
  const fragment = bytes(box('moof', box('traf', box('tfhd', words(0, 1)), run)), box('mdat'));
  const content = bytes(ftyp(), moov(0, track('vide', { count: 0 })), times(36_000, fragment));
  const source = { size: content.length, read: (offset, length) => content.subarray(offset, offset + length) };
  const budget = new Budget(NO_LIMITS);
  const parser = inspectMovie(new FileSubject(content, content.length, ''), { ...usualWants(), sampledDuration: true });
  expect((await runParser(parser, source, undefined, budget)).media.duration).toBe(36_720);
  const limits = limitsFor(content.length, Number.POSITIVE_INFINITY);
  expect(budget.work).toBeGreaterThan(content.length);
  expect(budget.work).toBeLessThan(limits.work / 10);
  expect(budget.memory).toBeLessThan(limits.memory / 100);
});
