import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { Images, stripMetadata, transformFile, UploadError, validate } from 'filevet';
import { expect, test } from 'vitest';
import { bytes, inserted, patched, without } from './fixtures/bytes.js';
import { FROM_A_MONITOR, REVEALING } from './fixtures/revealing.js';

const isLong = process.env.npm_lifecycle_event === 'fuzz';
const options = isLong ? { numRuns: 10_000 } : { numRuns: 100, seed: 1 };

const change = fc.record({
  kind: fc.constantFrom('set', 'set', 'set', 'set', 'insert', 'remove'),
  at: fc.oneof(fc.nat(), fc.nat(1200)),
  value: fc.oneof(fc.constantFrom([0], [1], [0xff], [0, 0, 0, 0]), fc.uint8Array({ minLength: 1, maxLength: 2 })),
});

function mutated(content, { kind, at: position, value }) {
  const at = position % content.length;
  if (kind === 'remove') return without(content, at, value.length);
  return (kind === 'set' ? patched : inserted)(content, at, value);
}

/** Nearly no changed PNG would pass otherwise. */
function withChecksums(png) {
  for (let at = 8; at + 12 <= png.length && at + 12 + png.readUInt32BE(at) <= png.length; ) {
    const end = at + 8 + png.readUInt32BE(at);
    png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return png;
}

test.each(Object.entries({ ...REVEALING, ...FROM_A_MONITOR }))(
  'the clean copy of any mutation of %s passes each check that the mutation passed',
  async (name, original) => {
    let compared = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
        const changed = bytes(changes.reduce(mutated, original));
        const content = name.endsWith('png') ? withChecksums(changed) : changed;
        const signal = AbortSignal.timeout(20_000);
        const clean = await transformFile(content, [stripMetadata()], { signal }).catch((error) => {
          if (!(error instanceof UploadError)) throw error;
        });
        for (const integrity of clean ? ['structure', 'deep'] : []) {
          const before = await validate(content, { allow: Images, integrity });
          if (!before.ok) return;
          const { issues, file } = await validate(clean.bytes, { allow: [before.file.type], integrity });
          const { width, height, frames } = before.file.image;
          expect({ issues, image: file.image }).toMatchObject({ issues: [], image: { width, height, frames } });
          compared++;
        }
      }),
      options,
    );
    expect(compared).toBeGreaterThan(0);
  },
  isLong ? 600_000 : undefined,
);
