// TIFF 6.0
import { type Ifd, Tag, TiffReader } from '../../formats/containers/tiff.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { type ColorSpace, corrupt, type Facts, type ImageFacts, INTACT, type Integrity, truncated } from '../facts.js';
import { displayed, readDisplay } from './exif.js';

const VALUES_AT_ONCE = 4096;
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

export function* inspectTiff(subject: Subject): Parser<Facts> {
  const walk = new TiffWalk(subject);
  const integrity = yield* walk.pages();
  return { integrity, image: walk.largest && { ...walk.largest, frames: walk.frames }, end: walk.end };
}

class TiffWalk {
  /** A small first page must not hide a huge later one from the pixel limit. */
  largest: ImageFacts | undefined = undefined;
  frames = 0;
  end = 8;
  private readonly reader: TiffReader;
  private readonly size: number;
  /** Directories may share their tables, but not so often that the file is read over and over. */
  private budget: number;
  private metadataBudget: number;

  constructor({ head, size }: Subject) {
    this.reader = new TiffReader(head);
    this.size = size;
    this.budget = 2 * size;
    this.metadataBudget = size;
  }

  *pages(): Parser<Integrity> {
    const seen = new Set<number>();
    let offset = this.reader.firstIfd;
    // Readers stop at a directory that leads back to an earlier one.
    for (; offset !== 0 && !seen.has(offset); this.frames++) {
      seen.add(offset);
      const ifd = yield* this.reader.ifd(offset);
      this.budget -= ifd.end - offset;
      this.reach(extentOf(ifd));
      if (this.end > this.size) return truncated('it ends before the whole of a directory', this.size);
      const image = yield* this.describe(ifd);
      // Writers leave rubbish where the pointer after the last page should be zero, and viewers stop there.
      if (!image) return this.frames > 0 ? INTACT : corrupt('it has no dimensions', offset);
      if (image.width * image.height > (this.largest ? this.largest.width * this.largest.height : 0))
        this.largest = image;
      if (!(yield* this.measureData(ifd))) return corrupt('a page has no image data', offset);
      if (this.end > this.size) return truncated('it ends inside the image data', this.size);
      yield* this.measureMetadata(ifd, 2);
      if (this.budget < 0) return corrupt('its directories overlap', offset);
      offset = ifd.next;
    }
    if (this.size < 8) return truncated('it ends inside its header', this.size);
    return this.frames > 0 ? INTACT : corrupt('it has no pages', 4);
  }

  private *describe(ifd: Ifd): Parser<ImageFacts | undefined> {
    const { reader } = this;
    const width = yield* reader.number(ifd, Tag.Width);
    const height = yield* reader.number(ifd, Tag.Height);
    if (!width || !height || !Number.isInteger(width + height)) return undefined;
    const bitDepth = (yield* reader.number(ifd, Tag.BitsPerSample)) ?? 1;
    const colorSpace = COLOR_SPACES[ifd.fields.get(Tag.Photometric)?.value ?? 0] ?? 'other';
    const alpha = ((yield* reader.number(ifd, Tag.ExtraSamples)) ?? 0) > 0;
    return displayed({ width, height, frames: 1, bitDepth, alpha, colorSpace }, yield* readDisplay(reader, ifd));
  }

  private *measureData({ fields }: Ifd): Parser<boolean> {
    const offsets = fields.get(Tag.TileOffsets) ?? fields.get(Tag.StripOffsets) ?? fields.get(Tag.JpegOffset);
    const counts = fields.get(Tag.TileByteCounts) ?? fields.get(Tag.StripByteCounts) ?? fields.get(Tag.JpegLength);
    if (!offsets) return false;
    this.budget -= offsets.count;
    for (let from = 0; from < offsets.count; from += VALUES_AT_ONCE) {
      const starts = yield* this.reader.values(offsets, from, VALUES_AT_ONCE);
      const lengths = counts ? yield* this.reader.values(counts, from, VALUES_AT_ONCE) : [];
      for (const [index, start] of starts.entries()) this.reach(start + (lengths[index] ?? 1));
    }
    return true;
  }

  /** Editors leave pointers to metadata dangling, so these only count towards where the file ends. */
  private *measureMetadata({ fields }: Ifd, depth: number): Parser<void> {
    for (const tag of depth > 0 ? METADATA_TAGS : []) {
      const offset = fields.get(tag)?.value;
      if (!offset || this.metadataBudget < 0) continue;
      const ifd = yield* this.reader.ifd(offset);
      this.metadataBudget -= ifd.end - offset;
      if (extentOf(ifd) > this.size) continue;
      this.reach(extentOf(ifd));
      yield* this.measureMetadata(ifd, depth - 1);
    }
  }

  private reach(offset: number): void {
    if (offset > this.end) this.end = offset;
  }
}

/** Where a directory, or the last of its values, ends. */
function extentOf({ end, fields }: Ifd): number {
  return [...fields.values()].reduce((furthest, { offset, length }) => Math.max(furthest, offset + length), end);
}
