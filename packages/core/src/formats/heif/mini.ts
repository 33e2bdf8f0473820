// ISO/IEC 23008-12, annex O. A `mini` box is a whole image: a header of bit fields, and then its parts in a row.
import { BitReader } from '../../io/bits.js';
import { findText, latin1, u32be } from '../../io/bytes.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import type { ImageFacts } from '../facts.js';
import type { Size } from '../image/sizes.js';
import { type Box, findBox, readStart } from '../isobmff/boxes.js';

const LONGEST_HEADER = 512;
/** The bits of a part's length, in a small image and in a large one. */
export const LENGTH_BITS = { metadata: [10, 20], configuration: [3, 12], data: [15, 28] } as const;
/** In the order in which they are stored. */
export const MINI_PARTS = [
  'mainConfiguration',
  'alphaConfiguration',
  'gainMapConfiguration',
  'profile',
  'gainMapProfile',
  'gainMapMetadata',
  'alphaData',
  'gainMapData',
  'mainData',
  'exif',
  'xmp',
] as const;
/** These are never empty, so their lengths are written less one. */
const NEVER_EMPTY = /^(?:profile|gainMapProfile|mainData|exif|xmp)$/;
/** The bits of `clli`, `mdcv`, `cclv`, `amve`, `reve` and `ndwt`. That of `cclv` depends on its flags. */
const LIGHT_BITS = [32, 192, 0, 64, 128, 32];
const COLOR_VOLUME_BITS = [192, 32, 32, 32];
/** By the minor version of the file. */
const CONFIGURATIONS: Readonly<Record<string, string>> = { avif: 'av1C', heic: 'hvcC', heix: 'hvcC' };

export type MiniPart = (typeof MINI_PARTS)[number];

/** The box has changed from draft to draft with no change of version, and encoders of each are in use. */
interface Draft {
  /** The flags that choose the widths of fields are set for the narrow ones, and metadata is never compressed. */
  readonly flagsSmall: boolean;
  readonly alwaysStatesMatrix: boolean;
  readonly hasSameSizeFlag: boolean;
}

const DRAFTS: readonly Draft[] = [
  { flagsSmall: false, alwaysStatesMatrix: true, hasSameSizeFlag: true },
  { flagsSmall: false, alwaysStatesMatrix: false, hasSameSizeFlag: true },
  { flagsSmall: false, alwaysStatesMatrix: false, hasSameSizeFlag: false },
  { flagsSmall: true, alwaysStatesMatrix: false, hasSameSizeFlag: false },
];

export interface MiniField {
  /** The part whose length it is, or the name of a flag that stripping changes. */
  readonly name: MiniPart | 'hasExif' | 'hasXmp' | 'hasGainMap' | 'metadataWidth' | 'isCompressed' | undefined;
  readonly bits: number;
  readonly value: number;
  readonly isOfGainMap: boolean;
}

/** Where a file's `mini` box is. It is not looked for in an ordinary file, where decoders would ignore it. */
export function* findMini({ head, size }: Subject, hasMeta: boolean): Parser<Box | undefined> {
  if (hasMeta && findText(head.subarray(0, u32be(head, 0)), 'mif3') === -1) return undefined;
  return yield* findBox({ body: 0, end: size }, 'mini');
}

/** The header by each draft, the latest first. */
export function* readMini(box: Box, head: Uint8Array): Parser<MiniImage[]> {
  const header = yield* readStart(box, LONGEST_HEADER);
  return DRAFTS.map((draft) => new MiniImage(header, box.body, draft, CONFIGURATIONS[latin1(head, 12, 16)] ?? ''));
}

export class MiniImage {
  readonly image: ImageFacts;
  /** Every field of the header, from which it can be written again. */
  readonly fields: MiniField[] = [];
  readonly parts = {} as Record<MiniPart, ByteRange>;
  readonly version: number;
  /** Where the last part ends. */
  readonly end: number;
  gainMapSize: Size | undefined = undefined;
  isCompressed = false;
  private readonly bits: BitReader;
  private isInGainMap = false;
  private hasGainMapProfile = false;

  /** `configuration` is the type of the box that would hold the codec's. */
  constructor(
    header: Uint8Array,
    start: number,
    readonly draft: Draft,
    public configuration: string,
  ) {
    this.bits = new BitReader(header);
    this.version = this.read(2);
    const [namesCodec, isFloat, , alpha, statesColors, isHdr, hasProfile] = this.flags(7);
    const [hasExif, hasXmp] = [this.flag('hasExif'), this.flag('hasXmp')];
    const [chroma, orientation, sizeBits] = [this.read(2), this.read(3) + 1, this.isLarge() ? 15 : 7];
    const size = this.readSize(sizeBits);
    this.skipChromaPlace(chroma);
    const bitDepth = this.readDepth(isFloat);
    if (alpha) this.skip(1); // whether it is premultiplied
    if (statesColors) this.skip(chroma > 0 || draft.alwaysStatesMatrix ? 24 : 16);
    if (namesCodec) this.configuration = String.fromCharCode(...Array.from({ length: 8 }, () => this.read(8)).slice(4));
    if (isHdr) this.readHdr(size, sizeBits);
    this.readLengths(alpha, hasProfile, hasExif, hasXmp);
    this.end = this.placeParts(start + Math.ceil(this.bits.position / 8));
    const [width, height] = orientation >= 5 ? [size.height, size.width] : [size.width, size.height];
    this.image = { width, height, frames: 1, bitDepth, alpha, colorSpace: chroma === 0 ? 'gray' : 'rgb' };
  }

