import { expect, test } from 'vitest';
import { bytes, file, le16, le32, zeros } from '../../../../../test/fixtures/bytes.js';
import { aacTrack } from '../../codecs/aac.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { frameTrackAt } from '../mpeg-audio/frame-header.js';

test.each([
  ['LC', '1210', 44_100, 2],
  ['LC that denies SBR', '120856e500', 44_100, 1],
  ['5.1', '11b0', 48_000, 6],
  ['HE-AAC', '2b920800', 44_100, 2],
  ['HE-AAC v2', 'eb8a0800', 44_100, 2],
  ['HE-AAC by its extension', '139056e5a0', 44_100, 2],
  ['mono HE-AAC that denies parametric stereo', '138856e5a54800', 44_100, 1],
  ['a rate that is spelled out', '1780181c88', 12_345, 1],
  ['nothing', '', undefined, undefined],
])('an AAC config of %s', (_what, hex, sampleRate, channels) => {
  expect(aacTrack(Buffer.from(hex, 'hex'))).toEqual({ audioCodec: 'aac', sampleRate, channels });
});

test.each([
  ['fffb9064', 'mp3', 44_100, 2],
  ['ffe318c4', 'mp3', 8000, 1],
  ['fffda400', 'mp2', 48_000, 2],
  ['fff14c80101ffc', 'aac', 48_000, 2],
  ['56e00b200012081fe0', 'aac_latm', 44_100, 1],
])('the frame header %s', (hex, audioCodec, sampleRate, channels) => {
  expect(frameTrackAt(bytes(Buffer.from(hex, 'hex'), zeros(9)))).toEqual({ audioCodec, sampleRate, channels });
});

test('a header with a reserved rate is no frame', () => {
  expect(frameTrackAt(bytes([0xff, 0xfb, 0x9c], zeros(9)))).toBeUndefined();
});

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
