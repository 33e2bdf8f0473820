import { expect, test } from 'vitest';
import { file, patched } from '../../../../../test/fixtures/bytes.js';
import { inspect } from '../../index.js';

test('FLV needs no metadata, and may lack the size after its last tag', async () => {
  const whole = file('clip.flv');
  const { media, integrity } = await inspect(patched(whole, whole.indexOf('onMetaData'), 'other').subarray(0, -4));
  expect(integrity.status).toBe('intact');
  expect(media).toEqual({ ...(await inspect(whole)).media, duration: expect.closeTo(0.3) });
});
