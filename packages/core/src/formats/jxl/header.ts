// ISO/IEC 18181-1, annexes D and E
import type { ImageFacts } from '../facts.js';
import type { Size } from '../image/sizes.js';
import type { Bits, Forms } from './bits.js';

/** Width to height, by their code from 1. */
const RATIOS = [
  [1, 1],
  [12, 10],
  [4, 3],
  [3, 2],
  [16, 9],
  [5, 4],
  [2, 1],
];
const SIDE: Forms = [
  [9, 1],
  [13, 1],
  [18, 1],
  [30, 1],
];
const PREVIEW_SIDE: Forms = [
  [6, 1],
  [8, 65],
  [10, 321],
  [12, 1345],
];
const PREVIEW_EIGHTHS: Forms = [16, 32, [5, 1], [9, 33]];
const TICKS: Forms = [100, 1000, [10, 1], [30, 1]];
const TICK_SECONDS: Forms = [1, 1001, [8, 1], [10, 1]];
const LOOPS: Forms = [0, [3, 0], [16, 0], [32, 0]];
const INTEGER_DEPTH: Forms = [8, 10, 12, [6, 1]];
const FLOAT_DEPTH: Forms = [32, 16, 24, [6, 1]];
const CHANNEL_COUNT: Forms = [0, 1, [4, 2], [12, 1]];
const CHANNEL_SHIFT: Forms = [0, 3, 4, [3, 1]];
const FILTER_INDEX: Forms = [1, [2, 0], [4, 3], [8, 19]];
const CHROMATICITY: Forms = [
  [19, 0],
  [19, 0],
  [20, 0],
  [21, 0],
];
/** Kinds of extra channel. */
const [ALPHA, SPOT_COLOR, BLACK, COLOR_FILTER] = [0, 2, 4, 5];
/** Colour spaces. */
const [RGB, GRAY, XYB] = [0, 1, 2];
/** Of a white point, or of primaries. */
const CUSTOM = 2;
const OPSIN_FLOATS = 16;
/** For upsampling by 2, 4 and 8. */
const UPSAMPLING_WEIGHTS = [15, 55, 210];

export class ImageHeader {
  readonly size: Size;
  orientation = 1;
  preview: Size | undefined = undefined;
  isAnimated = false;
  hasTimecodes = false;
  /** The kind of each. */
  extraChannels: number[] = [];
  isXyb = true;
  hasProfile = false;
  private bitDepth = 8;
  private colorSpace = RGB;

  constructor(bits: Bits) {
    this.size = readSize(bits);
    if (!bits.flag()) this.readMetadata(bits);
    if (bits.flag()) return;
    if (this.isXyb && !bits.flag()) bits.skipFloats(OPSIN_FLOATS);
    for (const weights of UPSAMPLING_WEIGHTS.filter(() => bits.flag())) bits.skipFloats(weights);
  }

  /** As stored. */
  image(frames: number): ImageFacts {
    const { size, bitDepth, extraChannels } = this;
    const colorSpace = this.colorSpace === GRAY ? 'gray' : extraChannels.includes(BLACK) ? 'cmyk' : 'rgb';
    return { ...size, frames, bitDepth, alpha: extraChannels.includes(ALPHA), colorSpace };
  }

  private readMetadata(bits: Bits): void {
    const hasExtraFields = bits.flag();
    if (hasExtraFields) this.readDisplay(bits);
    this.bitDepth = readBitDepth(bits);
    bits.skip(1); // whether 16 bits suffice
    this.extraChannels = Array.from({ length: bits.u32(CHANNEL_COUNT) }, () => readExtraChannel(bits));
    this.isXyb = bits.flag();
    if (!bits.flag()) this.readColorEncoding(bits);
    if (hasExtraFields && !bits.flag()) {
      bits.skipFloats(3); // tone mapping
      bits.skip(1);
    }
    bits.skipExtensions();
  }

  private readDisplay(bits: Bits): void {
    this.orientation = bits.next(3) + 1;
    if (bits.flag()) readSize(bits); // at which to show it
    if (bits.flag()) {
      const inEighths = bits.flag();
      this.preview = readSides(bits, () => (inEighths ? 8 * bits.u32(PREVIEW_EIGHTHS) : bits.u32(PREVIEW_SIDE)));
    }
    this.isAnimated = bits.flag();
    if (!this.isAnimated) return;
    for (const forms of [TICKS, TICK_SECONDS, LOOPS]) bits.u32(forms);
    this.hasTimecodes = bits.flag();
  }

  private readColorEncoding(bits: Bits): void {
    this.hasProfile = bits.flag();
    this.colorSpace = bits.enumerated();
    if (this.hasProfile) return;
    if (this.colorSpace !== XYB) {
      skipChromaticities(bits, 1);
      if (this.colorSpace !== GRAY) skipChromaticities(bits, 3);
      const hasGamma = bits.flag();
      if (hasGamma) bits.skip(24);
      else bits.enumerated();
    }
    bits.enumerated(); // rendering intent
  }
}

function readSize(bits: Bits): Size {
  const inEighths = bits.flag();
  return readSides(bits, () => (inEighths ? 8 * (bits.next(5) + 1) : bits.u32(SIDE)));
}

function readSides(bits: Bits, readSide: () => number): Size {
  const height = readSide();
  const ratio = RATIOS[bits.next(3) - 1];
  return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : readSide(), height };
}

function readBitDepth(bits: Bits): number {
  const isFloat = bits.flag();
  const depth = bits.u32(isFloat ? FLOAT_DEPTH : INTEGER_DEPTH);
  if (isFloat) bits.skip(4); // of the exponent
  return depth;
}

function readExtraChannel(bits: Bits): number {
  if (bits.flag()) return ALPHA;
  const kind = bits.enumerated();
  readBitDepth(bits);
  bits.u32(CHANNEL_SHIFT);
  bits.skipName();
  if (kind === ALPHA) bits.skip(1);
  else if (kind === SPOT_COLOR) bits.skipFloats(4);
  else if (kind === COLOR_FILTER) bits.u32(FILTER_INDEX);
  return kind;
}

function skipChromaticities(bits: Bits, points: number): void {
  if (bits.enumerated() === CUSTOM) for (let left = 2 * points; left > 0; left--) bits.u32(CHROMATICITY);
}
