import { expect, test } from 'vitest';
import { be32, bytes, half } from '../../../../../test/fixtures/bytes.js';
import { pdf } from '../../../../../test/fixtures/documents.js';
import { detect, Pdf, Pkcs7, Unknown, validate } from '../../index.js';

const SIGNED_DATA = [6, 9, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 7, 2];
const definite = (tag, ...parts) => bytes([tag, 0x84], be32(bytes(...parts).length), ...parts);
const indefinite = (tag, ...parts) => bytes([tag, 0x80], ...parts, [0, 0]);
const [der, ber] = [definite, indefinite].map((value) => value(0x30, SIGNED_DATA, value(0xa0, definite(4, pdf()))));
const base64 = der.toString('base64').replace(/.{64}/g, '$&\r\n');
const armoured = `-----BEGIN PKCS7-----\n${base64}\n-----END PKCS7-----\n`;

test.each([
  ['DER', der, Unknown],
  ['BER', ber, Unknown],
  ['base64', bytes(base64), 'Documents'],
  ['armour', bytes(armoured), '.pem'],
])('a signed PDF in %s is PKCS #7', async (_form, content, wider) => {
  for (const allow of [Pkcs7, '.p7m', wider]) {
    const { file, issues } = await validate(content, { allow, extension: 'match' }, { name: 'deed.pdf.p7m' });
    expect([issues, file.safeName]).toEqual([[], 'deed_pdf.p7m']);
  }
  expect((await validate(content, { allow: Pdf }, { name: 'deed.pdf.p7m' })).ok).toBe(false);
});

test('other text does not become PKCS #7 by its name', () => {
  expect(detect(bytes('M'.repeat(64)), { name: 'a.p7m' }).ext).toBe('txt');
});

test.each([half(der), der.subarray(0, -1), half(ber), ber.subarray(0, -1), ber.subarray(0, -2)])(
  'a cut envelope is truncated: %#',
  async (content) => {
    expect((await validate(content, { allow: Pkcs7 })).issues).toMatchObject([{ code: 'FILE_TRUNCATED' }]);
  },
);
