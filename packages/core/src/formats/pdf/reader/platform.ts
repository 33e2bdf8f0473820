// Node's ciphers and hashes where they are at hand, else a library's. A parser cannot await Web Crypto.
import { cbc } from '@noble/ciphers/aes';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { nodeModule } from '../../../io/native.js';

const PORTABLE_HASHES = { sha256, sha384, sha512 };

export type HashName = keyof typeof PORTABLE_HASHES;

export function digest(name: HashName, bytes: Uint8Array): Uint8Array {
  return nodeModule('node:crypto')?.createHash(name).update(bytes).digest() ?? PORTABLE_HASHES[name](bytes);
}

/** AES in CBC mode on whole blocks, with no padding. */
export function aesCbc(
  way: 'encrypt' | 'decrypt',
  key: Uint8Array,
  vector: Uint8Array,
  blocks: Uint8Array,
): Uint8Array {
  const crypto = nodeModule('node:crypto');
  if (!crypto) return cbc(key, vector, { disablePadding: true })[way](blocks);
  const name = `aes-${key.length * 8}-cbc`;
  const cipher =
    way === 'encrypt' ? crypto.createCipheriv(name, key, vector) : crypto.createDecipheriv(name, key, vector);
  return cipher.setAutoPadding(false).update(blocks);
}
