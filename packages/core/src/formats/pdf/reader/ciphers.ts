// ISO 32000-1, section 7.6.2
import { aesCbc } from './platform.js';

export const AES_BLOCK = 16;

/** Decrypts the pieces of one string or stream, in order. All but the last are whole blocks. */
export type Decipher = (piece: Uint8Array, isLast: boolean) => Uint8Array;

/** Neither Node's OpenSSL nor Web Crypto offers RC4. */
export function rc4(key: Uint8Array): (piece: Uint8Array) => Uint8Array {
  const state = new Uint8Array(256);
  const swap = (first: number, second: number): void => {
    const kept = state[first];
    state[first] = state[second];
    state[second] = kept;
  };
  for (let at = 0; at < 256; at++) state[at] = at;
  for (let at = 0, other = 0; at < 256; at++) {
    other = (other + state[at] + key[at % key.length]) & 0xff;
    swap(at, other);
  }
  let [first, second] = [0, 0];
  return (piece) => {
    const plain = new Uint8Array(piece.length);
    for (let at = 0; at < piece.length; at++) {
      first = (first + 1) & 0xff;
      second = (second + state[first]) & 0xff;
      swap(first, second);
      plain[at] = piece[at] ^ state[(state[first] + state[second]) & 0xff];
    }
    return plain;
  };
}

/** The first block is the initial vector. Viewers forgive wrong padding, and bytes after the last whole block. */
export function aes(key: Uint8Array): Decipher {
  let vector: Uint8Array | undefined;
  return (piece, isLast) => {
    const blocks = piece.subarray(vector ? 0 : AES_BLOCK, piece.length - (piece.length % AES_BLOCK));
    if (blocks.length === 0) return blocks;
    const plain = aesCbc('decrypt', key, vector ?? piece.subarray(0, AES_BLOCK), blocks);
    vector = blocks.subarray(-AES_BLOCK);
    const padding = plain[plain.length - 1];
    return isLast && padding <= AES_BLOCK ? plain.subarray(0, plain.length - padding) : plain;
  };
}
