// https://aomediacodec.github.io/av1-spec/, sections 5.3 and 5.5

import { readExpGolomb } from '../../codecs/parameter-sets.js';
import { BitReader } from '../../io/bits.js';
import { COST, spend } from '../../io/budget.js';
import { larger, type Size } from '../image/sizes.js';
import { type Codec, HEADER_START, type NalUnit } from './codec.js';

const [SEQUENCE_HEADER, TILE_GROUP, FRAME] = [1, 4, 6];
const [FORBIDDEN, HAS_EXTENSION, HAS_SIZE] = [0x80, 4, 2];
const LONGEST_SIZE = 8;
const CONFIGURATION_SIZE = 4;
const HIGHEST_LEVEL_WITHOUT_TIER = 7;

export function av1Codec(configuration: Uint8Array): Codec {
  let size: Size | undefined;
  for (let at = CONFIGURATION_SIZE; at < configuration.length; ) {
    spend(COST.record);
    const unit = unitAt(configuration, at, configuration.length - at);
    if (!unit) break;
    at += unit.header;
    if (unit.kind === 'header') size = larger(size, sizeIn(configuration.subarray(at, at + HEADER_START)));
    at += unit.length;
  }
  // Nothing is escaped, and a flat picture codes to short runs of zeros.
  return { size, tooManyZeros: 512, unitAt, sizeIn };
}

function unitAt(bytes: Uint8Array, at: number, left: number): NalUnit | undefined {
  const flags = bytes[at];
  const type = flags >> 3;
  if (flags & FORBIDDEN || type === 0) return undefined;
  const kind = type === SEQUENCE_HEADER ? 'header' : type === TILE_GROUP || type === FRAME ? 'picture' : 'other';
  let header = flags & HAS_EXTENSION ? 2 : 1;
  if (!(flags & HAS_SIZE)) return { header, length: Math.max(0, left - header), kind };
  for (let index = 0, length = 0; index < LONGEST_SIZE; index++) {
    const byte = bytes[at + header++];
    length += (byte & 0x7f) * 128 ** index;
    if (byte < 0x80) return { header, length, kind };
  }
  return undefined;
}

function sizeIn(header: Uint8Array): Size | undefined {
  spend(3 * COST.record);
  const bits = new BitReader(header);
  bits.skip(4); // profile, still picture
  const isReduced = bits.read(1);
  if (isReduced)
    bits.skip(5); // level
  else skipOperatingPoints(bits);
  const [widthBits, heightBits] = [bits.read(4) + 1, bits.read(4) + 1];
  const size = { width: bits.read(widthBits) + 1, height: bits.read(heightBits) + 1 };
  return bits.left < 0 ? undefined : size;
}

function skipOperatingPoints(bits: BitReader): void {
  const delayBits = bits.read(1) ? skipTiming(bits) : 0;
  const hasDisplayDelay = bits.read(1);
  for (let points = bits.read(5) + 1; points > 0; points--) {
    bits.skip(12); // its layers
    if (bits.read(5) > HIGHEST_LEVEL_WITHOUT_TIER) bits.skip(1);
    if (delayBits > 0 && bits.read(1)) bits.skip(2 * delayBits + 1);
    if (hasDisplayDelay && bits.read(1)) bits.skip(4);
  }
}

/** The width of a buffer delay, or 0 when there is no decoder model. */
function skipTiming(bits: BitReader): number {
  bits.skip(64); // tick, time scale
  if (bits.read(1)) readExpGolomb(bits);
  if (!bits.read(1)) return 0;
  const delayBits = bits.read(5) + 1;
  bits.skip(32 + 5 + 5); // decoding tick, and the widths of two times
  return delayBits;
}
