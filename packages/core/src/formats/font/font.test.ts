import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be32, bytes, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import { checksumOf, collection, sfnt, TABLES, woff, woff2 } from '../../../../../test/fixtures/fonts.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';
import { Fonts, inspect, validate } from '../../index.js';

describe.each([
  ['TrueType', sfnt()],
  ['OpenType', sfnt(TABLES, 'OTTO')],
  ['a collection', collection()],
  ['WOFF', woff()],
  ['WOFF2', woff2()],
  ['a WOFF2 collection', woff2(TABLES, true)],
])('%s', (_kind, font) => {
  test('is intact', async () => {
    expect(await inspect(font, { integrity: 'deep' })).toMatchObject({ integrity: { status: 'intact' }, findings: [] });
  });

  test('is truncated wherever it is cut', async () => {
    for (const length of [20, 50, font.length >> 1, font.length - 4]) {
      expect(await statusOf(font.subarray(0, length)), String(length)).toBe('truncated');
    }
    expect(await statusOf(without(font, 500, 100))).toBe('truncated');
  });

  test.each([500, font.length - 100])('with zeros at %i is corrupt under a deep check', async (at) => {
    const damaged = patched(font, at, zeros(100));
    expect([await statusOf(damaged), await statusOf(damaged, 'deep')]).toEqual(['intact', 'corrupt']);
  });

  test('may have padding after it, but not an archive', async () => {
    const codeOf = async (tail) => (await validate(bytes(font, tail), { allow: Fonts })).issues[0]?.code;
    expect([await codeOf(zeros(99)), await codeOf(zip([['a', 'x']]))]).toEqual([undefined, 'TRAILING_DATA']);
  });
});

const [ADJUSTMENT, GLYF_CHECKSUM] = [12 + 16 * 3 + 8, 12 + 16 + 4];
const adjusted = (font) => patched(font, ADJUSTMENT, be32((0xb1b0afba - checksumOf(font)) >>> 0));

test.each([
  ['an adjustment in head', adjusted(sfnt()), 'intact'],
  ['no padding after its last table', sfnt(TABLES.slice(0, 2)).subarray(0, -2), 'intact'],
  ['a checksum left at zero', patched(sfnt(), GLYF_CHECKSUM, be32(0)), 'intact'],
  ['a stale checksum under a right one for the whole', adjusted(patched(sfnt(), GLYF_CHECKSUM, be32(7))), 'intact'],
  ['a name that was patched in place', patched(sfnt(), sfnt().length - 9, 'Regular'), 'intact'],
  ['one changed byte', patched(adjusted(sfnt()), 999, '!'), 'corrupt'],
  ['a zeroed record', patched(sfnt(), 28, zeros(16)), 'corrupt'],
])('a font with %s', async (_what, font, status) => {
  expect(await statusOf(font, 'deep')).toBe(status);
});

// Not among the samples of the fuzzer, which must get the same verdict in a browser, where there is no Brotli.
test('no change to the lists of a WOFF2 font throws, and one that is cut as well is never intact', async () => {
  const change = fc.tuple(fc.integer({ min: 4, max: 90 }), fc.uint8Array({ minLength: 1, maxLength: 5 }));
  const [single, collection] = [woff2(TABLES), woff2(TABLES, true)];
  await fc.assert(
    fc.asyncProperty(fc.boolean(), change, async (isCollection, [at, value]) => {
      const font = patched(isCollection ? collection : single, at, value);
      expect(['intact', 'truncated', 'corrupt', 'unchecked']).toContain(await statusOf(font, 'deep'));
      expect(await statusOf(font.subarray(0, 200), 'deep')).not.toBe('intact');
    }),
    { seed: 1, numRuns: 200 },
  );
});
