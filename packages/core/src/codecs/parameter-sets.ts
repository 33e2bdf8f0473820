// The size of the picture as H.264 and HEVC state it themselves. Decoders go by this, whatever the container says.

import { BitReader } from '../io/bits.js';
import { COST, spend } from '../io/budget.js';
import { u16be } from '../io/bytes.js';
import type { Picture } from './track.js';

export interface DecoderConfig {
  /** How many bytes give the length of each coded unit in a sample. */
  readonly lengthSize: number;
  /** Its parameter sets, of every kind. */
  readonly units: Iterable<Uint8Array>;
}

const HEVC_LISTS_AT = 23;

/** Reads an `avcC` or an `hvcC` record: ISO/IEC 14496-15, sections 5.3.3 and 8.3.3. */
export function readDecoderConfig(codec: string, record: Uint8Array): DecoderConfig | undefined {
  if (codec === 'h264' && record[0] === 1) return { lengthSize: (record[4] & 3) + 1, units: avcUnitsIn(record) };
  // Early writers of HEVC left the version at zero, so whatever begins with no start code is a record.
  const isHevc = codec === 'hevc' && (record[0] > 0 || record[1] > 0 || record[2] > 1);
  return isHevc ? { lengthSize: (record[21] & 3) + 1, units: hevcUnitsIn(record) } : undefined;
}

/** Returns where the units end. */
function* unitsAt(record: Uint8Array, start: number, count: number): Generator<Uint8Array, number> {
  let at = start;
  for (let left = count; left > 0 && at < record.length; left--) {
    spend(COST.record);
    const end = at + 2 + u16be(record, at);
    yield record.subarray(at + 2, end);
    at = end;
  }
  return at;
}

function* avcUnitsIn(record: Uint8Array): Generator<Uint8Array> {
  const at = yield* unitsAt(record, 6, record[5] & 0x1f);
  yield* unitsAt(record, at + 1, record[at]);
}

function* hevcUnitsIn(record: Uint8Array): Generator<Uint8Array> {
  for (let at = HEVC_LISTS_AT, left = record[at - 1]; left > 0; left--) {
    at = yield* unitsAt(record, at + 3, u16be(record, at + 1));
  }
}

const [AVC_SEQUENCE_SET, HEVC_SEQUENCE_SET] = [7, 33];

/** Decoders go by a unit's own header, whichever list it is in. The further layers of HEVC are not shown. */
export function isSequenceSet(codec: string, unit: Uint8Array): boolean {
  if (codec === 'h264') return (unit[0] & 0x1f) === AVC_SEQUENCE_SET;
  return (u16be(unit, 0) & 0x7ff8) === HEVC_SEQUENCE_SET << 9;
}

/** Undefined for a unit of another kind. */
export function readSequenceSet(codec: string, unit: Uint8Array): Picture | undefined {
  if (!isSequenceSet(codec, unit)) return undefined;
  return (codec === 'h264' ? readAvcPicture : readHevcPicture)(bitsOfNalUnit(unit));
}

/** More than the fields that are read here can take. */
export const LONGEST_SEQUENCE_SET: number = 16 * 1024;

/** The start of a unit, without the bytes that keep a start code out of it. */
export function bitsOfNalUnit(unit: Uint8Array): BitReader {
  spend(COST.scannedByte * Math.min(unit.length, LONGEST_SEQUENCE_SET));
  const plain: number[] = [];
  for (let at = 0; at < Math.min(unit.length, LONGEST_SEQUENCE_SET); at++) {
    if (unit[at] !== 3 || unit[at - 1] !== 0 || unit[at - 2] !== 0) plain.push(unit[at]);
  }
  return new BitReader(new Uint8Array(plain));
}

/** An Exp-Golomb code. */
export function readExpGolomb(bits: BitReader): number {
  const length = Math.min(bits.readUnary(), 32);
  const low = Math.min(length, 16);
  return 2 ** length - 1 + bits.read(length - low) * 2 ** low + bits.read(low);
}

function skipExpGolombs(bits: BitReader, count: number): void {
  for (let left = count; left > 0 && bits.left > 0; left--) readExpGolomb(bits);
}

const Chroma = { Halved: 1, HalvedAcross: 2, Full: 3 } as const;

