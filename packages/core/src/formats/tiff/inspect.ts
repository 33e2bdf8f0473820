// TIFF 6.0

import { COST, spend, tooComplex } from '../../io/budget.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Display, displayed, readDisplay } from '../exif/reader.js';
import {
  type ColorSpace,
  corrupt,
  type Facts,
  type ImageFacts,
  INTACT,
  type Integrity,
  truncated,
  unchecked,
} from '../facts.js';
import { larger, type Size, withHiddenSize } from '../image/sizes.js';
import { pastPixelLimit, type Wants } from '../inspector.js';
import { type Ifd, Tag, type TiffField, TiffReader } from './reader.js';

const VALUES_AT_ONCE = 4096;
/** The bit of SubfileType that marks a preview. */
const REDUCED = 1;
/** EXIF, GPS and interoperability: directories of metadata that hang off a page. */
const METADATA_TAGS = [34_665, 34_853, 40_965];
/** By photometric interpretation. */
const COLOR_SPACES: readonly ColorSpace[] = [
  'gray',
  'gray',
  'rgb',
  'rgb',
  'gray',
  'cmyk',
  'rgb',
  'other',
  'lab',
  'lab',
  'lab',
];

/** A colour filter array, and linear raw. */
const SENSOR_DATA = [32_803, 34_892];

export function* inspectTiff(subject: Subject, wants: Wants): Parser<Facts> {
  const walk = new TiffWalk(subject);
  yield* walk.directories();
  const { largestPage, largest, largestTile, pages, end } = walk;
  const image = largestPage && withHiddenSize(larger(largest, largestTile), { ...largestPage, frames: pages }, wants);
  return { integrity: walk.fault ?? INTACT, image, end };
}

/** Camera raw borrows the framing of TIFF and bends its rules, so it is measured but not held to them. */
export function* inspectRaw(subject: Subject, wants: Wants): Parser<Facts> {
  const walk = new TiffWalk(subject);
  yield* walk.directories();
  const { largest, display = {} } = walk;
  const integrity = unchecked('camera raw files are only measured');
  const end = walk.pointsPastEnd ? undefined : walk.end;
  if (!largest) return { integrity, end };
  // A sensor's single channel stands for colours.
  const colorSpace = largest.colorSpace === 'gray' ? 'rgb' : largest.colorSpace;
  const photo = displayed({ ...largest, colorSpace, frames: walk.fullPages || 1 }, display);
  const image = withHiddenSize(walk.largestTile, photo, wants);
  // Previews alone say nothing of the photo's size.
  return { integrity, image: walk.hasFullPicture || pastPixelLimit(image, wants) ? image : undefined, end };
}

class TiffWalk {
  /** The first damage in a page. The walk goes on, so that damage cannot hide a later page from the pixel limit. */
  fault: Integrity | undefined = undefined;
  /** As displayed. */
  largestPage: ImageFacts | undefined = undefined;
  /** Of the pictures in every directory, as stored. */
  largest: ImageFacts | undefined = undefined;
  largestTile: Size | undefined = undefined;
  /** Of the first directory. */
  display: Display | undefined = undefined;
  pages = 0;
  /** Those that are no previews. */
  fullPages = 0;
  hasFullPicture = false;
  /** Of all that lies inside the file. */
  end = 8;
  pointsPastEnd = false;
  private readonly reader: TiffReader;
  private readonly size: number;
  private readonly seen = new BudgetedSet<number>();
  private readonly seenMetadata = new BudgetedSet<number>();
  /** Directories that are no pages. Editors leave pointers to them dangling, so nothing in them is damage. */
  private readonly others: number[] = [];
  /** Directories may share their tables, but not so often that the file is read over and over. */
  private bytesLeft: number;

  constructor({ head, size }: Subject) {
    this.reader = new TiffReader(head);
    this.size = size;
    this.bytesLeft = 4 * size;
  }

  *directories(): Parser<void> {
    let offset = this.reader.firstIfd;
    while (this.isNew(offset)) offset = yield* this.page(offset);
    if (this.size < 8) this.fault ??= truncated('it ends inside its header', this.size);
    if (this.pages === 0) this.fault ??= corrupt('it has no pages', 4);
    for (let other = this.others.pop(); other !== undefined; other = this.others.pop()) {
      const ifd = yield* this.read(other);
      if (yield* this.describe(ifd)) this.extendTo(extentOf(ifd));
      this.extendTo(yield* this.endOfData(ifd));
      this.queue(ifd.next);
    }
  }

  /** The offset of the next page, or 0. */
  private *page(offset: number): Parser<number> {
    const { size } = this;
    const ifd = yield* this.read(offset);
    if (!this.extendTo(extentOf(ifd))) this.fault ??= truncated('it ends before the whole of a directory', size);
    const stored = yield* this.describe(ifd);
    const display = yield* readDisplay(this.reader, ifd);
    this.display ??= display;
    const dataEnd = yield* this.endOfData(ifd);
    const holdsData = this.extendTo(dataEnd);
    // Writers leave rubbish where the pointer after the last page should be zero, and viewers stop there.
    if (!stored) {
      if (this.pages === 0) this.fault ??= corrupt('it has no dimensions', offset);
      this.queue(ifd.next);
      return 0;
    }
    this.pages++;
    if (!isPreview(ifd)) this.fullPages++;
    this.largestPage = larger(this.largestPage, displayed(stored, display));
    if (!dataOffsets(ifd)) this.fault ??= corrupt('a page has no image data', offset);
    if (!holdsData) this.fault ??= truncated('it ends inside the image data', size);
    return ifd.next;
  }

