import { expect, test } from 'vitest';
import { bytes, file, le16, le32, zeros } from '../../../../test/fixtures/bytes.js';
import { readWaveFormat } from './wave-format.js';

test('a wave format is named by its tag, or by the tag in its GUID', () => {
  const format = (tag, ...rest) => bytes(le16(tag), le16(2), le32(8000), zeros(16), ...rest);
  expect(readWaveFormat(file('tone.wav').subarray(20)).track.audioCodec).toBe('pcm');
  expect(readWaveFormat(format(0xfffe, le32(7))).track).toEqual({
    audioCodec: 'pcm_mulaw',
    sampleRate: 8000,
    channels: 2,
  });
  expect(readWaveFormat(format(0x1234)).track.audioCodec).toBe('unknown');
});
