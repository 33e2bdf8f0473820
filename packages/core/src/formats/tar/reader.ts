// https://pubs.opengroup.org/onlinepubs/9699919799/utilities/pax.html#tag_20_92_13_06
import { latin1, u64be } from '../../io/bytes.js';

export const TAR_BLOCK = 512;
const CHECKSUM = 148;
/** GNU tar skips a first NUL, and Python reads a number as it does its own literals. */
const IGNORED_IN_NUMBER = /^\0|[_o]/gi;

/** Whether a block is a header. Old archives have no signature, so only the checksum can tell. */
export function isTarHeader(block: Uint8Array): boolean {
  // Every file is asked this, and nearly all are ruled out by the space or NUL that ends the checksum.
  if (block.length < TAR_BLOCK || (block[CHECKSUM + 7] & ~0x20) !== 0) return false;
  for (let at = CHECKSUM; at < CHECKSUM + 8; at++) {
    const byte = block[at];
    if (byte > 0x37 || (byte < 0x30 && byte !== 0 && byte !== 0x20)) return false;
  }
  return hasTarChecksum(block);
}

/** Whether any extractor would take a block for a header, however its checksum is spelt. */
export function hasTarChecksum(block: Uint8Array): boolean {
  const stated = tarNumber(block, CHECKSUM, 8);
  if (block.length < TAR_BLOCK || !(stated >= 256 && stated < TAR_BLOCK * 256)) return false;
  let sum = 0;
  let highBytes = 0;
  for (let at = 0; at < TAR_BLOCK; at++) {
    const byte = at >= CHECKSUM && at < CHECKSUM + 8 ? 0x20 : block[at];
    sum += byte;
    highBytes += byte >> 7;
  }
  // Some writers added the bytes up as signed.
  return stated === sum || stated === sum - 256 * highBytes;
}

/** An octal field, or GNU's binary form for large values. */
export function tarNumber(block: Uint8Array, at: number, length: number): number {
  if (block[at] & 0x80) return u64be(block, at + length - 8);
  return Number.parseInt(latin1(block, at, at + length).replace(IGNORED_IN_NUMBER, ''), 8) || 0;
}
