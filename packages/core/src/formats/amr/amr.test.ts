import { expect, test } from 'vitest';
import { askingWith, audioFile } from '../../../../../test/fixtures/audio.js';
import * as filevet from '../../index.js';

const { mediaOf } = askingWith(filevet);

test('AMR is timed by its frames', async () => {
  expect(await mediaOf(audioFile('voice.amr'))).toEqual({
    duration: 2,
    audioCodec: 'amr_nb',
    sampleRate: 8000,
    channels: 1,
  });
});
