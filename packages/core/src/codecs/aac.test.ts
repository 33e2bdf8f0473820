import { expect, test } from 'vitest';
import { aacTrack } from './aac.js';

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
