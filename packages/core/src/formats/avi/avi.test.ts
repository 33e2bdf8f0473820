import { expect, test } from 'vitest';
import { file } from '../../../../../test/fixtures/bytes.js';
import { inspect } from '../../index.js';

test('a streamed AVI is as long as its frames', async () => {
  expect((await inspect(file('streamed.avi'))).media.duration).toBeCloseTo(0.3);
});
