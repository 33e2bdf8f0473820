// WAV, AIFF, CAF and AU
import { expect, test } from 'vitest';
import { askingWith, audioFile, id3 } from '../../../../../test/fixtures/audio.js';
import { bytes, half } from '../../../../../test/fixtures/bytes.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import * as filevet from '../../index.js';

const { mediaOf } = askingWith(filevet);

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
