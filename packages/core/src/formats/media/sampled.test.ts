// WAV, AIFF, CAF, AU and AMR
import { describe, expect, test } from 'vitest';
import { askingWith, audioFile, id3 } from '../../../../../test/fixtures/audio.js';
import { be32, bytes, half, le16, le32, le64, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import * as filevet from '../../index.js';

const { mediaOf, statusOf, refusalsOf } = askingWith(filevet);

test.each([
  ['rf64.wav', 'pcm', 0.25],
  ['rifx.wav', 'pcm', 0.25],
  ['ima.wav', 'adpcm_ima_wav', 0.25],
  ['ms.wav', 'adpcm_ms', 0.25],
  ['gsm.wav', 'gsm_ms', 1],
  ['mp3.wav', 'mp3', 1.15],
  ['plain.aif', 'pcm', 0.25],
  ['ima.aif', 'adpcm_ima_qt', 0.25],
  ['alaw.caf', 'pcm_alaw', 0.25],
  ['alac.caf', 'alac', 0.51],
  ['mulaw.au', 'pcm_mulaw', 0.25],
])('%s is measured, also behind a tag, and is whole until it is cut', async (name, audioCodec, duration) => {
  const content = audioFile(name);
  const media = { duration: expect.closeTo(duration, 1), audioCodec, sampleRate: 8000, channels: 1 };
  expect([await mediaOf(content), await mediaOf(bytes(id3(), content))]).toEqual([media, media]);
  expect([await statusOf(content), await statusOf(half(content))]).toEqual(['intact', 'truncated']);
});

test('a negative rate gives no duration', async () => {
  expect(await mediaOf(patched(audioFile('alaw.caf'), 20, [0xc0]))).toEqual({ audioCodec: 'pcm_alaw', channels: 1 });
});

test('AMR is timed by its frames', async () => {
  expect(await mediaOf(audioFile('voice.amr'))).toEqual({
    duration: 2,
    audioCodec: 'amr_nb',
    sampleRate: 8000,
    channels: 1,
  });
});

describe('WAV', () => {
  const chunk = (id, body, length = body.length) => bytes(id, le32(length), body);
  const format = (tag = 1, byteRate = 8000) =>
    chunk('fmt ', bytes(le16(tag), le16(1), le32(8000), le32(byteRate), le16(1), le16(8)));
  const wav = (...chunks) => bytes('RIFF', le32(0), 'WAVE', ...chunks);
  const second = noise(8000);

  test.each([
    ['no stated length', wav(format(), chunk('data', second, 0))],
    ['the greatest length', wav(format(), chunk('data', second, 0xffff_ffff))],
    ['its format last', wav(chunk('data', second), format())],
    ['an odd chunk that is not padded', wav(format(), chunk('note', 'abc'), chunk('data', second))],
    ['a wrong byte rate', wav(format(1, 999_999), chunk('data', second))],
    ['chunks after the sound', wav(format(), chunk('data', second), chunk('cue ', noise(9000)))],
    ['a tag after the sound', wav(format(), chunk('data', second), id3(noise(9000)))],
  ])('with %s lasts its second', async (_what, content) => {
    expect((await mediaOf(content)).duration).toBe(1);
    expect(await refusalsOf(content, { minDuration: 1, maxDuration: 1 })).toEqual([]);
  });

  test.each([
    ['past its stated length', wav(format(), chunk('data', second, 80))],
    ['in a second chunk', wav(format(), chunk('data', zeros(80)), chunk('data', second))],
    ['that only a header can time', wav(format(0x161), chunk('fact', le32(80)), chunk('data', second))],
  ])('sound %s does not get past a duration rule', async (_what, content) => {
    expect((await mediaOf(content)).duration).toBe(0.01);
    expect(await refusalsOf(content, { maxDuration: 0.5 })).toEqual(['MEDIA_DURATION']);
  });

  test('of endless chunks is refused', async () => {
    const chunks = Buffer.alloc(8 * 70_000, chunk('note', ''));
    expect(await statusOf(wav(format(), chunks, chunk('data', second)))).toBe('corrupt');
  });

  test('an RF64 of over 4 GB is cut where it holds less', async () => {
    expect(await statusOf(patched(audioFile('rf64.wav'), 28, le64(5e9)))).toBe('truncated');
  });
});

describe('AIFF', () => {
  const aiff = audioFile('plain.aif');
  const [common, sound] = [aiff.indexOf('COMM'), aiff.indexOf('SSND')];

  test('is timed by its sound, whatever count it states', async () => {
    expect((await mediaOf(patched(aiff, common + 10, be32(1)))).duration).toBe(0.25);
  });

  test.each([
    ['that SoX wrote to a pipe', patched(aiff, sound + 4, be32(0x7f00_0008)), 'intact'],
    ['of no samples', patched(patched(aiff.subarray(0, sound), 4, be32(sound - 8)), common + 10, be32(0)), 'intact'],
    ['that overstates the chunk of its sound', patched(aiff, sound + 4, be32(aiff.length)), 'intact'],
    ['that ends before its sound', aiff.subarray(0, sound), 'truncated'],
    ['with no format', patched(aiff, common, 'junk'), 'corrupt'],
  ])('%s', async (_what, content, status) => {
    expect(await statusOf(content)).toBe(status);
  });
});
