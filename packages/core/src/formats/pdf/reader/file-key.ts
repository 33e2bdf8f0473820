// ISO 32000-2, section 7.6.4: the key of the standard security handler, for the empty password
import { md5 } from '@noble/hashes/legacy';
import { hexToBytes } from '@noble/hashes/utils';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { concat, NO_BYTES } from '../../../io/views.js';
import { AES_BLOCK, rc4 } from './ciphers.js';
import { aesCbc, digest, type HashName } from './platform.js';

/** What a password is filled up with, and so all of an empty one. */
const PADDING = '28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a';
const [MD5_ROUNDS, RC4_ROUNDS, MIN_HASH_ROUNDS, REPEATS] = [50, 20, 64, 64];
/** From revision 5, /U and /O are each a hash, a salt for checking and a salt for the key. */
const [HASH_END, CHECK_SALT_END, KEY_SALT_END] = [32, 40, 48];
const MD5_LENGTH = 16;
const HASHES: readonly HashName[] = ['sha256', 'sha384', 'sha512'];

/** The entries of an encryption dictionary that the key rests on. */
export interface KeyInputs {
  readonly revision: number;
  /** In bytes. */
  readonly keyLength: number;
  readonly permissions: number;
  readonly encryptsMetadata: boolean;
  readonly fileId: Uint8Array;
  readonly user: Uint8Array;
  readonly owner: Uint8Array;
  readonly userKey: Uint8Array;
  readonly ownerKey: Uint8Array;
}

/** Undefined when the empty password does not open the file. */
export function* fileKeyOf(inputs: KeyInputs): Parser<Uint8Array | undefined> {
  const { revision, user, owner, userKey, ownerKey } = inputs;
  if (revision < 5) return md5Key(inputs);
  return (
    (yield* unwrapKey(revision, user, userKey, NO_BYTES)) ??
    (yield* unwrapKey(revision, owner, ownerKey, user.subarray(0, KEY_SALT_END)))
  );
}

const opensWith = (bytes: Uint8Array, start: Uint8Array): boolean => start.every((byte, at) => byte === bytes[at]);

/** Algorithms 2, 4 and 5. */
function md5Key(inputs: KeyInputs): Uint8Array | undefined {
  const { revision, keyLength, permissions, encryptsMetadata, fileId, user, owner } = inputs;
  const padding = hexToBytes(PADDING);
  const flags = Uint8Array.of(permissions, permissions >> 8, permissions >> 16, permissions >> 24);
  const metadata = revision >= 4 && !encryptsMetadata ? Uint8Array.of(0xff, 0xff, 0xff, 0xff) : NO_BYTES;
  let key = md5(concat([padding, owner.subarray(0, HASH_END), flags, fileId, metadata])).subarray(0, keyLength);
  if (revision < 3) return opensWith(user, rc4(key)(padding).subarray(0, MD5_LENGTH)) ? key : undefined;
  for (let round = 0; round < MD5_ROUNDS; round++) key = md5(key).subarray(0, keyLength);
  let check = md5(concat([padding, fileId]));
  for (let round = 0; round < RC4_ROUNDS; round++) check = rc4(key.map((byte) => byte ^ round))(check);
  return opensWith(user, check) ? key : undefined;
}

/** Algorithm 2.A. */
function* unwrapKey(
  revision: number,
  entry: Uint8Array,
  wrapped: Uint8Array,
  user: Uint8Array,
): Parser<Uint8Array | undefined> {
  if (entry.length < KEY_SALT_END || wrapped.length < HASH_END) return undefined;
  if (!opensWith(entry, yield* hash(revision, entry.subarray(HASH_END, CHECK_SALT_END), user))) return undefined;
  const key = yield* hash(revision, entry.subarray(CHECK_SALT_END, KEY_SALT_END), user);
  return aesCbc('decrypt', key, new Uint8Array(AES_BLOCK), wrapped.subarray(0, HASH_END));
}

/** Algorithm 2.B. Revision 5 stops after its first step. */
function* hash(revision: number, salt: Uint8Array, user: Uint8Array): Parser<Uint8Array> {
  let key = digest('sha256', concat([salt, user]));
  if (revision === 5) return key;
  for (let round = 0, last = 0; round < MIN_HASH_ROUNDS || last > round - 32; round++) {
    const repeated = concat(new Array(REPEATS).fill(concat([key, user])));
    const mixed = aesCbc('encrypt', key.subarray(0, AES_BLOCK), key.subarray(AES_BLOCK, 2 * AES_BLOCK), repeated);
    const choice = mixed.subarray(0, AES_BLOCK).reduce((sum, byte) => sum + byte) % 3;
    key = digest(HASHES[choice], mixed);
    last = mixed[mixed.length - 1];
    yield PAUSE;
  }
  return key.subarray(0, HASH_END);
}

/** Algorithm 1: the key of one object, below AES-256. */
export function objectKey(fileKey: Uint8Array, number: number, generation: number, isAes: boolean): Uint8Array {
  const id = Uint8Array.of(number, number >> 8, number >> 16, generation, generation >> 8);
  const salt = isAes ? Uint8Array.from('sAlT', (letter) => letter.charCodeAt(0)) : NO_BYTES;
  return md5(concat([fileKey, id, salt])).subarray(0, fileKey.length + id.length);
}
