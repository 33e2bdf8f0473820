import { expect, test } from 'vitest';
import { apeTag, askingWith, audioFile, ID3V1, id3 } from '../../../../../test/fixtures/audio.js';
import { be32, bytes, half, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import * as filevet from '../../index.js';

const { mediaOf, statusOf, refusalsOf } = askingWith(filevet);
const flac = audioFile('stereo.flac');
const streamed = audioFile('streamed.flac');
const SYNC = bytes([0xff, 0xf8]);
const [firstFrame, lastFrame] = [flac.indexOf(SYNC), flac.lastIndexOf(SYNC)];
const stating = (samples) => patched(flac, 22, be32(samples));

test.each([
  ['a plain file', flac],
  ['a stream that states no length', streamed],
  ['a file between tags', bytes(id3(), flac, ID3V1)],
  ['a stream with a tag after it', bytes(streamed, ID3V1)],
  ['a file with a long tag after it', bytes(flac, apeTag(noise(200_000)))],
  ['a file with padding before its frames', bytes(flac.subarray(0, firstFrame), zeros(70), flac.subarray(firstFrame))],
  ['a file that FFmpeg trimmed', stating(90_000)],
])('%s is whole, and is measured', async (_what, content) => {
  expect(await mediaOf(content)).toEqual({ duration: 0.6, audioCodec: 'flac', sampleRate: 8000, channels: 2 });
  expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', 'intact']);
});

test.each([
  ['inside its metadata', flac.subarray(0, 30)],
  ['before its first frame', flac.subarray(0, firstFrame)],
  ['in half', half(flac)],
  ['inside the header of its last frame', flac.subarray(0, lastFrame + 3)],
  ['by one byte', flac.subarray(0, -1)],
  ['though it states no length', streamed.subarray(0, -40)],
  ['and filled up with zeros', bytes(flac).fill(0, flac.length >> 1)],
])('a file that is cut %s is refused', async (_where, content) => {
  expect(await statusOf(content)).toBe('truncated');
});

test.each([
  ['one changed bit', patched(flac, firstFrame + 12, [flac[firstFrame + 12] ^ 1])],
  ['a hole', patched(flac, firstFrame + 700, zeros(200))],
  ['a lost header', without(flac, flac.indexOf(SYNC, firstFrame + 9), 9)],
])('a deep check finds %s', async (_what, content) => {
  expect([await statusOf(content), await statusOf(content, 'deep')]).toEqual(['intact', 'corrupt']);
});

test.each([
  ['states too few samples', stating(80)],
  ['states too high a rate', patched(flac, 18, [0xbb, 0x80])],
  ['is two streams', bytes(flac.subarray(0, lastFrame), flac)],
])('a duration rule goes by the frames of a file that %s', async (_what, content) => {
  expect(await refusalsOf(content, { minDuration: 0.6 })).toEqual([]);
  expect(await refusalsOf(content, { maxDuration: 0.3 })).toEqual(['MEDIA_DURATION']);
});
