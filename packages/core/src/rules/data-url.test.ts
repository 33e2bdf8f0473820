import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../../../../test/fixtures/bytes.js';
import { png } from '../../../../test/fixtures/images.js';
import { fromDataUrl, Png, validate } from '../index.js';

const bytesOf = async (file) => Buffer.from(await file.arrayBuffer());
const refusalOf = (...given) => {
  try {
    return fromDataUrl(...given);
  } catch ({ status, code }) {
    return [status, code];
  }
};

test('the stated type is a claim, and the name comes from the URL', async () => {
  const given = fromDataUrl(`data:image/jpeg;name=Zo%C3%AB.jpg;base64,${png().toString('base64')}`);
  expect((await validate(given, { allow: Png })).file).toMatchObject({
    mimetype: 'image/png',
    declaredMimetype: 'image/jpeg',
    safeName: 'Zoë.png',
  });
});

test('base64 decodes as clients write it, at exactly its limit', async () => {
  const spellings = fc.constantFrom(
    (bytes) => bytes.toString('base64'),
    (bytes) => bytes.toString('base64url'),
    (bytes) => `${bytes.toString('base64').replace(/.{76}/g, '$&\r\n')}\n`,
    (bytes) => `DATA:video/webm;codecs=vp8,opus;BASE64,${bytes.toString('base64')}`,
  );
  const sizes = fc.oneof(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 98_300, max: 98_310 }));
  await fc.assert(
    fc.asyncProperty(sizes, spellings, async (size, spell) => {
      const bytes = Buffer.from(noise(size));
      expect(bytes.equals(await bytesOf(fromDataUrl(spell(bytes), { maxSize: size })))).toBe(true);
      expect(refusalOf(spell(bytes), { maxSize: size - 1 })).toEqual([413, 'LIMIT_FILE_SIZE']);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('a URL with escapes in place of base64', async () => {
  expect(String(await bytesOf(fromDataUrl('data:image/svg+xml,%3Csvg width="5%">é')))).toBe('<svg width="5%">é');
});

test.each(['AAA*', 'A', 'AA=A', 'AA===', 'AA A', 'data:image/png;base64,é', 'data:image/png', 'file:///a.png'])(
  '%j is not base64',
  (text) => expect(refusalOf(text)).toEqual([400, 'INVALID_BASE64']),
);

test('size is judged first, and only text is read', () => {
  expect(refusalOf('*'.repeat(99), { maxSize: 9 })).toEqual([413, 'LIMIT_FILE_SIZE']);
  expect(refusalOf({ path: 'a' })).toEqual([400, 'NOT_A_FILE']);
});
