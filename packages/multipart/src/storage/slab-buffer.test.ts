import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../../../../test/fixtures/bytes.js';
import { SlabBuffer } from './slab-buffer.js';

const KB = 1024;
const source = noise(8 * KB * KB);

function filled(content) {
  const buffer = new SlabBuffer();
  for (let at = 0; at < content.length; at += 64 * KB) buffer.add(content.subarray(at, at + 64 * KB));
  return buffer;
}

test('files that arrive side by side keep their own bytes, also after their slabs are used again', async () => {
  const size = fc.constantFrom(0, 1, 64 * KB, 256 * KB - 1, 256 * KB, 384 * KB, 384 * KB + 1);
  const step = fc.record({ file: fc.nat(2), action: fc.oneof(size, size, size, fc.constantFrom('join', 'clear')) });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      const files = [0, 1, 2].map(() => ({ buffer: new SlabBuffer(), chunks: [] }));
      const joined = [];
      for (const [index, { file, action }] of [
        ...steps,
        ...[0, 1, 2].map((file) => ({ file, action: 'join' })),
      ].entries()) {
        const { buffer, chunks } = files[file];
        if (action === 'join') joined.push([await buffer.join(), Buffer.concat(chunks)]);
        else if (action === 'clear') buffer.clear();
        else {
          chunks.push(source.subarray(index * 999, index * 999 + action));
          buffer.add(chunks.at(-1));
          continue;
        }
        chunks.length = 0;
      }
      expect(joined.filter(([given, sent]) => !given.equals(sent)).length).toBe(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('more files than there are slabs arrive whole', async () => {
  const contents = Array.from({ length: 30 }, (_, index) => source.subarray(index, index + KB * KB));
  const joined = await Promise.all(contents.map(filled).map((buffer) => buffer.join()));
  expect(joined.map((given, index) => given.equals(contents[index]))).not.toContain(false);
});

test('a file that is cleared while it is being joined gets no bytes of another', async () => {
  const buffer = filled(source);
  const joining = buffer.join();
  buffer.clear();
  const other = filled(Buffer.alloc(4 * KB * KB));
  expect((await joining).equals(source)).toBe(true);
  other.clear();
});
