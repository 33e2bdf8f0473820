// [MS-OFFCRYPTO] 2.3.5 to 2.3.7. A file that is only protected against changes is encrypted with a password that the
// program knows, and opens with no question: [MS-XLS] 2.4.117 and [MS-PPT] 2.3.7.
import { md5, sha1 } from '@noble/hashes/legacy';
import { COST, spend } from '../../io/budget.js';
import { u16le, u32le } from '../../io/bytes.js';
import { concat } from '../../io/views.js';
import { rc4 } from '../pdf/reader/ciphers.js';

const EXCEL_PASSWORD = 'VelvetSweatshop';
const POWERPOINT_PASSWORD = '/01Hannes Ruescher/01';
/** The key and the verifier that XOR obfuscation makes of Excel's password. */
const XOR_KEY_AND_VERIFIER = 0x9a0ab359;
const SALT_SIZE = 16;
const FIRST_BLOCK = /* @__PURE__ */ new Uint8Array(4);
const CHECK_COST = 1000 * COST.record;

/** The longest description of a cipher that is looked at. It has the name of a provider in it. */
export const CIPHER_INFO_SIZE = 512;

const utf16 = (text: string): Uint8Array =>
  new Uint8Array(2 * text.length).map((_byte, at) => (at % 2 ? 0 : text.charCodeAt(at / 2)));

/** Takes the body of a FilePass record. Before BIFF8 it has no type, and is always XOR. */
export function hasExcelPassword(body: Uint8Array): boolean {
  if (body.length === 4 || u16le(body, 0) === 0) return u32le(body, body.length === 4 ? 0 : 2) === XOR_KEY_AND_VERIFIER;
  const info = body.subarray(2);
  return u16le(info, 0) === 1 ? opensRc4(info, EXCEL_PASSWORD) : opensCryptoApi(info, EXCEL_PASSWORD);
}

/** Takes the body of a CryptSession10Container. */
export const hasPowerPointPassword = (body: Uint8Array): boolean => opensCryptoApi(body, POWERPOINT_PASSWORD);

function opensRc4(info: Uint8Array, password: string): boolean {
  spend(CHECK_COST);
  const salted = concat([md5(utf16(password)).subarray(0, 5), info.subarray(4, 4 + SALT_SIZE)]);
  const secret = md5(concat(Array.from({ length: 16 }, () => salted))).subarray(0, 5);
  return verifies(md5(concat([secret, FIRST_BLOCK])), info.subarray(20, 36), info.subarray(36, 52), md5);
}

function opensCryptoApi(info: Uint8Array, password: string): boolean {
  spend(CHECK_COST);
  const keySize = (u32le(info, 28) || 40) / 8;
  const verifier = info.subarray(12 + u32le(info, 8));
  const hash = sha1(concat([sha1(concat([verifier.subarray(4, 4 + SALT_SIZE), utf16(password)])), FIRST_BLOCK]));
  // A key of 40 bits is filled up with zeros.
  const key = keySize === 5 ? concat([hash.subarray(0, 5), new Uint8Array(11)]) : hash.subarray(0, keySize);
  return verifies(key, verifier.subarray(20, 36), verifier.subarray(40, 60), sha1);
}

/** Under the right key, the second of two values is the hash of the first. */
function verifies(
  key: Uint8Array,
  value: Uint8Array,
  stated: Uint8Array,
  hash: (bytes: Uint8Array) => Uint8Array,
): boolean {
  const decrypt = rc4(key);
  const expected = hash(decrypt(value));
  const found = decrypt(stated);
  return expected.every((byte, at) => byte === found[at]);
}
