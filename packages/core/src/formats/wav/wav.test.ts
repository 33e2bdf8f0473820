import { describe, expect, test } from 'vitest';
import { askingWith, audioFile, id3 } from '../../../../../test/fixtures/audio.js';
import { bytes, le16, le32, le64, noise, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import * as filevet from '../../index.js';

const { mediaOf, refusalsOf } = askingWith(filevet);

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

  test.each([
    [36, 'intact'],
    [44, 'intact'],
    [40, 'truncated'],
  ])('whose sound is stated %i bytes too long is %s', async (excess, status) => {
    expect(await statusOf(patched(wav(format(), chunk('data', second)), 40, le32(second.length + excess)))).toBe(
      status,
    );
  });

  test('of many chunks is read to its sound', async () => {
    const chunks = Buffer.alloc(8 * 70_000, chunk('note', ''));
    expect(await statusOf(wav(format(), chunks, chunk('data', second)))).toBe('intact');
  });

  test('an RF64 of over 4 GB is cut where it holds less', async () => {
    expect(await statusOf(patched(audioFile('rf64.wav'), 28, le64(5e9)))).toBe('truncated');
  });
});