  /** Reads a directory, and takes note of those that hang off it. */
  private *read(offset: number): Parser<Ifd> {
    spend(10 * COST.record);
    const ifd = yield* this.reader.ifd(offset);
    this.countRead(Math.min(ifd.end, this.size) - offset);
    const children = ifd.fields.get(Tag.SubIfds);
    if (children && this.mayRead(children)) {
      for (let from = 0; from < children.count; from += VALUES_AT_ONCE) {
        for (const child of yield* this.reader.values(children, from, VALUES_AT_ONCE)) this.queue(child);
      }
    }
    yield* this.measureMetadata(ifd, 2);
    return ifd;
  }

  private *describe(ifd: Ifd): Parser<ImageFacts | undefined> {
    const { reader } = this;
    const width = yield* reader.number(ifd, Tag.Width);
    const height = yield* reader.number(ifd, Tag.Height);
    if (!width || !height || !Number.isInteger(width + height)) return undefined;
    const bitDepth = (yield* reader.number(ifd, Tag.BitsPerSample)) ?? 1;
    const photometric = ifd.fields.get(Tag.Photometric)?.value ?? 0;
    const colorSpace = COLOR_SPACES[photometric] ?? (SENSOR_DATA.includes(photometric) ? 'rgb' : 'other');
    const alpha = ((yield* reader.number(ifd, Tag.ExtraSamples)) ?? 0) > 0;
    const stored = { width, height, frames: 1, bitDepth, alpha, colorSpace };
    this.largest = larger(this.largest, stored);
    this.largestTile = larger(this.largestTile, {
      width: (yield* reader.number(ifd, Tag.TileWidth)) ?? 0,
      height: (yield* reader.number(ifd, Tag.TileHeight)) ?? 0,
    });
    this.hasFullPicture ||= !isPreview(ifd);
    return stored;
  }

  private *endOfData(ifd: Ifd): Parser<number> {
    const { fields } = ifd;
    const offsets = dataOffsets(ifd);
    const counts = fields.get(Tag.TileByteCounts) ?? fields.get(Tag.StripByteCounts) ?? fields.get(Tag.JpegLength);
    if (!offsets || !this.mayRead(offsets)) return 0;
    let end = 0;
    for (let from = 0; from < offsets.count; from += VALUES_AT_ONCE) {
      const starts = yield* this.reader.values(offsets, from, VALUES_AT_ONCE);
      const lengths = counts ? yield* this.reader.values(counts, from, starts.length) : [];
      for (let index = 0; index < starts.length; index++) end = Math.max(end, starts[index] + (lengths[index] ?? 1));
    }
    return end;
  }

  /** Editors leave pointers to metadata dangling, so these only count towards where the file ends. */
  private *measureMetadata({ fields }: Ifd, depth: number): Parser<void> {
    for (const tag of depth > 0 ? METADATA_TAGS : []) {
      const offset = fields.get(tag)?.value;
      if (!offset || this.seenMetadata.has(offset)) continue;
      this.seenMetadata.add(offset);
      const ifd = yield* this.reader.ifd(offset);
      if (extentOf(ifd) > this.size) continue;
      this.extendTo(extentOf(ifd));
      yield* this.measureMetadata(ifd, depth - 1);
    }
  }

  /** Readers stop at a directory that leads back to an earlier one. */
  private isNew(offset: number): boolean {
    if (offset === 0 || this.seen.has(offset)) return false;
    this.seen.add(offset);
    return true;
  }

  private queue(offset: number): void {
    if (offset >= this.size) this.pointsPastEnd = true;
    else if (this.isNew(offset)) append(this.others, offset, 16);
  }

  /** Whether a table lies inside the file, and may be read. */
  private mayRead({ offset, length }: TiffField): boolean {
    if (!this.extendTo(offset + length)) return false;
    this.countRead(length);
    return true;
  }

  private countRead(bytes: number): void {
    this.bytesLeft -= Math.max(bytes, 0);
    if (this.bytesLeft < 0) tooComplex('its directories overlap');
  }

  /** False when the file ends first. */
  private extendTo(offset: number): boolean {
    if (offset > this.size) this.pointsPastEnd = true;
    else if (offset > this.end) this.end = offset;
    return !(offset > this.size);
  }
}

const isPreview = ({ fields }: Ifd): boolean => ((fields.get(Tag.SubfileType)?.value ?? 0) & REDUCED) !== 0;

const dataOffsets = ({ fields }: Ifd): TiffField | undefined =>
  fields.get(Tag.TileOffsets) ?? fields.get(Tag.StripOffsets) ?? fields.get(Tag.JpegOffset);

/** Where a directory, or the last of its values, ends. */
function extentOf({ end, fields }: Ifd): number {
  let furthest = end;
  for (const { offset, length } of fields.values()) furthest = Math.max(furthest, offset + length);
  return furthest;
}
