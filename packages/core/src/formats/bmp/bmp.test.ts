import { expect, test } from 'vitest';
import { bytes, file, le32, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import { bmpOf } from '../../../../../test/fixtures/pictures.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';

const profiled = bmpOf({ width: 8, height: 8, pixels: noise(64), profile: noise(300) });
const runs = (...codes) => bmpOf({ width: 8, height: 3, compression: 1, pixels: bytes(...codes) });
const [ROW, END] = [
  [4, 1, 4, 2, 0, 0],
  [0, 1],
];

test.each([
  ['a whole profile', profiled, 'intact'],
  ['a cut profile', profiled.subarray(0, -1), 'truncated'],
  ['a missing profile', profiled.subarray(0, -300), 'truncated'],
  ['a profile counted from the start of the file', patched(profiled, 126, le32(profiled.length - 300)), 'intact'],
  ['profile fields that its colour space does not use', patched(profiled, 70, 'BGRs').subarray(0, -300), 'intact'],
])('a bitmap with %s', async (_what, content, status) => {
  expect(await statusOf(content)).toBe(status);
});

test.each([
  ['full rows', runs(ROW, ROW, ROW, END)],
  ['no mark after the last row', runs(ROW, ROW, [8, 1], END)],
  ['a transparent rest', runs([2, 1, 0, 0], END)],
  ['a jump', runs([0, 2, 4, 2], [4, 1], END)],
  ['a pixel too many', runs([9, 1, 0, 0], ROW, ROW, END)],
  ['wrong size fields', patched(runs(ROW, ROW, ROW, END), 34, le32(9999))],
])('runs with %s pass the deep check', async (_what, content) => {
  expect(await statusOf(content, 'deep')).toBe('intact');
});

test('runs that lost bytes fail the deep check', async () => {
  const whole = file('runs.bmp');
  const at = whole.length - 400;
  for (const damaged of [
    without(whole, at, 2),
    without(whole, at, 100),
    patched(whole, at, zeros(100)),
    without(runs(ROW, ROW, ROW, END), 1078, ROW.length),
  ]) {
    expect([await statusOf(damaged), await statusOf(damaged, 'deep')]).toEqual(['intact', 'corrupt']);
  }
});
