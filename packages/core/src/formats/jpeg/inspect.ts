// ITU-T T.81, annex B

import { COST, spend } from '../../io/budget.js';
import { hasText, u16be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { type Display, displayed, dpiOf, readExif } from '../exif/reader.js';
import {
  corrupt,
  type Facts,
  type ImageFacts,
  INTACT,
  type Integrity,
  isDamaged,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import { withHiddenSize } from '../image/sizes.js';
import { needsWalk, pastPixelLimit, type Wants } from '../inspector.js';
import { largestFurtherPicture } from './further-pictures.js';
import {
  COLOR_SPACES,
  type Component,
  type Frame,
  isHuffmanDct,
  isLossless,
  isProgressive,
  parseFrame,
  parseScan,
} from './headers.js';
import { eachHuffmanTable } from './huffman.js';
import { isFrameStart, isMarkerAt, isMisplaced, Marker, nextSegment, type Segment, segmentAt } from './reader.js';
import { findSamsungTrailer, withEndMarkerAt } from './samsung-trailer.js';
import { ScanWalker } from './scans.js';

export function* inspectJpeg(subject: Subject, wants: Wants): Parser<Facts> {
  const walk = new JpegWalk(subject.size, wants);
  let integrity = yield* walk.segments();
  let { end } = walk;
  const trailer = end !== subject.size && needsWalk(wants) ? yield* findSamsungTrailer(subject.size) : undefined;
  if (trailer !== undefined && (end === undefined || end > trailer)) {
    integrity = yield* checkUnended(trailer, wants);
    end = isDamaged(integrity) ? undefined : trailer;
  }
  const image = walk.image();
  const further = walk.pictureIndex && (yield* largestFurtherPicture(walk.pictureIndex, subject.size));
  return { integrity, image: image && withHiddenSize(further, image, wants), end };
}

/** A picture that runs into a trailer has no end marker to show that it is whole, so its blocks are counted. */
function* checkUnended(end: number, wants: Wants): Parser<Integrity> {
  const walk = new JpegWalk(end + 2, { ...wants, integrity: 'deep', image: false }, wants.integrity !== 'deep');
  const integrity = yield* withEndMarkerAt(end, walk.segments());
  const { frame } = walk;
  if (frame && pastPixelLimit(frame, wants)) return integrity;
  // A progressive picture could have lost whole scans.
  const isWhole = integrity.status === 'intact' && frame && !isProgressive(frame);
  return isWhole ? integrity : truncated('it ends inside the image data', end);
}

class JpegWalk {
  end: number | undefined = undefined;
  /** The segment that lists the further pictures of an MPO file, or a gain map. */
  pictureIndex: Segment | undefined = undefined;
  private readonly window = new ByteWindow(128 * 1024);
  frame: Frame | undefined = undefined;
  private exif: Display | undefined = undefined;
  private jfifDpi: Display['dpi'] = undefined;
  /** A bit for each quantisation table that has been defined. */
  private quantTables = 0;
  private readonly scanned = new Set<Component>();
  private deep: ScanWalker | undefined;
  private integrity: Integrity = INTACT;

  constructor(
    private readonly size: number,
    private readonly wants: Wants,
    allowsLeftover = false,
  ) {
    this.deep = wants.integrity === 'deep' ? new ScanWalker(this.window, size, allowsLeftover) : undefined;
  }

  image(): ImageFacts | undefined {
    if (!this.frame) return undefined;
    const { width, height, precision, components } = this.frame;
    const colorSpace = COLOR_SPACES[components.length - 1];
    const display = { orientation: this.exif?.orientation, dpi: this.jfifDpi ?? this.exif?.dpi };
    return displayed({ width, height, frames: 1, bitDepth: precision, alpha: false, colorSpace }, display);
  }

  *segments(): Parser<Integrity> {
    const { size } = this;
    for (let from = 2; ; ) {
      const segment = segmentAt(this.window, from) ?? (yield* nextSegment(this.window, from));
      if (!segment)
        return truncated(`it ends inside ${this.scanned.size > 0 ? 'the image data' : 'its headers'}`, size);
      const { marker, offset, body, end } = segment;
      if (marker === Marker.EOI) return yield* this.finish(offset);
      if (isMisplaced(marker)) return corrupt('it holds a marker that does not belong', offset);
      from = end;
      if (marker === Marker.SOS) {
        const next = yield* this.scan(body, offset, end);
        if (typeof next !== 'number') return next;
        from = next;
      } else if (marker === Marker.APP1 && !this.exif && this.wants.image && hasText(body, 0, 'Exif\0')) {
        this.exif = yield* readExif(offset + 4);
      } else if (marker === Marker.APP2 && this.wants.image && hasText(body, 0, 'MPF\0')) this.pictureIndex ??= segment;
      else if (!this.readHeader(marker, body)) return corrupt('one of its headers is invalid', offset);
    }
  }

  private readHeader(marker: number, body: Uint8Array): boolean {
    if (isFrameStart(marker)) {
      if (this.frame) return false;
      this.frame = parseFrame(marker, body);
      return this.frame !== undefined;
    }
    if (marker === Marker.DHT) return eachHuffmanTable(body, this.deep?.defineTable.bind(this.deep));
    if (marker === Marker.DQT) {
      for (let at = 0; at < body.length; at += body[at] >> 4 ? 129 : 65) this.quantTables |= 1 << (body[at] & 15);
    } else if (marker === Marker.DRI && this.deep) this.deep.restartInterval = u16be(body, 0);
    else if (marker === Marker.APP0 && hasText(body, 0, 'JFIF\0')) {
      this.jfifDpi = dpiOf(u16be(body, 8), u16be(body, 10), [0, 1, 2.54][body[7]]);
    }
    return true;
  }

  /** The offset from which to look for the next marker, or the end of the walk. */
  private *scan(header: Uint8Array, offset: number, data: number): Parser<number | Integrity> {
    const { frame, deep } = this;
    const scan = frame && parseScan(frame, header);
    spend(3 * COST.record);
    if (!frame || !scan) return corrupt('a scan does not fit its frame', offset);
    if (!needsWalk(this.wants)) return NOT_ASKED;
    for (const { component } of scan.parts) {
      const hasTable = component.quantTable < 4 && (this.quantTables >> component.quantTable) & 1;
      if (!hasTable && !isLossless(frame)) return corrupt('a quantisation table is missing', offset);
      this.scanned.add(component);
    }
    if (isHuffmanDct(frame) && isMarkerAt(this.window, data)) return corrupt('a scan is empty', offset);
    if (!deep) return data;

    let fault = pastPixelLimit(frame, this.wants);
    fault ??= isHuffmanDct(frame) ? yield* deep.walk(frame, scan, data) : unchecked('its coding is not Huffman DCT');
    if (!fault) return deep.offset;
    if (isDamaged(fault)) return fault;
    this.integrity = fault;
    this.deep = undefined;
    return data;
  }

  private *finish(offset: number): Parser<Integrity> {
    if (this.scanned.size !== this.frame?.components.length) return corrupt('it ends without its image data', offset);
    const fault = this.deep && (yield* this.deep.finish());
    if (fault) return fault;
    this.end = offset + 2;
    return this.integrity;
  }
}
