import { expect, test } from 'vitest';
import { svg } from '../../../../../test/fixtures/documents.js';
import { Svg, validate } from '../../index.js';

test.each([
  [500_000, 'image/svg+xml'],
  [1_100_000, 'TOO_COMPLEX'],
])('%i blanks do not hide an SVG from a rule that forbids it', async (count, outcome) => {
  const { issues } = await validate(Buffer.from(' '.repeat(count) + svg()), { forbid: [Svg] });
  expect(issues.map(({ code, detected }) => (code === 'TOO_COMPLEX' ? code : detected))).toEqual([outcome]);
});

test.each(['', 'Some words at last.'])('text that only begins with many blanks passes: "%s"', async (rest) => {
  expect((await validate(Buffer.from(' '.repeat(3_000_000) + rest), { allow: 'text/plain' })).issues).toEqual([]);
});
