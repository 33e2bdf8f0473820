import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import fc from 'fast-check';
import { detect, inspect, isFileType } from 'filevet';
import { expect, test } from 'vitest';
import { bytes, inserted, patched, without } from './fixtures/bytes.js';
import { SAMPLES } from './fixtures/samples.js';

// `pnpm fuzz` runs far longer, from a new seed that a failure prints.
const isLong = process.env.npm_lifecycle_event === 'fuzz';
const options = isLong ? { numRuns: 10_000 } : { numRuns: 150, seed: 1 };
const timeout = isLong ? 600_000 : undefined;

/** Values that lengths, offsets and counts go wrong with. */
const EXTREMES = [
  [0],
  [0xff],
  [0x7f],
  [1],
  [0, 0, 0, 0],
  [0xff, 0xff],
  [0xff, 0xff, 0xff, 0xff],
  [0x7f, 0xff, 0xff, 0xff],
  [0xff, 0xff, 0xff, 0x7f],
  [0, 0, 0, 1],
  [8, 0, 0, 0],
];
const change = fc.record({
  kind: fc.constantFrom('set', 'set', 'set', 'set', 'copy', 'remove', 'cut'),
  // Headers and trailers hold most of the structure.
  at: fc.oneof(fc.nat(), fc.nat(700), fc.integer({ min: -700, max: -1 })),
  from: fc.nat(),
  value: fc.oneof(fc.constantFrom(...EXTREMES), fc.uint8Array({ minLength: 1, maxLength: 4 })),
});

const bytesInBuffers = () => getHeapStatistics().external_memory;

function apply(content, { kind, at: position, from, value }) {
  const size = content.length || 1;
  const at = ((position % size) + size) % size;
  if (kind === 'set') return patched(content, at, value);
  if (kind === 'copy') return inserted(content, at, content.subarray(from % size, (from % size) + 200));
  return kind === 'remove' ? without(content, at, 1 + (from % 64)) : content.subarray(0, at);
}

test.each(Object.keys(SAMPLES))('no prefix of %s makes detect throw', (name) => {
  const content = SAMPLES[name];
  const untyped = [];
  for (let length = 0; length <= content.length; length += length < 600 || isLong ? 1 : 37) {
    if (!isFileType(detect(content.subarray(0, length), { name }).type)) untyped.push(length);
  }
  expect(untyped).toEqual([]);
});

test.each(Object.keys(SAMPLES))(
  'no mutation of %s throws, loops or allocates by a stated length',
  async (name) => {
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 6 }), async (changes) => {
        const content = bytes(changes.reduce(apply, SAMPLES[name]));
        const before = bytesInBuffers();
        // The signal ends a loop, so that the input is printed; an honest run takes about a millisecond.
        const aborter = new AbortController();
        const timer = setTimeout(() => aborter.abort(), 20_000);
        const report = await inspect(content, { name, integrity: 'deep', entryTypes: true, signal: aborter.signal });
        clearTimeout(timer);
        // Not `expect`, which takes longer than an inspection.
        assert(bytesInBuffers() - before < 16 * 2 ** 20, 'It allocated too much.');
        assert.equal(report.type, detect(content, { name }).type);
        const { width = 1, height = 1, frames = 1 } = report.image ?? {};
        assert([width, height, frames, report.integrity.offset ?? 0].every((number) => number >= 0));
      }),
      options,
    );
  },
  timeout,
);
