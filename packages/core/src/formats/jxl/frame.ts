// ISO/IEC 18181-1, annex F
import { COST, spend } from '../../io/budget.js';
import type { Size } from '../image/sizes.js';
import { type Bits, bitsFor, ensure, type Forms } from './bits.js';
import { EntropyStream } from './entropy.js';
import type { ImageHeader } from './header.js';

/** The kinds of frame that are never shown. */
const [LOW_FREQUENCY, REFERENCE_ONLY] = [1, 2];
/** Blend modes. */
const [REPLACE, BLEND, WEIGHTED_ADD, MULTIPLY] = [0, 2, 3, 4];
const USES_LOW_FREQUENCY_FRAME = 32n;
const COORDINATE: Forms = [
  [8, 0],
  [11, 256],
  [14, 2304],
  [30, 18_688],
];
const PASSES: Forms = [1, 2, 3, [3, 4]];
const DOWNSAMPLINGS: Forms = [0, 1, 2, [1, 3]];
const LAST_PASS: Forms = [0, 1, 2, [3, 0]];
const BLEND_MODE: Forms = [0, 1, 2, [2, 3]];
const ALPHA_INDEX: Forms = [0, 1, 2, [3, 3]];
const DURATION: Forms = [0, 1, [8, 0], [32, 0]];
const SECTION_LENGTH: Forms = [
  [10, 0],
  [14, 1024],
  [22, 17_408],
  [30, 4_211_712],
];
const ORDER_CONTEXTS = 8;
const BLOCK = 8;

const signed = (packed: number): number => (packed % 2 ? -(packed + 1) / 2 : packed / 2);

export class FrameHeader {
  isLast = true;
  /** Whether a viewer stops to show it. The others are layers, or parts of later frames. */
  isShown = true;
  private groupSide = 256;
  /** By how much its samples are fewer than its pixels, each way. */
  private scale = 1;
  private passes = 1;

  constructor(
    private readonly bits: Bits,
    private readonly image: ImageHeader,
    public size: Size,
  ) {
    if (!bits.flag()) this.readFields();
  }

  /** Reads the table of contents that follows the header, and gives the length of the frame's data. */
  readLength(): number {
    const { bits, groupSide } = this;
    const groups = this.groupsOf(groupSide);
    // One section for the whole frame, or one for each group and pass, each low-frequency group, and two global ones.
    const sections = groups * this.passes === 1 ? 1 : groups * this.passes + this.groupsOf(BLOCK * groupSide) + 2;
    if (bits.flag()) skipOrder(bits, sections);
    bits.align();
    let length = 0;
    for (let left = sections; left > 0; left--) {
      spend(2 * COST.scannedByte);
      length += bits.u32(SECTION_LENGTH);
    }
    return length;
  }

  private groupsOf(side: number): number {
    const { width, height } = this.size;
    return Math.ceil(width / (this.scale * side)) * Math.ceil(height / (this.scale * side));
  }

  private readFields(): void {
    const { bits, image } = this;
    const kind = bits.next(2);
    const isModular = bits.flag();
    const hasOwnSampling = (bits.u64() & USES_LOW_FREQUENCY_FRAME) === 0n;
    const isYCbCr = !image.isXyb && bits.flag();
    if (hasOwnSampling) {
      if (isYCbCr) bits.skip(6); // chroma subsampling
      this.scale = 1 << bits.next(2);
      bits.skip(2 * image.extraChannels.length);
    }
    if (isModular) this.groupSide = 128 << bits.next(2);
    else if (image.isXyb) bits.skip(6); // quantisation scales
    if (kind !== REFERENCE_ONLY) this.readPasses();
    [this.isLast, this.isShown] = [false, false];
    if (kind === LOW_FREQUENCY) this.scale *= BLOCK ** (bits.next(2) + 1);
    else if (kind === REFERENCE_ONLY) {
      if (bits.flag()) this.readSize();
      bits.skip(3); // where it is saved, and when
    } else this.readPlacement();
    bits.skipName();
    if (!bits.flag()) skipFilters(bits, isModular);
    bits.skipExtensions();
  }

  private readPasses(): void {
    const { bits } = this;
    this.passes = bits.u32(PASSES);
    if (this.passes === 1) return;
    const downsamplings = bits.u32(DOWNSAMPLINGS);
    bits.skip(2 * (this.passes - 1) + 2 * downsamplings);
    for (let left = downsamplings; left > 0; left--) bits.u32(LAST_PASS);
  }

  private readSize(): void {
    this.size = { width: this.bits.u32(COORDINATE), height: this.bits.u32(COORDINATE) };
    ensure(this.size.width > 0 && this.size.height > 0);
  }

  private readPlacement(): void {
    const { bits, image, size: canvas } = this;
    let covers = true;
    if (bits.flag()) {
      const [x, y] = [signed(bits.u32(COORDINATE)), signed(bits.u32(COORDINATE))];
      this.readSize();
      covers = x <= 0 && y <= 0 && x + this.size.width >= canvas.width && y + this.size.height >= canvas.height;
    }
    const replaces = this.readBlending(covers);
    for (let left = image.extraChannels.length; left > 0; left--) this.readBlending(covers);
    const duration = image.isAnimated ? bits.u32(DURATION) : 0;
    if (image.hasTimecodes) bits.skip(32);
    this.isLast = bits.flag();
    this.isShown = this.isLast || duration > 0;
    const isSaved = !this.isLast && (bits.next(2) > 0 || duration === 0);
    if (isSaved && replaces) bits.skip(1); // before or after the colour transform
  }

  /** Whether the frame takes the place of all that is under it. */
  private readBlending(covers: boolean): boolean {
    const { bits } = this;
    const mode = bits.u32(BLEND_MODE);
    const usesAlpha = this.image.extraChannels.length > 0 && (mode === BLEND || mode === WEIGHTED_ADD);
    if (usesAlpha) bits.u32(ALPHA_INDEX);
    if (usesAlpha || mode === MULTIPLY) bits.skip(1); // whether to clamp
    const replaces = mode === REPLACE && covers;
    if (!replaces) bits.skip(2); // what it is laid over
    return replaces;
  }
}

/** The weights of the smoothing filter and the edge-preserving one. */
function skipFilters(bits: Bits, isModular: boolean): void {
  const smooths = bits.flag();
  if (smooths && bits.flag()) bits.skipFloats(6);
  const rounds = bits.next(2);
  if (rounds > 0) {
    if (!isModular && bits.flag()) bits.skipFloats(8);
    if (bits.flag()) bits.skipFloats(5);
    if (bits.flag()) bits.skipFloats(isModular ? 3 : 4);
    if (isModular) bits.skipFloats(1);
  }
  bits.skipExtensions();
}

/** Sections may be stored in any order, as when the middle of a picture is to load first. */
function skipOrder(bits: Bits, sections: number): void {
  const contextAfter = (value: number): number => Math.min(bitsFor(value), ORDER_CONTEXTS - 1);
  const stream = new EntropyStream(bits, ORDER_CONTEXTS);
  const listed = stream.next(contextAfter(sections));
  ensure(listed <= sections);
  bits.spend(listed);
  for (let left = listed, last = 0; left > 0; left--) last = stream.next(contextAfter(last));
  stream.finish();
}
