// The codecs whose headers each follow the bytes 00 00 01. A unit here begins with the byte after those.
import { BitReader } from '../io/bits.js';
import { readSequenceSet } from './parameter-sets.js';
import type { Picture } from './track.js';

export interface StartCodeSyntax {
  /** Whether the unit that begins with this byte holds coded picture, which the headers come before. */
  isPicture(code: number): boolean;
  /** `last` is the size that the stream has stated before. */
  readSize(unit: Uint8Array, last: Picture | undefined): Picture | undefined;
}

/** ISO/IEC 14496-2, table 6-12 */
const MPEG4_RATIOS = [1, 1, 12 / 11, 10 / 11, 16 / 11, 40 / 33];
const [RATIO_IS_SPELLED_OUT, RECTANGULAR, BUFFER_BITS] = [15, 0, 79];

/** A video object layer: ISO/IEC 14496-2, section 6.2.3 */
function readMpeg4Size(unit: Uint8Array): Picture | undefined {
  if (unit[0] >> 4 !== 2) return undefined;
  const bits = new BitReader(unit, 1);
  bits.skip(1);
  const type = bits.read(8);
  if (type === 14 || type === 15) return readStudioSize(bits);
  if (bits.read(1)) bits.skip(7); // its version and priority
  const ratio = bits.read(4);
  const pixelRatio = ratio === RATIO_IS_SPELLED_OUT ? bits.read(8) / bits.read(8) : MPEG4_RATIOS[ratio];
  if (bits.read(1)) {
    bits.skip(3);
    if (bits.read(1)) bits.skip(BUFFER_BITS);
  }
  if (bits.read(2) !== RECTANGULAR) return undefined;
  bits.skip(1);
  const ticksASecond = bits.read(16);
  bits.skip(1);
  if (bits.read(1)) bits.skip(Math.max(1, 32 - Math.clz32(ticksASecond - 1)));
  // Each follows a marker bit.
  return { width: bits.read(14) & 0x1fff, height: bits.read(14) & 0x1fff, pixelRatio };
}

function readStudioSize(bits: BitReader): Picture {
  bits.skip(18); // its version, shape and colours
  return { width: bits.read(15) & 0x3fff, height: bits.read(15) & 0x3fff };
}

const Mpeg2 = { SequenceHeader: 0xb3, Extension: 0xb5, SequenceExtension: 1, SizeUnit: 4096 } as const;

/** ITU-T H.262, section 6.2.2. An extension holds the highest bits of each side. */
function readMpeg2Size(unit: Uint8Array, last: Picture | undefined): Picture | undefined {
  const bits = new BitReader(unit, 1);
  if (unit[0] === Mpeg2.SequenceHeader) return { width: bits.read(12), height: bits.read(12) };
  if (unit[0] !== Mpeg2.Extension || bits.read(4) !== Mpeg2.SequenceExtension || !last) return undefined;
  bits.skip(11);
  const extended = (side: number): number => (side % Mpeg2.SizeUnit) + bits.read(2) * Mpeg2.SizeUnit;
  return { width: extended(last.width), height: extended(last.height) };
}

const Vc1 = { Frame: 0x0d, SequenceHeader: 0x0f, AdvancedProfile: 3 } as const;

/** SMPTE 421M, section 6.1 */
function readVc1Size(unit: Uint8Array): Picture | undefined {
  const bits = new BitReader(unit, 1);
  if (unit[0] !== Vc1.SequenceHeader || bits.read(2) !== Vc1.AdvancedProfile) return undefined;
  bits.skip(14);
  return { width: 2 * bits.read(12) + 2, height: 2 * bits.read(12) + 2 };
}

const MPEG2: StartCodeSyntax = { isPicture: (code) => code === 0, readSize: readMpeg2Size };

export const START_CODE_SYNTAX: Readonly<Partial<Record<string, StartCodeSyntax>>> = {
  h264: { isPicture: (code) => [1, 5].includes(code & 0x1f), readSize: (unit) => readSequenceSet('h264', unit) },
  hevc: { isPicture: (code) => code >> 1 < 32, readSize: (unit) => readSequenceSet('hevc', unit) },
  mpeg4: { isPicture: (code) => code === 0xb6, readSize: readMpeg4Size },
  mpeg2video: MPEG2,
  mpeg1video: MPEG2,
  vc1: { isPicture: (code) => code === Vc1.Frame, readSize: readVc1Size },
};

/** Where the next unit begins, or -1. */
export function findUnit(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(1, from + 2); at !== -1; at = bytes.indexOf(1, at + 3)) {
    if (bytes[at - 1] === 0 && bytes[at - 2] === 0) return at + 1;
  }
  return -1;
}
