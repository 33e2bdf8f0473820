import { expect, test } from 'vitest';
import { bytes } from '../../../../../test/fixtures/bytes.js';
import { inspect } from '../../index.js';

const reportOf = (text, integrity) => inspect(bytes('{\\rtf1 ', text), { integrity });
const ZEROS = '\0'.repeat(99);

test.each([
  ['groups', '{\\b a}{\\i {b}}}'],
  ['escaped braces', '\\{ \\\\{a}\\}}'],
  ['braces and zeros in binary data', `{\\pict\\bin102 {{\\${ZEROS}}}`],
  ['a word that begins like bin', '\\binfsxn1 {a}}'],
  ['a line break and a NUL after it', 'a}\r\n\0'],
])('RTF with %s is intact', async (_what, text) => {
  expect(await reportOf(text, 'deep')).toMatchObject({ integrity: { status: 'intact' }, findings: [] });
});

test('binary data is stepped over wherever a read ends', async () => {
  for (let length = 65_490; length < 65_540; length++) {
    expect((await reportOf(`${'a'.repeat(length)}\\bin3 {{{\\{}`)).integrity.status).toBe('intact');
  }
});

test.each(['a', '{a}', 'a\\}', '\\bin9 a}', `\\bin${'9'.repeat(20)} }`])(
  'RTF that ends in %s is truncated',
  async (text) => {
    expect((await reportOf(text)).integrity.status).toBe('truncated');
  },
);

test('a zeroed stretch is found by a deep check', async () => {
  expect((await reportOf(`a${ZEROS}b}`)).integrity.status).toBe('intact');
  expect((await reportOf(`a${ZEROS}b}`, 'deep')).integrity).toMatchObject({ status: 'corrupt', offset: 8 });
});
