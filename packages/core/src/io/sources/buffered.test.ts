import { expect, test } from 'vitest';
import { noise } from '../../../../../test/fixtures/bytes.js';
import { manyPages, stream, tabled } from '../../../../../test/fixtures/pdf.js';
import { inspect } from '../../index.js';
import { BufferedSource, REMOTE_CACHE } from './buffered.js';

function counting(content) {
  const source = {
    size: content.length,
    reads: 0,
    total: 0,
    read(offset, length) {
      source.reads++;
      source.total += length;
      return content.subarray(offset, offset + length);
    },
  };
  return source;
}

test.each([
  [300, 12],
  [10_000, 36],
  [40_000, 60],
])('1,000 pages of %i bytes are counted in at most %i reads', { timeout: 60_000 }, async (length, reads) => {
  const numbers = Array.from({ length: 1000 }, (_, at) => 3 + 2 * at);
  const objects = {
    ...manyPages(1),
    2: `<</Type/Pages/Count 1000/Kids[${numbers.map((n) => `${n} 0 R`).join(' ')}]>>`,
  };
  const data = stream(Buffer.alloc(length, 'q Q '));
  for (const number of numbers) {
    objects[number] = `<</Type/Page/Parent 2 0 R/Contents ${number + 1} 0 R>>`;
    objects[number + 1] = data;
  }
  const source = counting(tabled(objects));
  expect((await inspect(source)).pdf).toMatchObject({ pages: 1000, scripts: false });
  expect(source.reads).toBeLessThanOrEqual(reads);
});

test('reads that hop about get the right bytes, and fetch a bounded amount', async () => {
  const content = noise(2_000_000);
  const inner = counting(content);
  const source = new BufferedSource(inner, { ...REMOTE_CACHE, largestBlock: 400_000, capacity: 800_000 });
  const isRight = async (at, length) => content.subarray(at, at + length).equals(await source.read(at, length));
  for (let at = 0; at < content.length; at += 50_000) expect(await isRight(at, 50_000)).toBe(true);
  for (let hop = 0; hop < 300; hop++) expect(await isRight((hop * 777_777) % 1_990_000, 9000)).toBe(true);
  expect(inner.total).toBeLessThan(7 * content.length + 300 * 40_000);
});
