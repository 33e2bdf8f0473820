import { expect, test } from 'vitest';
import { bytes, le32, noise } from '../../../../../test/fixtures/bytes.js';
import { acceptAttribute, Unknown, validate, Zstd } from '../../index.js';

const codeOf = async (content, rules, name = '') => (await validate(bytes(content), rules, { name })).issues[0]?.code;
const publicKey = bytes([0x99, 1, 13, 4], noise(269));

test.each([
  ['pm', '#! perl\npackage A;\n'],
  ['pem', '\n# Issuer: CN=A\n-----BEGIN CERTIFICATE-----\nAAAA\n'],
  ['gpg', publicKey],
])('a .%s file passes the rule for its extension', async (ext, content) => {
  expect(await codeOf(content, { allow: `.${ext}` }, `a.${ext}`)).toBeUndefined();
});

test('binary OpenPGP needs its name, and still passes as unknown bytes', async () => {
  expect(await codeOf(publicKey, { allow: '.gpg' }, 'a.dat')).toBe('TYPE_NOT_ALLOWED');
  expect(await codeOf(publicKey, { allow: Unknown }, 'a.gpg')).toBeUndefined();
});

test.each([
  [64, 'TYPE_NOT_ALLOWED'],
  [65, 'TOO_COMPLEX'],
])('%i skippable frames do not hide Zstandard from forbid', async (count, code) => {
  const frames = Array.from({ length: count }, () => bytes(le32(0x184d2a50), le32(0)));
  expect(await codeOf(bytes(...frames, le32(0xfd2fb528), noise(20)), { forbid: Zstd })).toBe(code);
});

test('a file picker is offered the subtypes that are named, and no others', () => {
  expect(acceptAttribute({ allow: '.sketch,.obj' })).toBe('.sketch,.obj');
  expect(acceptAttribute({ allow: 'Documents,.zip,.pem' })).not.toMatch(/sketch|obj|p7m/);
  expect(acceptAttribute({ allow: '.p7m' })).toContain('.p7m');
});
