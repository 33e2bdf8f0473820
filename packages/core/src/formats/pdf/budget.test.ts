import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, zeros } from '../../../../../test/fixtures/bytes.js';
import { flate, manyPages, onePage, packed, startOf, stream, tabled } from '../../../../../test/fixtures/pdf.js';
import { Pdf, validate } from '../../index.js';
import { Budget, NO_LIMITS } from '../../io/budget.js';
import { Lexer } from './reader/lexer.js';
import { readValue } from './reader/value-parser.js';

const codeOf = async (content, rules) => (await validate(content, { allow: [Pdf], ...rules })).issues[0]?.code;
const twice = (data, entries = '') =>
  stream(deflateSync(deflateSync(bytes(data), { level: 1 })), `${entries}/Filter[/Fl/Fl]`);
const chain = (length, body) => Object.fromEntries(Array.from({ length }, (_, at) => [at + 4, body(`${at + 5} 0 R`)]));

function withRows(count, entries) {
  const objects = tabled().subarray(0, startOf(tabled()));
  const rows = twice(Buffer.alloc(count, 1), `/Type/XRef/W[0 1 0]/Root 1 0 R${entries}`);
  return bytes(objects, '4 0 obj', rows, `\nendobj\nstartxref\n${objects.length}\n%%EOF\n`);
}

test.each([
  ['deep nesting', () => tabled(onePage({ page: `/A${'['.repeat(9999)}` }))],
  ['a long chain of references', () => tabled(onePage({ 2: '4 0 R', ...chain(40, (next) => next) }))],
  ['a trailer of many dictionaries', () => tabled(onePage(), `/X[${'<</a 1>>'.repeat(166_000)}]`)],
  ['a packed object of many arrays', () => packed(onePage({ page: `/X[${'[1]'.repeat(400_000)}]` }), { pack: twice })],
  [
    'an object stream that unpacks to much',
    () => packed(onePage(), { pack: (_, keys) => twice(zeros(60_000_000), keys) }),
  ],
  ['millions of packed rows', () => withRows(8_000_000, '/Size 8000000')],
])('a PDF with %s is too complex', { timeout: 60_000 }, async (_what, make) => {
  expect(await codeOf(make(), { pdf: { maxPages: 9 } })).toBe('TOO_COMPLEX');
});

test('streams that unpack to far too much are too complex, and not damaged', { timeout: 60_000 }, async () => {
  const bomb = twice(zeros(30_000_000));
  const content = tabled(onePage(chain(20, () => bomb)));
  expect([await codeOf(content), await codeOf(content, { integrity: 'deep' })]).toEqual([undefined, 'TOO_COMPLEX']);
});

test('an image that is larger than the memory allowed is checked without being held', async () => {
  const image = flate('\x81\0'.repeat(600_000), '/Subtype/Image');
  const content = tabled(onePage({ 4: bytes(image.toString('latin1').replace('/FlateDecode', '[/Fl/RL]')) }));
  expect(await codeOf(content, { integrity: 'deep' })).toBeUndefined();
});

test('a dictionary inside the type of another is searched once', async () => {
  const content = tabled(onePage({ page: `/X${'<</JS 1/F 1/S'.repeat(40)} 1${'>>'.repeat(40)}` }));
  expect(await codeOf(content, { pdf: { scripts: 'refuse' } })).toBeUndefined();
});

test('a PDF of many pages passes', { timeout: 60_000 }, async () => {
  const rules = { integrity: 'deep', pdf: { minPages: 50_000, scripts: 'refuse' } };
  expect(await codeOf(tabled(manyPages(50_000)), rules)).toBeUndefined();
});

test('the parser pauses inside a large value, and charges what it has built', () => {
  const budget = new Budget(NO_LIMITS);
  const parser = readValue(new Lexer(bytes(`[${'/#41#42'.repeat(200_000)}]`), 0));
  let pauses = 0;
  while (!budget.resume(parser, bytes()).done) pauses++;
  expect(pauses).toBeGreaterThan(10);
  expect(budget.memory).toBeGreaterThan(200_000 * 32);
});
