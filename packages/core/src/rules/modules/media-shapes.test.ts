import { describe, expect, test } from 'vitest';
import { be32, bytes, file, patched } from '../../../../../test/fixtures/bytes.js';
import {
  block,
  box,
  cluster,
  element,
  matroska,
  movie,
  recording,
  soundEntry,
  track,
  trackEntry,
  tracks,
  visualEntry,
} from '../../../../../test/fixtures/recordings.js';
import { compileRules, inspect, validate } from '../../index.js';

const faultsOf = async (content, media) => (await validate(content, { media })).issues.map(({ variant }) => variant);
const clip = (width, height) => movie([track('vide', { entry: visualEntry('rle ', width, height) })]);

test.each([
  [1920, 1080, { maxLongSide: 1920, maxShortSide: 1080 }, []],
  [1080, 1920, { maxLongSide: 1920, maxShortSide: 1080 }, []],
  [1080, 1922, { maxLongSide: 1920 }, ['maxLongSide']],
  [1440, 1440, { maxShortSide: 1080 }, ['maxShortSide']],
  [1366, 768, { minAspectRatio: '9:16', maxAspectRatio: '16:9' }, []],
  [1920, 800, { maxAspectRatio: '16:9' }, ['maxAspectRatio']],
  [1080, 1920, { minAspectRatio: 1 }, ['minAspectRatio']],
])('%i by %i under %j', async (width, height, media, faults) => {
  expect(await faultsOf(clip(width, height), media)).toEqual(faults);
});

test.each([
  ['both.mp4', recording('both.mp4'), [], ['hasAudio'], [], ['hasVideo']],
  ['a silent clip', clip(64, 48), ['noAudio'], [], [], ['hasVideo']],
  ['tone.mp3', file('tone.mp3'), [], ['hasAudio'], ['noVideo'], []],
  ['a stream that is not read', file('clip.m2t'), ['unknown'], ['unknown'], ['unknown'], ['unknown']],
])('%s under the demands for tracks', async (_what, content, ...faults) => {
  const demands = [{ audio: 'require' }, { audio: 'refuse' }, { video: 'require' }, { video: 'refuse' }];
  expect(await Promise.all(demands.map((media) => faultsOf(content, media)))).toEqual(faults);
});

describe('the frame rate', () => {
  const webm = (times, ...fields) =>
    matroska(tracks(trackEntry(1, 'V_VP9', ...fields)), cluster(0, ...times.map((time) => block(Math.round(time)))));
  const at = (rate) => Array.from({ length: 60 }, (_unused, index) => (1000 * index) / rate);

  test.each([
    ['of 29.97', webm(at(29.97)), []],
    ['of 30, in whole milliseconds', webm(at(30)), []],
    ['of 31', webm(at(31)), ['maxFrameRate']],
    ['of 60, which the header calls 25', webm(at(60), element(0x23e383, be32(40_000_000))), ['maxFrameRate']],
    ['of 60, with a long still after it', webm([...at(60), 30_000]), ['maxFrameRate']],
    ['of 50 in MP4', movie([track('vide', { delta: 20 })], { stated: 60_000 }), ['maxFrameRate']],
    ['of frames that take no time', movie([track('vide', { delta: 0 })]), ['unknownFrameRate']],
    ['of sound', file('tone.mp3'), []],
  ])('%s under a limit of 30', async (_what, content, faults) => {
    expect(await faultsOf(content, { maxFrameRate: 30 })).toEqual(faults);
  });

  test('is measured in every container', async () => {
    const names = ['both.mp4', 'pieces.mp4', 'both.mkv', 'live.webm', 'both.avi', 'both.wmv', 'both.flv'];
    const rateOf = async (name) =>
      (await validate(recording(name), { media: { maxFrameRate: 60 } })).file.media.frameRate;
    const rates = await Promise.all(names.map(rateOf));
    // The AVI holds its first frame for twice as long, while the sound begins.
    expect(rates).toEqual([5, 5, 5, 5, 4.5, 5, 5]);
  });
});

test("an iPhone's spatial sound has a name, and can be allowed by either", async () => {
  const spatial = movie([track('soun', { entry: soundEntry('apac') })]);
  expect((await inspect(spatial)).media.audioCodec).toBe('apple_apac');
  for (const name of ['apac', 'apple_apac']) expect(await faultsOf(spatial, { audioCodecs: [name] })).toEqual([]);
});

test('ALS is not AAC', async () => {
  const config = [0xf8, 0x88, 0x40];
  const decoder = patched(Buffer.alloc(15), 0, [4, 18, 0x40]);
  const entry = soundEntry('mp4a', box('esds', be32(0), [3, 23, 0, 1, 0], decoder, bytes([5, 3], config)));
  expect((await inspect(movie([track('soun', { entry })]))).media.audioCodec).toBe('mp4als');
});

test.each([
  [{ audio: true }, /'require' or 'refuse'/],
  [{ audio: 'refuse', video: 'refuse' }, /no recording could pass/],
  [{ minAspectRatio: 2, maxAspectRatio: '4:3' }, /no recording could pass/],
  [{ maxAspectRatio: 'wide' }, /such as '16:9'/],
  [{ maxFrameRate: -1 }, /maxFrameRate/],
])('%j throws', (media, message) => {
  expect(() => compileRules({ media })).toThrow(message);
});