/** Cropping is counted in chroma samples, and in fields where there are `rowsEach` of them. */
function readCropped(bits: BitReader, { width, height }: Picture, chroma: number, rowsEach = 1): Picture {
  if (!bits.read(1)) return { width, height };
  const across = chroma === Chroma.Halved || chroma === Chroma.HalvedAcross ? 2 : 1;
  const down = (chroma === Chroma.Halved ? 2 : 1) * rowsEach;
  const cropped = {
    width: width - across * (readExpGolomb(bits) + readExpGolomb(bits)),
    height: height - down * (readExpGolomb(bits) + readExpGolomb(bits)),
  };
  // Decoders ignore a crop that leaves nothing.
  return cropped.width > 0 && cropped.height > 0 ? cropped : { width, height };
}

const PROFILES_WITH_CHROMA = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 144, 244];
const MACROBLOCK = 16;

/** ITU-T H.264, section 7.3.2.1.1 */
function readAvcPicture(bits: BitReader): Picture | undefined {
  bits.skip(8); // the unit's header
  const profile = bits.read(8);
  bits.skip(16); // constraints and level
  skipExpGolombs(bits, 1); // its id
  const chroma = PROFILES_WITH_CHROMA.includes(profile) ? readAvcChroma(bits) : Chroma.Halved;
  skipExpGolombs(bits, 1); // the range of frame numbers
  const orderType = readExpGolomb(bits);
  if (orderType === 0) skipExpGolombs(bits, 1);
  if (orderType === 1) {
    bits.skip(1);
    skipExpGolombs(bits, 2);
    skipExpGolombs(bits, readExpGolomb(bits));
  }
  skipExpGolombs(bits, 1); // reference frames
  bits.skip(1);
  const [columns, rows] = [readExpGolomb(bits) + 1, readExpGolomb(bits) + 1];
  const fields = bits.read(1) ? 1 : 2;
  bits.skip(fields); // a flag for fields, and one for all
  const coded = { width: columns * MACROBLOCK, height: rows * MACROBLOCK * fields };
  const { width, height } = readCropped(bits, coded, chroma, fields);
  if (bits.left < 0) return undefined;
  const statesRatio = bits.read(1) && bits.read(1);
  return { width, height, pixelRatio: statesRatio ? readPixelRatio(bits) : undefined };
}

function readAvcChroma(bits: BitReader): number {
  const chroma = readExpGolomb(bits);
  if (chroma === Chroma.Full) bits.skip(1);
  skipExpGolombs(bits, 2); // bit depths
  bits.skip(1);
  const lists = bits.read(1) ? (chroma === Chroma.Full ? 12 : 8) : 0;
  for (let list = 0; list < lists; list++) if (bits.read(1)) skipScalingList(bits, list < 6 ? 16 : 64);
  return chroma;
}

function skipScalingList(bits: BitReader, length: number): void {
  for (let left = length, scale = 8; left > 0 && scale !== 0; left--) {
    const code = readExpGolomb(bits);
    scale = (scale + (code % 2 ? (code + 1) / 2 : -code / 2)) & 0xff;
  }
}

/** Table E-1, from its second row. */
const RATIO_WIDTHS = [1, 12, 10, 16, 40, 24, 20, 32, 80, 18, 15, 64, 160, 4, 3, 2];
const RATIO_HEIGHTS = [1, 11, 11, 11, 33, 11, 11, 11, 33, 11, 11, 33, 99, 3, 2, 1];
const RATIO_IS_SPELLED_OUT = 255;

function readPixelRatio(bits: BitReader): number {
  const row = bits.read(8);
  return row === RATIO_IS_SPELLED_OUT ? bits.read(16) / bits.read(16) : RATIO_WIDTHS[row - 1] / RATIO_HEIGHTS[row - 1];
}

const [PROFILE_BITS, LEVEL_BITS] = [88, 8];

function readHevcPicture(bits: BitReader): Picture | undefined {
  const coded = readHevcCodedSize(bits);
  return bits.left < 0 ? undefined : readCropped(bits, coded, coded.chroma);
}

/** Before it is cropped. ITU-T H.265, sections 7.3.2.2 and 7.3.3 */
export function readHevcCodedSize(bits: BitReader): Picture & { chroma: number } {
  bits.skip(20); // the unit's header, and the id of its video set
  const subLayers = bits.read(3);
  bits.skip(1 + PROFILE_BITS + LEVEL_BITS);
  let described = 0;
  for (let layer = 0; layer < subLayers; layer++) described += bits.read(1) * PROFILE_BITS + bits.read(1) * LEVEL_BITS;
  if (subLayers > 0) bits.skip(2 * (8 - subLayers) + described);
  skipExpGolombs(bits, 1); // its id
  const chroma = readExpGolomb(bits);
  if (chroma === Chroma.Full) bits.skip(1);
  return { width: readExpGolomb(bits), height: readExpGolomb(bits), chroma };
}
