// ISO/IEC 14496-15, section 8.3.3, and ITU-T H.265, section 7.3
import { u16be } from '../../../bytes/read.js';
import { larger, type Size } from '../sizes.js';
import { Bits } from './bits.js';
import { type Codec, HEADER_START, type Unit } from './codec.js';

const NAL_HEADER_SIZE = 2;
const FIRST_NON_PICTURE = 32;
const SEQUENCE_PARAMETERS = 33;
const [PROFILE_BITS, LEVEL_BITS] = [88, 8];
const CHROMA_444 = 3;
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

function kindAt(bytes: Uint8Array, at: number): Unit['kind'] {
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
      const unit = bytes.subarray(at + 2, at + 2 + u16be(bytes, at));
      if (kindAt(unit, 0) === 'header') size = larger(size, sizeIn(unit.subarray(0, HEADER_START)));
      at += 2 + unit.length;
    }
  }
  return size;
}

/** Without the 3 that follows each two zeros. */
function unescaped(bytes: Uint8Array): number[] {
  const plain: number[] = [];
  for (let at = NAL_HEADER_SIZE; at < bytes.length; at++) {
    if (bytes[at] !== 3 || bytes[at - 1] !== 0 || bytes[at - 2] !== 0) plain.push(bytes[at]);
  }
  return plain;
}

function sizeIn(parameters: Uint8Array): Size | undefined {
  const bits = new Bits(unescaped(parameters));
  bits.skip(4); // video parameter set
  const subLayers = bits.next(3);
  bits.skip(1 + PROFILE_BITS + LEVEL_BITS);
  let subLayerBits = subLayers > 0 ? 2 * (8 - subLayers) : 0;
  for (let layer = 0; layer < subLayers; layer++)
    subLayerBits += bits.next(1) * PROFILE_BITS + bits.next(1) * LEVEL_BITS;
  bits.skip(subLayerBits);
  bits.golomb(); // its own id
  if (bits.golomb() === CHROMA_444) bits.skip(1);
  const size = { width: bits.golomb(), height: bits.golomb() };
  return bits.isOverrun ? undefined : size;
}
