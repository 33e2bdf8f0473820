import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be32, bytes, file, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  box,
  ftyp,
  moov,
  movie,
  recording,
  soundEntry,
  track,
  visualEntry,
  words,
} from '../../../../../test/fixtures/recordings.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { inspect, Mp4, validate } from '../../index.js';

const factsOf = async (content) => (await inspect(content)).media;
const sampled = async (content) => (await validate(content, { media: { maxDuration: 60 } })).file.media.duration;
const picture = (options) => movie([track('vide', options)]);

describe('the picture', () => {
  test.each([
    [[1, 0, 0, 1], 64, 48],
    [[0, 1, -1, 0], 48, 64],
    [[-1, 0, 0, -1], 64, 48],
    [[0, -1, 1, 0], 48, 64],
  ])('under the matrix %j is %i by %i', async (matrix, width, height) => {
    expect(await factsOf(picture({ matrix }))).toMatchObject({ width, height });
  });

  test.each([
    [4, 3, 1920, 1080],
    [1, 10, 1440, 10_800],
    [0, 0, 1440, 1080],
  ])('with pixels of %i:%i is %i by %i', async (across, down, width, height) => {
    const entry = visualEntry('av01', 1440, 1080, box('pasp', words(across, down)));
    expect(await factsOf(picture({ entry }))).toMatchObject({ videoCodec: 'av1', width, height });
  });

  test('has the size that the codec states, where the container understates it', async () => {
    const clip = recording('both.mp4');
    const shrunk = patched(clip, clip.lastIndexOf('avc1') + 28, be32(0x0002_0002));
    expect(await factsOf(shrunk)).toMatchObject({ width: 48, height: 32 });
  });

  test('of an encrypted track has its own codec', async () => {
    const entry = visualEntry('encv', 64, 48, box('sinf', box('frma', 'vp09')));
    expect(await factsOf(picture({ entry }))).toMatchObject({ videoCodec: 'vp9' });
  });

  test('of a chapter is none', async () => {
    const narration = track('soun', { boxes: [box('tref', box('chap', be32(2)))] });
    expect(await factsOf(movie([narration, track('vide', { id: 2 })]))).toEqual({
      duration: 1,
      audioCodec: 'pcm',
      sampleRate: 44100,
      channels: 2,
    });
  });
});

test('further tracks are listed, and a codec with no name is unknown', async () => {
  const surround = soundEntry('ac-3', box('dac3', [0x10, 0x3d, 0xe0]));
  const facts = await factsOf(
    movie([track('soun', { entry: soundEntry('what') }), track('soun', { entry: surround })]),
  );
  expect(facts).toMatchObject({ audioCodec: 'unknown', otherTracks: [{ audioCodec: 'ac3', channels: 6 }] });
});

test('a movie with more tracks than are read is not described', async () => {
  expect(await factsOf(movie(Array(300).fill(track('soun'))))).toBeUndefined();
});

describe('the duration', () => {
  const edit = (length, from) => box('edts', box('elst', words(0, 1, length, from, 0x1_0000)));

  test('is that of the samples where the header is far off, or silent', async () => {
    const long = track('vide', { delta: 60_000 });
    expect((await factsOf(movie([long]))).duration).toBe(1);
    expect(await sampled(movie([long]))).toBe(600);
    expect(await sampled(movie([track('vide')], { stated: 50_000 }))).toBe(1);
    expect((await factsOf(movie([long], { stated: 0 }))).duration).toBe(600);
  });

  test('leaves out what leads up to a trimmed start, but not what an edit list hides', async () => {
    expect(await sampled(picture({ delta: 500, boxes: [edit(1000, 4000)] }))).toBe(1);
    expect(await sampled(picture({ delta: 60_000, boxes: [edit(1000, 0)] }))).toBe(600);
    expect(await sampled(picture({ delta: 60_000, boxes: [edit(1000, 599_000)] }))).toBe(590);
  });

  const fragment = (time, count) => {
    const run = box('trun', words(0, count));
    return bytes(box('moof', box('traf', box('tfhd', words(0, 1)), box('tfdt', words(0, time)), run)), box('mdat'));
  };
  const start = bytes(
    ftyp(),
    moov(0, track('vide', { count: 0 }), box('mvex', box('trex', words(0, 1, 1, 100, 0, 0)))),
  );

  test.each([
    ['begin late', [5000, 6000], 2],
    ['leave a gap', [0, 9000], 10],
    ['all claim one time', [0, 0, 0], 3],
  ])('of fragments that %s', async (_what, times, seconds) => {
    expect((await factsOf(bytes(start, ...times.map((time) => fragment(time, 10))))).duration).toBe(seconds);
  });

  test('is unknown where damage hides further fragments', async () => {
    expect(await sampled(bytes(start, fragment(0, 10), be32(1), zeros(20), fragment(1000, 9999)))).toBeUndefined();
  });
});

