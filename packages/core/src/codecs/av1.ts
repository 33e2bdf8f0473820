// AV1 Bitstream and Decoding Process Specification, sections 5.3 and 5.5
import { BitReader } from '../io/bits.js';
import { readExpGolomb } from './parameter-sets.js';
import type { Picture } from './track.js';

export const SEQUENCE_HEADER = 1;
/** Two bytes, and a size of at most eight. */
export const LONGEST_OBU_HEADER = 10;

export interface ObuHeader {
  readonly type: number;
  readonly length: number;
  /** Of what follows the header. Infinite where the unit runs to the end of its frame. */
  readonly size: number;
}

export function readObuHeader(bytes: Uint8Array): ObuHeader {
  const type = (bytes[0] >> 3) & 15;
  let length = bytes[0] & 4 ? 2 : 1;
  if (!(bytes[0] & 2)) return { type, length, size: Number.POSITIVE_INFINITY };
  let size = 0;
  for (let index = 0, goesOn = true; goesOn && index < 8; index++) {
    size += (bytes[length] & 0x7f) * 128 ** index;
    goesOn = bytes[length++] >= 0x80;
  }
  return { type, length, size };
}

/** The largest picture that a sequence header allows. */
export function readAv1Picture(header: Uint8Array): Picture | undefined {
  const bits = new BitReader(header);
  bits.skip(4); // the profile, and whether it is a still
  if (bits.read(1)) bits.skip(5);
  else skipOperatingPoints(bits);
  const [widthBits, heightBits] = [bits.read(4) + 1, bits.read(4) + 1];
  const picture = { width: bits.read(widthBits) + 1, height: bits.read(heightBits) + 1 };
  return bits.left < 0 ? undefined : picture;
}

function skipOperatingPoints(bits: BitReader): void {
  let delayBits = 0;
  if (bits.read(1)) {
    bits.skip(64); // the clock
    if (bits.read(1)) readExpGolomb(bits);
    if (bits.read(1)) {
      delayBits = bits.read(5) + 1;
      bits.skip(42);
    }
  }
  const hasDisplayDelays = bits.read(1);
  for (let left = bits.read(5) + 1; left > 0; left--) {
    bits.skip(12);
    if (bits.read(5) > 7) bits.skip(1); // a high level has a tier
    if (delayBits > 0 && bits.read(1)) bits.skip(2 * delayBits + 1);
    if (hasDisplayDelays && bits.read(1)) bits.skip(4);
  }
}
