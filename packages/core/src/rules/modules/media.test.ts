import { expect, test } from 'vitest';
import { file } from '../../../../../test/fixtures/bytes.js';
import { png } from '../../../../../test/fixtures/images.js';
import { compileRules, inspect, validate } from '../../index.js';

const { duration, width, height, videoCodec } = (await inspect(file('clip.mp4'))).media;
const faultsOf = async (content, media) =>
  (await validate(content, { media })).issues.map(({ code, variant }) => `${code}.${variant}`);

test.each([
  [{ minDuration: duration, maxDuration: duration, maxWidth: width, minHeight: height }, []],
  [{ maxDuration: duration - 0.05 }, []],
  [{ maxDuration: duration - 0.15 }, ['MEDIA_DURATION.maxDuration']],
  [{ minDuration: duration + 0.15 }, ['MEDIA_DURATION.minDuration']],
  [{ maxWidth: width - 1 }, ['MEDIA_DIMENSIONS.maxWidth']],
  [{ minHeight: height + 1, videoCodecs: ['av1'] }, ['MEDIA_DIMENSIONS.minHeight', 'MEDIA_CODEC.video']],
  [{ videoCodecs: [videoCodec.toUpperCase()] }, []],
])('a clip under %j', async (media, faults) => {
  expect(await faultsOf(file('clip.mp4'), media)).toEqual(faults);
});

test('limits on pictures leave sound alone, and all limits leave other files alone', async () => {
  expect(await faultsOf(file('tone.mp3'), { minWidth: 640, videoCodecs: ['h264'], audioCodecs: ['mp3'] })).toEqual([]);
  expect(await faultsOf(file('tone.wav'), { audioCodecs: ['opus'] })).toEqual(['MEDIA_CODEC.audio']);
  expect(await faultsOf(png(), { maxDuration: 0.5, maxWidth: 1 })).toEqual([]);
});

test('a recording that cannot be measured is refused by each limit that needs a figure', async () => {
  const stream = file('clip.m2t');
  expect(await faultsOf(stream, {})).toEqual([]);
  expect(await faultsOf(stream, { maxDuration: 60, maxWidth: 999, audioCodecs: ['aac'] })).toEqual([
    'MEDIA_DURATION.unknown',
    'MEDIA_DIMENSIONS.unknown',
    'MEDIA_CODEC.unknown',
  ]);
});

test.each([
  [{ maxDuraton: 1 }, /Did you mean "maxDuration"/],
  [{ minDuration: 2, maxDuration: 1 }, /no recording could pass/],
  [{ videoCodecs: ['h265'] }, /cannot tell "h265".*hevc/],
  [{ audioCodecs: 'aac' }, /is a list/],
])('%j throws', (media, message) => {
  expect(() => compileRules({ media })).toThrow(message);
});
