// https://www.w3.org/TR/png-3/#11iCCP, RFC 1950 and RFC 1951, section 3.2.4
import { COST, spend, tooComplex } from '../../io/budget.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { inBytes } from '../../io/slice.js';
import { bigEndian, joined, littleEndian, type Part } from '../../io/write.js';
import { anonymousProfile, LARGEST_PROFILE } from '../image/icc-profile.js';

const ZLIB_HEADER = [0x78, 0x01];
const LARGEST_BLOCK = 0xffff;
const ADLER_MODULUS = 65_521;

/** The body of an `iCCP` chunk without its name, which is often that of a monitor. */
export function* cleanProfileChunk(body: Uint8Array): Parser<Uint8Array> {
  const packed = body.subarray(body.indexOf(0) + 2);
  const whole = { offset: 0, length: packed.length };
  const { bytes, hasEnded } = yield* inBytes(packed, inflateWhole(whole, 'zlib', LARGEST_PROFILE));
  if (bytes.length > LARGEST_PROFILE) tooComplex('its colour profile is too large');
  const anonymous = hasEnded && anonymousProfile(bytes);
  return joined(['ICC profile\0\0', anonymous ? stored(anonymous) : packed]);
}

/** A zlib stream that packs nothing, and so needs no deflater. */
function stored(bytes: Uint8Array): Uint8Array {
  spend(COST.scannedByte * bytes.length);
  const parts: Part[] = [ZLIB_HEADER];
  for (let at = 0; at < bytes.length; at += LARGEST_BLOCK) {
    const block = bytes.subarray(at, at + LARGEST_BLOCK);
    const isLast = at + block.length === bytes.length;
    parts.push([isLast ? 1 : 0], littleEndian(block.length, 2), littleEndian(LARGEST_BLOCK - block.length, 2), block);
  }
  let [sum, sumOfSums] = [1, 0];
  for (const byte of bytes) {
    sum = (sum + byte) % ADLER_MODULUS;
    sumOfSums = (sumOfSums + sum) % ADLER_MODULUS;
  }
  return joined([...parts, bigEndian(sumOfSums, 2), bigEndian(sum, 2)]);
}
