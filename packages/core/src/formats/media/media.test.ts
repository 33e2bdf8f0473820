import { expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be32, bytes, le32, le64, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { recording } from '../../../../../test/fixtures/recordings.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { inspect, validate } from '../../index.js';

const FILES = [
  ['both.mp4', 'h264', 'aac', 8000],
  ['pieces.mp4', 'h264', 'aac', 8000],
  ['both.mkv', 'h264', 'aac', 8000],
  ['live.webm', 'vp8', 'opus', 48_000],
  ['both.avi', 'mpeg4', 'mp3', 8000],
  ['both.wmv', 'wmv2', 'wmav2', 8000],
  ['both.flv', 'h264', 'aac', 8000],
];
const names = FILES.map(([name]) => name);

test.each(FILES)('%s holds %s and %s', async (name, videoCodec, audioCodec, sampleRate) => {
  const { integrity, media, findings } = await inspect(recording(name), { integrity: 'deep' });
  expect([integrity.status, findings]).toEqual(['intact', []]);
  const duration = expect.closeTo(2.2, 0);
  const picture = { width: 48, height: 32, frameRate: 5, videoCodec };
  expect(media).toEqual({ duration, ...picture, audioCodec, sampleRate, channels: 1 });
  const judged = await validate(recording(name), { media: { maxDuration: 3 } });
  expect(judged.file.media).toEqual(media);
});

// The header of the WMV states no rate.
test.each(names.filter((name) => name !== 'both.wmv'))('%s has a frame rate that no rule asks for', async (name) => {
  expect((await inspect(recording(name))).media.frameRate).toBe(5);
  expect((await validate(recording(name), { media: {} })).file.media.frameRate).toBe(5);
});

test.each(names)('%s is truncated when it is cut', async (name) => {
  const whole = recording(name);
  for (const share of [0.01, 0.2, 0.5, 0.9]) {
    expect(await statusOf(whole.subarray(0, whole.length * share)), String(share)).toBe('truncated');
  }
});

test.each(['both.mkv', 'live.webm', 'both.avi', 'both.wmv', 'both.flv'])(
  '%s is corrupt under a deep check when a stretch is zeroed',
  async (name) => {
    const whole = recording(name);
    expect(await statusOf(patched(whole, whole.length - 2000, zeros(900)), 'deep')).toBe('corrupt');
  },
);

test.each(['both.mkv', 'live.webm', 'both.wmv', 'both.flv'])(
  '%s may have a tag after it, but no archive',
  async (name) => {
    const codesWith = async (tail) =>
      (await validate(bytes(recording(name), tail), { allow: 'video/*' })).issues.map(({ code }) => code);
    expect(await codesWith(bytes('TAG', zeros(125)))).toEqual([]);
    expect(await codesWith(zip([['a', 'b']]))).toEqual(['TRAILING_DATA']);
  },
);

const tenth = Buffer.from(Float64Array.of(0.1).buffer).reverse();
const LIES = {
  'both.mp4': (whole) => patched(whole, whole.indexOf('mvhd') + 20, be32(100)),
  'both.mkv': (whole) => patched(whole, whole.indexOf(bytes([0x44, 0x89, 0x88])) + 3, tenth),
  'both.flv': (whole) => patched(whole, whole.indexOf('duration') + 9, tenth),
  'both.wmv': (whole) => patched(whole, whole.indexOf(le32(0x8cabdca1)) + 64, le64(32_000_000)),
  'both.avi': (whole) =>
    patched(patched(whole, whole.indexOf('vids') + 32, le32(1)), whole.indexOf('auds') + 32, le32(1)),
};

test.each(Object.keys(LIES))('%s is judged by its samples when its header says less', async (name) => {
  const { issues, file: vetted } = await validate(LIES[name](recording(name)), { media: { maxDuration: 1 } });
  expect(issues).toMatchObject([{ code: 'MEDIA_DURATION' }]);
  expect(vetted.media.duration).toBeCloseTo(2.2, 0);
});
