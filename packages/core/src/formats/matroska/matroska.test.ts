import { describe, expect, test } from 'vitest';
import { be16, be32, bytes, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import {
  block,
  cluster,
  ebmlHeader,
  element,
  info,
  matroska,
  trackEntry,
  tracks,
  unsized,
} from '../../../../../test/fixtures/recordings.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { Exe, inspect, validate } from '../../index.js';

const float = (value) => Buffer.from(Float64Array.of(value).buffer).reverse();
const factsOf = async (content) => (await inspect(content)).media;
const sampled = async (content) => (await validate(content, { media: { maxDuration: 60 } })).file.media.duration;

const opus = tracks(trackEntry(1, 'A_OPUS'));
const stating = (milliseconds) => info('test', element(0x4489, float(milliseconds)));
const blocks = Array.from({ length: 50 }, (_unused, index) => block(index * 20));
const second = (start) => cluster(start * 1000, ...blocks);
const liveSecond = (start) => unsized(0x1f43b675, element(0xe7, be32(start * 1000)), ...blocks);
const live = (...parts) => bytes(ebmlHeader('webm'), unsized(0x18538067, info('Chrome'), opus, ...parts));

describe('a live recording', () => {
  const whole = live(liveSecond(0), liveSecond(1));

  test('is as long as its blocks run', async () => {
    expect((await factsOf(whole)).duration).toBeCloseTo(2);
    expect((await factsOf(live(liveSecond(100), liveSecond(101)))).duration).toBeCloseTo(2);
  });

  test('counts on where it is joined to another, or its clock starts again', async () => {
    expect((await factsOf(bytes(whole, whole))).duration).toBeCloseTo(4);
    expect((await factsOf(live(...[0, 1, 0, 1].map(liveSecond)))).duration).toBeCloseTo(4, 1);
  });

  test('does not take a program after it for elements of its own', async () => {
    const program = patched(exe(), 2, [0x90]);
    expect((await inspect(bytes(whole, program))).findings).toMatchObject([{ offset: whole.length, type: Exe }]);
  });

  test.each([
    ['that is whole', whole, 'intact'],
    ['with the id of a block that never came', bytes(whole, [0xa3]), 'intact'],
    ['with a little padding', bytes(whole, zeros(100)), 'intact'],
    ['that ends inside a block', whole.subarray(0, -1), 'truncated'],
    ['whose end is blank', bytes(whole, zeros(5000)), 'corrupt'],
    ['with a hole', live(liveSecond(0), zeros(20), liveSecond(1)), 'corrupt'],
  ])('%s', async (_what, content, status) => {
    expect(await statusOf(content)).toBe(status);
  });
});

describe('under a duration rule, the blocks count', () => {
  test.each([
    ['against the header', matroska(stating(1000), opus, second(0), second(99))],
    ['after a hole', matroska(stating(1000), opus, second(0), zeros(9), second(99))],
    ['after the stated end', bytes(matroska(stating(1000), opus, second(0)), 'junk', second(99))],
    ['before their tracks', matroska(second(0), second(99), stating(1000), opus)],
  ])('%s', async (_where, content) => {
    expect(await sampled(content)).toBeCloseTo(100, -1);
  });

  test('with the duration that a group gives them', async () => {
    const slide = element(0xa0, element(0xa1, [0x81, 0, 0, 0], 'frame'), element(0x9b, be32(90_000)));
    expect(await sampled(matroska(stating(1000), opus, cluster(0, slide)))).toBe(90);
  });

  test('but a header that is nearly right stands', async () => {
    expect(await sampled(matroska(stating(1950), opus, second(0), second(1)))).toBe(1.95);
  });
});

test.each([
  ['as it is', [], 720, 576],
  ['in the shape that it is displayed in', [element(0x54b0, [16]), element(0x54ba, [9])], 1024, 576],
  ['turned', [element(0x7670, element(0x7675, float(-90)))], 576, 720],
])('the picture %s', async (_what, fields, width, height) => {
  const video = element(0xe0, element(0xb0, be16(720)), element(0xba, be16(576)), ...fields);
  expect(await factsOf(matroska(tracks(trackEntry(1, 'V_VP9', video))))).toEqual({ videoCodec: 'vp9', width, height });
});

test('a second list of tracks hides none', async () => {
  const facts = await factsOf(matroska(opus, opus, tracks(trackEntry(2, 'V_NEW')), second(0)));
  expect(facts).toMatchObject({ audioCodec: 'opus', videoCodec: 'unknown' });
  expect(facts).not.toHaveProperty('otherTracks');
});

test('a checksum counts in a cluster, and not in tags, which editors change in place', async () => {
  const wrong = element(0xbf, be32(1));
  const deep = async (part) => (await inspect(matroska(opus, part), { integrity: 'deep' })).integrity.status;
  expect(await deep(element(0x1f43b675, wrong, block(0)))).toBe('corrupt');
  expect(await deep(element(0x1254c367, wrong))).toBe('intact');
});