describe('an mdat that overstates its size', () => {
  const overstated = (whole, size = 999_999) => patched(whole, whole.lastIndexOf('mdat') - 4, be32(size));
  const clip = file('faststart.mp4');
  const pieces = recording('pieces.mp4').subarray(0, recording('pieces.mp4').indexOf('mfra') - 4);

  test.each([
    ['a movie', clip],
    ['a fragment', pieces],
  ])('is no fault in %s while every sample is there', async (_what, whole) => {
    expect(await statusOf(overstated(whole), 'deep')).toBe('intact');
    expect((await validate(overstated(whole), { allow: [Mp4] })).ok).toBe(true);
    expect(await statusOf(overstated(whole).subarray(0, -1))).toBe('truncated');
    expect(await statusOf(overstated(whole, 0).subarray(0, -1))).toBe('truncated');
  });

  test('is one where no sample is listed, as after a crash', async () => {
    expect(await statusOf(overstated(bytes(ftyp(), moov(0, track('vide', { count: 0 })), box('mdat', 'data'))))).toBe(
      'truncated',
    );
  });

  test('does not hide an archive', async () => {
    const { issues } = await validate(bytes(overstated(clip), zip([['a', 'b']])), { allow: [Mp4] });
    expect(issues).toMatchObject([{ code: 'TRAILING_DATA' }]);
  });
});

test('the facts of 2 GB cost only the ranges that hold them', async () => {
  const size = 2 ** 31;
  const tail = moov(7_200_000, track('vide', { count: 72_000, boxes: [box('udta', zeros(2_000_000))] }), track('soun'));
  const tailAt = size - tail.length;
  const head = bytes(ftyp(), be32(tailAt - ftyp().length), 'mdat');
  const lengths = [];
  const read = (offset, length) => {
    lengths.push(length);
    const part = offset >= tailAt ? tail.subarray(offset - tailAt) : head.subarray(offset);
    return Buffer.concat([part], length);
  };
  const { ok, file: vetted } = await validate({ size, read }, { allow: [Mp4], media: { minDuration: 3600 } });
  expect([ok, vetted.media.duration]).toEqual([true, 7200]);
  expect(lengths.length).toBeLessThanOrEqual(4);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThanOrEqual(64 * 1024);
});

describe("QuickTime's compressed header", () => {
  const header = moov(1000, track('vide'));
  const compressed = (inner, ...rest) => {
    const cmov = box('cmov', box('dcom', 'zlib'), box('cmvd', be32(inner.length), deflateSync(inner)));
    return bytes(ftyp('qt  '), box('mdat', zeros(100)), box('moov', cmov), ...rest);
  };

  test('is read like any other', async () => {
    const facts = { duration: 1, width: 64, height: 48, videoCodec: 'mjpeg', frameRate: 10 };
    expect(await factsOf(compressed(header))).toEqual(facts);
    expect(await sampled(compressed(moov(1, track('vide'))))).toBe(1);
  });

  test('gives no facts when it is too large, or fragments follow', async () => {
    expect(await factsOf(compressed(bytes(header, zeros(17 * 2 ** 20))))).toBeUndefined();
    expect(await factsOf(compressed(header, box('moof')))).toBeUndefined();
  });
});

test('HEVC states its own size', async () => {
  const still = file('still.heic');
  const at = still.indexOf('hvcC') - 4;
  const entry = visualEntry('hvc1', 1, 1, still.subarray(at, at + still.readUInt32BE(at)));
  const { media } = await inspect(bytes(ftyp(), moov(1000, track('vide', { entry }))));
  expect(media).toMatchObject({ videoCodec: 'hevc', width: 64, height: 64 });
});

test.each([
  ['that is whole', (slice) => slice, 'intact'],
  ['that is padded with zeros', (slice) => patched(slice, 2000, zeros(2000)), 'intact'],
  ['with a hole', (slice) => patched(slice, 2000, zeros(512)), 'corrupt'],
  ['whose length is wrong', (slice) => patched(slice, 0, be32(5000)), 'corrupt'],
])('under a deep check, an H.264 frame %s', async (_what, change, status) => {
  const slice = bytes(be32(3996), [0x65], noise(3995));
  const entry = visualEntry('avc1', 64, 48, box('avcC', [1, 66, 0, 10, 0xff, 0xe0, 0]));
  const run = box('trun', words(0x200, 1, slice.length));
  const content = bytes(
    ftyp(),
    box('mdat', change(slice)),
    moov(0, track('vide', { entry, count: 0 })),
    box('moof', box('traf', box('tfhd', words(1, 1, 0, ftyp().length + 8)), run)),
    box('mdat'),
  );
  expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', status]);
});
