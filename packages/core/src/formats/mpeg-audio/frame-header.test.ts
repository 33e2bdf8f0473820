import { expect, test } from 'vitest';
import { bytes, zeros } from '../../../../../test/fixtures/bytes.js';
import { frameTrackAt } from './frame-header.js';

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
