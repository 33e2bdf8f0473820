import { expect, test } from 'vitest';
import { Timeline } from './timeline.js';

test.each([
  ['as long as the others', [0, 0.5, 1], 1.5],
  ['no time after a still', [0, 6], 6],
])('a last frame of unknown length lasts %s', (_what, times, length) => {
  const timeline = new Timeline();
  for (const time of times) timeline.add(time);
  expect(timeline.length).toBe(length);
});
