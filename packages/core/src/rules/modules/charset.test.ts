import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { png } from '../../../../../test/fixtures/images.js';
import { compileRules, validate } from '../../index.js';

const ROWS = 'name,city\r\n'.repeat(40_000);
const check = (content, charset) => validate(content, { charset }, { name: 'a.csv' });
const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test('a code page far past the sample is found, with its line and its byte', async () => {
  const { file, issues } = await check(Buffer.from(`${ROWS}Ann,K\xf6ln\r\n`, 'latin1'), 'utf-8');
  expect(issues).toMatchObject([{ code: 'TEXT_CHARSET', status: 422, offset: ROWS.length + 5, line: 40_001 }]);
  expect(issues[0].message).toContain('line 40001');
  expect(file.charset).toBe('unknown-8bit');
});

test.each([
  ['ASCII', Buffer.from(ROWS), ['utf-8', 'UTF8', 'ascii', 'unknown-8bit'], ['utf-16']],
  ['UTF-8 across pieces', Buffer.from('ж,語😀\n'.repeat(60_000)), ['utf-8'], ['ascii', 'unknown-8bit']],
  ['UTF-8 with a mark', Buffer.from('\ufeffa;b\n1;2\n'), ['utf-8'], ['utf-16le']],
  ['UTF-8 cut in a character', Buffer.from(`${ROWS}語`).subarray(0, -1), ['unknown-8bit'], ['utf-8']],
  ['UTF-16', wide('a,😀\n1,2\n'), ['utf-16', 'utf-16le', ['utf-8', 'utf-16le']], ['utf-8', 'utf-16be']],
  ['UTF-16, big-endian', wide('a,b\n1,2\n').swap16(), ['utf-16', 'utf-16be'], ['utf-16le']],
  ['UTF-16 with half a pair', wide(`${ROWS}\ud83d,`), [], ['utf-16le']],
  ['UTF-16 with half a unit', wide(ROWS).subarray(0, -1), [], ['utf-16le']],
  ['a picture', png(), ['utf-8'], []],
])('%s', async (_, content, passes, fails) => {
  const verdicts = await Promise.all([...passes, ...fails].map(async (charset) => (await check(content, charset)).ok));
  expect(verdicts).toEqual([...passes.map(() => true), ...fails.map(() => false)]);
});

test('it agrees with Node on what is UTF-8', async () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
    0xff,
  );
  await fc.assert(
    fc.asyncProperty(fc.array(byte, { maxLength: 4 }), async (tail) => {
      const content = Buffer.concat([Buffer.from('a,b\n'.repeat(50)), Buffer.from(tail)]);
      expect((await check(content, 'utf-8')).ok).toBe(isUtf8(content));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([['utf-9'], ['windows-1252'], [[]], [[8]]])('%j is no charset', (charset) => {
  expect(() => compileRules({ charset })).toThrow(/^charset is/);
});
