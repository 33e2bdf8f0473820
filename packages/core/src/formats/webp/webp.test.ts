import { expect, test } from 'vitest';
import { file, zeros } from '../../../../../test/fixtures/bytes.js';
import { riffChunk, webpOf } from '../../../../../test/fixtures/pictures.js';
import { inspect } from '../../index.js';

test.each([
  ['a name padded with NUL', riffChunk('XMP\0', '<x/>'), 'intact'],
  ['a zeroed stretch', zeros(16), 'corrupt'],
  ['a name of other bytes', riffChunk('X\0\x01P', '<x/>'), 'corrupt'],
])('a chunk with %s', async (_what, chunk, status) => {
  expect((await inspect(webpOf(file('moving.webp').subarray(12), chunk))).integrity.status).toBe(status);
});
