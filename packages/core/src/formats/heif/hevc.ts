// ISO/IEC 14496-15, section 8.3.3, and ITU-T H.265, section 7.3

import { bitsOfNalUnit, readHevcCodedSize } from '../../codecs/parameter-sets.js';
import { COST, spend } from '../../io/budget.js';
import { u16be } from '../../io/bytes.js';
import { larger, type Size } from '../image/sizes.js';
import { type Codec, HEADER_START, type NalUnit } from './codec.js';

const NAL_HEADER_SIZE = 2;
const FIRST_NON_PICTURE = 32;
const SEQUENCE_PARAMETERS = 33;
/** Where these fields are in the configuration. */
const [LENGTH_SIZE, ARRAY_COUNT] = [21, 22];

export function hevcCodec(configuration: Uint8Array): Codec {
  const header = (configuration[LENGTH_SIZE] & 3) + 1;
  return {
    size: sizeInConfiguration(configuration),
    // The coding escapes any three zeros, but writers leave start codes and a little padding in.
    tooManyZeros: 32,
    sizeIn,
    unitAt(bytes, at) {
      let length = 0;
      for (let index = 0; index < header; index++) length = length * 256 + bytes[at + index];
      const hasForbiddenBit = bytes[at + header] >= 0x80;
      return length >= NAL_HEADER_SIZE && !hasForbiddenBit
        ? { header, length, kind: kindAt(bytes, at + header) }
        : undefined;
    },
  };
}

function kindAt(bytes: Uint8Array, at: number): NalUnit['kind'] {
  const type = (bytes[at] >> 1) & 63;
  const layer = (u16be(bytes, at) >> 3) & 63;
  if (type < FIRST_NON_PICTURE) return 'picture';
  return type === SEQUENCE_PARAMETERS && layer === 0 ? 'header' : 'other';
}

function sizeInConfiguration(bytes: Uint8Array): Size | undefined {
  let size: Size | undefined;
  for (let arrays = bytes[ARRAY_COUNT], at = ARRAY_COUNT + 1; arrays > 0; arrays--) {
    let units = u16be(bytes, at + 1);
    for (at += 3; units > 0 && at < bytes.length; units--) {
      spend(COST.record);
      const unit = bytes.subarray(at + 2, at + 2 + u16be(bytes, at));
      if (kindAt(unit, 0) === 'header') size = larger(size, sizeIn(unit.subarray(0, HEADER_START)));
      at += 2 + unit.length;
    }
  }
  return size;
}

function sizeIn(parameters: Uint8Array): Size | undefined {
  spend(3 * COST.record + COST.scannedByte * parameters.length);
  const bits = bitsOfNalUnit(parameters);
  const size = readHevcCodedSize(bits);
  return bits.left < 0 ? undefined : size;
}
