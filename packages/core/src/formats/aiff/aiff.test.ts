import { describe, expect, test } from 'vitest';
import { askingWith, audioFile } from '../../../../../test/fixtures/audio.js';
import { be32, patched } from '../../../../../test/fixtures/bytes.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import * as filevet from '../../index.js';

const { mediaOf } = askingWith(filevet);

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
