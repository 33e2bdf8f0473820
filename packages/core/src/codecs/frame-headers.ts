// The codecs that state the size of the picture in the first bytes of a frame.
import { BitReader } from '../io/bits.js';
import { hasText, u16be, u32be } from '../io/bytes.js';
import type { Picture } from './track.js';
import { readVp8Picture, readVp9Picture } from './vpx.js';

/** As much of a frame as any of them needs. */
export const FRAME_START = 128;

const CIF: Picture = { width: 352, height: 288 };
const QCIF: Picture = { width: 176, height: 144 };
const SUB_QCIF: Picture = { width: 128, height: 96 };
/** By the size code, from 2 on. Codes 0 and 1 spell the size out. */
const SORENSON_SIZES = [CIF, QCIF, SUB_QCIF, { width: 320, height: 240 }, { width: 160, height: 120 }];

/** SWF File Format Specification 19, chapter 14 */
function readSorensonPicture(frame: Uint8Array): Picture | undefined {
  const bits = new BitReader(frame);
  if (bits.read(17) !== 1) return undefined;
  bits.skip(13); // a version and a time
  const code = bits.read(3);
  return code > 1 ? SORENSON_SIZES[code - 2] : { width: bits.read(8 << code), height: bits.read(8 << code) };
}

const readScreenPicture = (frame: Uint8Array): Picture => ({
  width: u16be(frame, 0) & 0xfff,
  height: u16be(frame, 2) & 0xfff,
});

/** By the source format, from 1 on. */
const H263_SIZES = [SUB_QCIF, QCIF, CIF, { width: 704, height: 576 }, { width: 1408, height: 1152 }];
const H263 = { StartCode: 0x20, Custom: 6, Extended: 7 } as const;

export const isH263Start = (bytes: Uint8Array, at: number): boolean => u32be(bytes, at) >>> 10 === H263.StartCode;

/** ITU-T H.263, section 5.1 */
function readH263Picture(frame: Uint8Array): Picture | undefined {
  if (!isH263Start(frame, 0)) return undefined;
  const bits = new BitReader(frame);
  bits.skip(35);
  let format = bits.read(3);
  if (format === H263.Extended || format === H263.Custom) format = bits.read(3) === 1 ? bits.read(3) : 0;
  if (format !== H263.Custom) return H263_SIZES[format - 1];
  bits.skip(29); // options, the type of the picture and the shape of its pixels
  return { width: 4 * bits.read(9) + 4, height: 4 * (bits.read(10) & 0x1ff) };
}

const u24be = (bytes: Uint8Array, at: number): number => u32be(bytes, at) >>> 8;

/** The Theora specification, section 6.2. The picture is a part of a frame of whole macroblocks. */
export function readTheoraPicture(header: Uint8Array): Picture | undefined {
  if (!hasText(header, 0, '\x80theora')) return undefined;
  const frame = { width: 16 * u16be(header, 10), height: 16 * u16be(header, 12) };
  const [width, height] = [u24be(header, 14), u24be(header, 17)];
  const isInside =
    u16be(header, 7) >= 0x03_02 && width > 0 && height > 0 && width <= frame.width && height <= frame.height;
  return isInside ? { width, height, pixelRatio: u24be(header, 30) / u24be(header, 33) } : frame;
}

/** SMPTE RDD 36, section 5.1. Matroska leaves out the size and the name that a frame begins with. */
function readProResPicture(frame: Uint8Array): Picture {
  const at = hasText(frame, 4, 'icpf') ? 16 : 8;
  return { width: u16be(frame, at), height: u16be(frame, at + 2) };
}

/** SMPTE ST 2019-1, section 7.2. An interlaced frame may state the height of one field. */
function readDnxPicture(frame: Uint8Array): Picture | undefined {
  return u16be(frame, 0) === 0 && frame[4] > 0 ? { width: u16be(frame, 26), height: u16be(frame, 24) } : undefined;
}

const readPngPicture = (frame: Uint8Array): Picture | undefined =>
  hasText(frame, 12, 'IHDR') ? { width: u32be(frame, 16), height: u32be(frame, 20) } : undefined;

export const FRAME_HEADERS: Readonly<Partial<Record<string, (frame: Uint8Array) => Picture | undefined>>> = {
  vp8: readVp8Picture,
  vp9: readVp9Picture,
  flv1: readSorensonPicture,
  flashsv: readScreenPicture,
  flashsv2: readScreenPicture,
  h263: readH263Picture,
  theora: readTheoraPicture,
  prores: readProResPicture,
  dnxhd: readDnxPicture,
  png: readPngPicture,
};
