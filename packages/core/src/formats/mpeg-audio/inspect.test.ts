import { describe, expect, test } from 'vitest';
import { apeTag, askingWith, audioFile, ID3V1, id3 } from '../../../../../test/fixtures/audio.js';
import { be32, bytes, file, half, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import * as filevet from '../../index.js';

const { mediaOf, statusOf, refusalsOf } = askingWith(filevet);
const variable = audioFile('variable.mp3');
const constant = audioFile('constant.mp3');
const xing = variable.indexOf('Xing');
/** 576 samples at 22,050 Hz and 32 kbit/s. */
const frame = (body = zeros(100)) => bytes([0xff, 0xf3, 0x40, 0xc4], body);
const frames = (count, one = frame()) => Buffer.alloc(count * one.length, one);
const FRAME_SECONDS = 576 / 22_050;
const vbri = (count) => frame(patched(zeros(100), 32, 'VBRI', zeros(6), be32((count + 1) * 104), be32(count)));

test.each([
  ['VBR MP3, less its padding', variable, 2, 'mp3', 22_050],
  ['CBR MP3 that states nothing', constant, 1.071, 'mp3', 22_050],
  ['MP3 with a VBRI header', bytes(vbri(100), frames(100)), 100 * FRAME_SECONDS, 'mp3', 22_050],
  ['MP3 between tags', bytes(id3(noise(5000)), variable, apeTag(noise(3000)), ID3V1), 2, 'mp3', 22_050],
  ['MP3 with a tag before each frame', frames(50, bytes(id3(), frame())), 50 * FRAME_SECONDS, 'mp3', 22_050],
  ['MP3 longer than a read', frames(9000), 9000 * FRAME_SECONDS, 'mp3', 22_050],
  ['LOAS', audioFile('loas.aac'), 0.576, 'aac_latm', 16_000],
])('%s', async (_what, content, duration, audioCodec, sampleRate) => {
  expect(await mediaOf(content)).toEqual({ duration: expect.closeTo(duration), audioCodec, sampleRate, channels: 1 });
  expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', 'intact']);
});

test.each(['aac', 'mp2'])('%s is named, and timed by its frames', async (audioCodec) => {
  const tone = file(`tone.${audioCodec}`);
  const { duration } = await mediaOf(tone);
  expect(await mediaOf(bytes(tone, tone))).toMatchObject({ audioCodec, duration: expect.closeTo(2 * duration) });
  expect(duration).toBeGreaterThan(0.1);
});

describe('a cut', () => {
  test.each([
    ['in the middle', half(variable)],
    ['in the last frame', variable.subarray(0, -5)],
    ['between two frames', bytes(vbri(100), frames(60))],
    ['inside the tag', half(bytes(id3(noise(20_000)), constant))],
    ['right after the tag', id3()],
  ])('%s is found', async (_where, content) => {
    expect(await statusOf(content)).toBe('truncated');
  });

  test.each([
    ['a recording of a stream', constant.subarray(50, -50)],
    ['a recording of an AAC stream', file('tone.aac').subarray(0, -50)],
    ['a file that an editor shortened and tagged', bytes(vbri(100), frames(60), ID3V1)],
    ['a file whose stated bytes take in a lost tag', patched(variable, xing + 12, be32(variable.length + 900))],
  ])('is not seen in %s', async (_what, content) => {
    expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', 'intact']);
  });
});

describe('a deep check', () => {
  const decoy = frame(patched(zeros(100), 80, [0xff, 0xf3, 0x30, 0xc4]));
  test.each([
    ['a hole', patched(constant, 2000, zeros(300))],
    ['a hole near the end', patched(frames(40), 37 * 104, zeros(104))],
    ['a hole among frames that hold what looks like a header', patched(frames(40, decoy), 2000, zeros(100))],
    ['lost bytes', without(constant, 2000, 77)],
    ['a zeroed tail', bytes(variable).fill(0, 2000)],
    ['a hole in AAC', patched(bytes(file('tone.aac'), file('tone.aac')), 2300, zeros(200))],
  ])('finds %s', async (_what, content) => {
    expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', 'corrupt']);
  });

  test.each([
    ['padding', bytes(constant, zeros(9000))],
    ['a trailer', bytes(constant, noise(9000))],
    ['two tagged files that were joined', bytes(id3(), variable, ID3V1, id3(noise(9000)), zeros(99), variable)],
  ])('passes %s', async (_what, content) => {
    expect(await statusOf(content, 'deep')).toBe('intact');
  });

  test('checks cover art that has checksums', async () => {
    const picture = bytes('\0image/png\0\x03\0', file('moving.apng'));
    const tagged = bytes(id3(bytes('APIC', be32(picture.length), zeros(2), picture)), constant);
    expect(await statusOf(tagged, 'deep')).toBe('intact');
    expect(await statusOf(patched(tagged, 300, zeros(50)), 'deep')).toBe('corrupt');
  });

  test.each([495, 2000])('checks cover art behind a description of %i letters', async (letters) => {
    const picture = bytes('\0image/png\0\x03', 'a'.repeat(letters), '\0', file('moving.apng'));
    const tagged = bytes(id3(bytes('APIC', be32(picture.length), zeros(2), picture)), constant);
    expect(await statusOf(tagged, 'deep')).toBe('intact');
    expect(await statusOf(patched(tagged, 300 + letters, zeros(50)), 'deep')).toBe('corrupt');
  });
});

describe('a duration rule goes by the frames', () => {
  test.each([
    ['behind a header that states too few', patched(bytes(vbri(400), frames(400)), 50, be32(9))],
    ['that have junk between them', bytes(frames(9), frames(400, bytes(frame(), [1])))],
    ['inside a tag', bytes(frames(9), apeTag(frames(400)))],
  ])('%s', async (_what, content) => {
    expect(await refusalsOf(content, { maxDuration: 5 })).toEqual(['MEDIA_DURATION']);
    expect(await refusalsOf(content, { maxDuration: 11 })).toEqual([]);
  });

  test('and lets a clip of just that length pass', async () => {
    expect(await refusalsOf(variable, { minDuration: 2, maxDuration: 2 })).toEqual([]);
  });
});

test('frames at a free bit rate are neither refused nor timed', async () => {
  const { integrity, media } = await filevet.inspect(bytes(id3(), frames(9, patched(frame(), 2, [0]))));
  expect([integrity.status, media]).toEqual(['unchecked', { audioCodec: 'mp3' }]);
});
