import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { wide } from '../../../../../test/fixtures/active-content.js';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le16, le32, noise, zeros } from '../../../../../test/fixtures/bytes.js';
import { compoundFile, record, slideRecord, workbookStream } from '../../../../../test/fixtures/legacy-office.js';
import { validate } from '../../index.js';
import { rc4 } from '../pdf/reader/ciphers.js';

const hash = (name, ...parts) =>
  createHash(name)
    .update(bytes(...parts))
    .digest();
const [SALT, VALUE] = [noise(16, 1), noise(16, 2)];

function plainRc4(password) {
  const salted = bytes(hash('md5', wide(password)).subarray(0, 5), SALT);
  const encrypt = rc4(hash('md5', hash('md5', ...Array(16).fill(salted)).subarray(0, 5), zeros(4)));
  return bytes(le16(1), le16(1), SALT, encrypt(bytes(VALUE, hash('md5', VALUE))));
}

function cryptoApi(password, bits) {
  const key = hash('sha1', hash('sha1', SALT, wide(password)), zeros(4)).subarray(0, bits / 8);
  const encrypt = rc4(bytes(key, zeros(16 - key.length)));
  const header = bytes(zeros(16), le32(bits), zeros(14));
  return bytes(
    le16(2),
    le16(2),
    le32(4),
    le32(header.length),
    header,
    le32(16),
    SALT,
    encrypt(VALUE),
    le32(20),
    encrypt(hash('sha1', VALUE)),
  );
}

const workbook = (...bodies) =>
  compoundFile({ Workbook: workbookStream({ before: bytes(...bodies.map((body) => record(0x2f, body))) }) });
const EXCEL = 'VelvetSweatshop';

function presentation(password) {
  const cipher = slideRecord(0x2f14, cryptoApi(password, 128));
  const directory = slideRecord(0x1772, bytes(le32(0x100005), le32(0)));
  const edit = slideRecord(0xff5, bytes(zeros(8), ...[1, cipher.length, 1, 0, 0, 5].map(le32)));
  const user = bytes(zeros(12), le32(0xf3d1c4df), le32(cipher.length + directory.length));
  return compoundFile({ 'PowerPoint Document': bytes(cipher, directory, edit), 'Current User': user });
}

const codeOf = async (content, encrypted) => (await validate(content, { encrypted })).issues[0]?.code;

test.each([
  ['XOR', workbook(bytes(le16(0), le16(0xb359), le16(0x9a0a)))],
  ['RC4', workbook(bytes(le16(1), plainRc4(EXCEL)))],
  ['CryptoAPI of 40 bits', workbook(bytes(le16(1), cryptoApi(EXCEL, 40)))],
  ['CryptoAPI of 128 bits', workbook(bytes(le16(1), cryptoApi(EXCEL, 128)))],
  ['a presentation', presentation('/01Hannes Ruescher/01')],
])("%s with the built-in password passes 'refuse-password' only", async (_what, content) => {
  expect(await codeOf(content, 'refuse-password')).toBeUndefined();
  expect(await codeOf(content, 'refuse')).toBe('FILE_ENCRYPTED');
});

test.each([
  ['XOR', workbook(bytes(le16(0), le32(7)))],
  ['RC4', workbook(bytes(le16(1), plainRc4('a')))],
  ['CryptoAPI', workbook(bytes(le16(1), cryptoApi('a', 128)))],
  ['a record that is cut short', workbook(le16(1))],
  ['the second of two records', workbook(bytes(le16(1), plainRc4(EXCEL)), bytes(le16(1), plainRc4('a')))],
  ['a presentation', presentation('a')],
  [
    'OpenDocument',
    zip([
      ['mimetype', 'application/vnd.oasis.opendocument.text'],
      ['encrypted-package', 'a'],
    ]),
  ],
])('%s with another password is refused', async (_what, content) => {
  expect(await codeOf(content, 'refuse-password')).toBe('FILE_ENCRYPTED');
});
