// RFC 9639, sections 8.2 and 9
import { BitReader } from '../../io/bits.js';
import { u16be, u32be } from '../../io/bytes.js';
import { flacHeaderCrc } from '../../io/crc-msb.js';

export const STREAM_INFO_SIZE = 34;
export const LONGEST_HEADER = 16;

/** By their codes in a frame's header. At 0, the stream info says. */
const SAMPLE_RATES = [0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000];
const BIT_DEPTHS = [0, 8, 12, Number.NaN, 16, 20, 24, 32];
const BlockSize = { Reserved: 0, Of192: 1, InOneByte: 6, InTwoBytes: 7 } as const;
const Rate = { InKilohertz: 12, InHertz: 13, InTensOfHertz: 14, Forbidden: 15 } as const;
const Stereo = { LeftSide: 8, SideRight: 9, MidSide: 10 } as const;
const Subframe = { Constant: 0, Verbatim: 1, Fixed: 8, LastFixed: 12, Predicted: 32 } as const;

export interface StreamInfo {
  readonly longestBlock: number;
  readonly sampleRate: number;
  readonly channels: number;
  readonly bitDepth: number;
  /** 0 where the encoder did not know. */
  readonly samples: number;
}

export function readStreamInfo(bytes: Uint8Array, at: number): StreamInfo {
  const packed = u32be(bytes, at + 10);
  return {
    longestBlock: u16be(bytes, at + 2),
    sampleRate: packed >>> 12,
    channels: ((packed >> 9) & 7) + 1,
    bitDepth: ((packed >> 4) & 31) + 1,
    samples: (packed & 15) * 2 ** 32 + u32be(bytes, at + 14),
  };
}

export interface FlacFrame {
  readonly headerSize: number;
  readonly firstSample: number;
  readonly samples: number;
  readonly sampleRate: number;
  readonly bitDepth: number;
  /** The count of channels less one, or a kind of `Stereo`. */
  readonly layout: number;
}

export const hasFlacSync = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0xff && bytes[at + 1] >> 1 === 0x7c;

/** The frame whose header stands at `start`, if that is valid and its CRC is right. */
export function flacFrameAt(bytes: Uint8Array, start: number, info: StreamInfo): FlacFrame | undefined {
  if (!hasFlacSync(bytes, start)) return undefined;
  const sizeCode = bytes[start + 2] >> 4;
  const rateCode = bytes[start + 2] & 15;
  const layout = bytes[start + 3] >> 4;
  const depth = BIT_DEPTHS[(bytes[start + 3] >> 1) & 7];
  const isReserved = sizeCode === BlockSize.Reserved || rateCode === Rate.Forbidden || layout > Stereo.MidSide;
  if (isReserved || Number.isNaN(depth)) return undefined;

  const bits = new BitReader(bytes, start + 4);
  const number = readCodedNumber(bits);
  const samples = readBlockSize(bits, sizeCode);
  const sampleRate = readSampleRate(bits, rateCode) || info.sampleRate;
  const end = bits.position / 8 + 1;
  if (end > bytes.length || flacHeaderCrc(bytes, start, end) !== 0) return undefined;
  const countsSamples = (bytes[start + 1] & 1) === 1;
  const firstSample = countsSamples ? number : number * info.longestBlock;
  return { headerSize: end - start, firstSample, samples, sampleRate, bitDepth: depth || info.bitDepth, layout };
}

/** Coded as UTF-8 is, up to 36 bits. */
function readCodedNumber(bits: BitReader): number {
  const first = bits.read(8);
  const length = Math.min(7, Math.clz32(~(first << 24)));
  let number = first & (0x7f >> length);
  for (let index = 1; index < length; index++) number = number * 64 + (bits.read(8) & 63);
  return number;
}

function readBlockSize(bits: BitReader, code: number): number {
  if (code === BlockSize.Of192) return 192;
  if (code < BlockSize.InOneByte) return 144 << code;
  return code > BlockSize.InTwoBytes ? 1 << code : bits.read(code === BlockSize.InOneByte ? 8 : 16) + 1;
}

function readSampleRate(bits: BitReader, code: number): number {
  if (code < Rate.InKilohertz) return SAMPLE_RATES[code];
  return code === Rate.InKilohertz ? bits.read(8) * 1000 : bits.read(16) * (code === Rate.InHertz ? 1 : 10);
}

/**
 * Where the frame at `start` ends, with its CRC. Nothing states that, so its codes are stepped over, though not
 * decoded. Past the end of `bytes` where they run out first; NaN where the frame is invalid.
 */
export function flacFrameEnd(bytes: Uint8Array, start: number, frame: FlacFrame): number {
  const { layout, bitDepth, samples } = frame;
  const bits = new BitReader(bytes, start + frame.headerSize);
  const isStereo = layout >= Stereo.LeftSide;
  const sideChannel = isStereo ? Number(layout !== Stereo.SideRight) : -1;
  for (let channel = 0; channel <= (isStereo ? 1 : layout) && bits.left >= 0; channel++) {
    const isValid = skipSubframe(bits, samples, channel === sideChannel ? bitDepth + 1 : bitDepth);
    if (!isValid && bits.left >= 0) return Number.NaN;
  }
  return Math.ceil(bits.position / 8) + 2;
}

function skipSubframe(bits: BitReader, samples: number, fullDepth: number): boolean {
  const type = bits.read(7);
  const wastedBits = bits.read(1) ? bits.readUnary() + 1 : 0;
  const depth = fullDepth - wastedBits;
  if (depth <= 0) return false;
  if (type <= Subframe.Verbatim) {
    bits.skip(type === Subframe.Constant ? depth : depth * samples);
    return true;
  }
  const isFixed = type >= Subframe.Fixed && type <= Subframe.LastFixed;
  if (!isFixed && !(type >= Subframe.Predicted && type < 2 * Subframe.Predicted)) return false;
  const order = isFixed ? type - Subframe.Fixed : type - Subframe.Predicted + 1;
  bits.skip(order * depth);
  if (!isFixed) {
    const precision = bits.read(4) + 1;
    bits.skip(5 + order * precision); // a shift, and the coefficients
  }
  return skipResidual(bits, samples, order);
}

function skipResidual(bits: BitReader, samples: number, order: number): boolean {
  const method = bits.read(2);
  const partitionOrder = bits.read(4);
  const partitionSize = samples >> partitionOrder;
  if (method > 1 || partitionSize < order || partitionSize << partitionOrder !== samples) return false;
  const parameterSize = 4 + method;
  const escapeCode = (1 << parameterSize) - 1;
  for (let partition = 0; partition < 1 << partitionOrder && bits.left >= 0; partition++) {
    const count = partition === 0 ? partitionSize - order : partitionSize;
    const parameter = bits.read(parameterSize);
    if (parameter === escapeCode) bits.skip(count * bits.read(5));
    else bits.skipRiceCodes(count, parameter);
  }
  return true;
}