  /** The first draft has the configuration of the main picture after the other two. */
  get order(): readonly MiniPart[] {
    const [main, alpha, gainMap, ...rest] = MINI_PARTS;
    return this.draft.flagsSmall ? [alpha, gainMap, main, ...rest] : MINI_PARTS;
  }

  private readHdr(size: Size, sizeBits: number): void {
    const hasGainMap = this.flag('hasGainMap');
    if (hasGainMap) {
      this.isInGainMap = true;
      this.gainMapSize = this.draft.hasSameSizeFlag && this.flag() ? size : this.readSize(sizeBits);
      this.skip(9); // matrix, full range
      this.skipChromaPlace(this.read(2));
      this.readDepth(this.flag());
      this.hasGainMapProfile = this.flag();
      if (this.flag()) this.skip(25); // colours
    }
    this.isInGainMap = false;
    this.skipLightLevels();
    this.isInGainMap = hasGainMap;
    if (hasGainMap) this.skipLightLevels();
    this.isInGainMap = false;
  }

  private readLengths(hasAlpha: boolean, hasProfile: boolean, hasExif: boolean, hasXmp: boolean): void {
    const hasMetadata = hasProfile || hasExif || hasXmp || this.gainMapSize !== undefined;
    const metadata = LENGTH_BITS.metadata[hasMetadata && this.isLarge('metadataWidth') ? 1 : 0];
    const [configuration, data] = [
      LENGTH_BITS.configuration[this.isLarge() ? 1 : 0],
      LENGTH_BITS.data[this.isLarge() ? 1 : 0],
    ];
    if (hasProfile) this.read(metadata, 'profile');
    if (this.hasGainMapProfile) this.read(metadata, 'gainMapProfile');
    if (this.gainMapSize) {
      this.read(metadata, 'gainMapMetadata');
      if (this.read(data, 'gainMapData') > 0) this.read(configuration, 'gainMapConfiguration');
    }
    this.read(configuration, 'mainConfiguration');
    this.read(data, 'mainData');
    if (hasAlpha && this.read(data, 'alphaData') > 0) this.read(configuration, 'alphaConfiguration');
    this.isCompressed = (hasExif || hasXmp) && !this.draft.flagsSmall && this.flag('isCompressed');
    if (hasExif) this.read(metadata, 'exif');
    if (hasXmp) this.read(metadata, 'xmp');
  }

  private placeParts(start: number): number {
    let offset = start;
    for (const part of this.order) {
      const field = this.fields.find(({ name }) => name === part);
      const length = field ? field.value + (NEVER_EMPTY.test(part) ? 1 : 0) : 0;
      this.parts[part] = { offset, length };
      offset += length;
    }
    return offset;
  }

  private skipLightLevels(): void {
    for (const [index, isPresent] of this.flags(LIGHT_BITS.length).entries()) {
      if (!isPresent) continue;
      const volume = LIGHT_BITS[index] === 0 ? this.flags(8).slice(2, 6) : [];
      this.skip(volume.reduce((bits, has, field) => bits + (has ? COLOR_VOLUME_BITS[field] : 0), LIGHT_BITS[index]));
    }
  }

  /** A flag for each way in which the chroma is subsampled. */
  private skipChromaPlace(chroma: number): void {
    this.skip([0, 2, 1, 0][chroma]);
  }

  private readDepth(isFloat: boolean): number {
    if (isFloat) return 16 << this.read(2);
    return this.flag() ? 9 + this.read(3) : 8;
  }

  private readSize(bits: number): Size {
    return { width: this.read(bits) + 1, height: this.read(bits) + 1 };
  }

  private isLarge(name?: MiniField['name']): boolean {
    return this.flag(name) !== this.draft.flagsSmall;
  }

  private flags(count: number): boolean[] {
    return Array.from({ length: count }, () => this.flag());
  }

  private flag(name?: MiniField['name']): boolean {
    return this.read(1, name) === 1;
  }

  private skip(bits: number): void {
    for (let left = bits; left > 0; left -= 16) this.read(Math.min(left, 16));
  }

  private read(bits: number, name?: MiniField['name']): number {
    const low = Math.min(bits, 16);
    const value = this.bits.read(bits - low) * 2 ** low + this.bits.read(low);
    this.fields.push({ name, bits, value, isOfGainMap: this.isInGainMap || name?.startsWith('gainMap') === true });
    return value;
  }
}

/** The reading whose parts fill the box. Failing that, one by the latest draft, whose parts at least fit. */
export function soundReading(readings: readonly MiniImage[], box: Box): MiniImage | undefined {
  const reading = readings.find(({ end }) => end === box.end) ?? readings[0];
  return reading.version === 0 && reading.end <= box.end ? reading : undefined;
}
