import { expect, test } from 'vitest';
import { askingWith, audioFile } from '../../../../../test/fixtures/audio.js';
import { patched } from '../../../../../test/fixtures/bytes.js';
import * as filevet from '../../index.js';

const { mediaOf } = askingWith(filevet);

test('a negative rate gives no duration', async () => {
  expect(await mediaOf(patched(audioFile('alaw.caf'), 20, [0xc0]))).toEqual({ audioCodec: 'pcm_alaw', channels: 1 });
});
