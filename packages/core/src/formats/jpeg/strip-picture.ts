// ITU-T T.81, annex B; T.871 for JFIF; T.872 for Adobe's marker; ICC.1, annex B
import { ITEM_SIZE, tooComplex } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { concat } from '../../io/views.js';
import type { ByteWindow } from '../../io/window.js';
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { anonymousProfile } from '../image/icc-profile.js';
import { Copy } from '../rewriter.js';
import { isMisplaced, Marker, nextSegment, type Segment } from './reader.js';

/** What each kind of application segment begins with. */
export const Label = {
  Exif: 'Exif\0',
  Xmp: 'http://ns.adobe.com/xap/1.0/\0',
  Photoshop: 'Photoshop 3.0\0',
  Pictures: 'MPF\0',
  IsoGainMap: 'urn:iso:std:iso:ts:21496:-1\0',
} as const;

/** Up to its thumbnail. */
const JFIF_SIZE = 12;
const ADOBE_SIZE = 12;
/** The label of a part of the profile, its number, and the count of parts. */
const [PART_NUMBER, PART_HEADER_SIZE] = [12, 14];
const LARGEST_SEGMENT = 0xffff;

export function segmentOf(marker: number, ...parts: Part[]): Uint8Array {
  const body = joined(parts);
  if (body.length + 2 > LARGEST_SEGMENT) tooComplex('its copyright fields are too long');
  return joined([[0xff, marker], bigEndian(body.length + 2, 2), body]);
}

const afterLabel = ({ body, end }: Segment, label: string): ByteRange => ({
  offset: end - body.length + label.length,
  length: body.length - label.length,
});

/** One picture of a JPEG file: a copy of what shows it, and where its metadata is. */
export class Picture {
  /** As far as it has been read. */
  end: number;
  exif: ByteRange | undefined = undefined;
  readonly xmp: ByteRange[] = [];
  /** The parts of its image resources. */
  readonly photoshop: ByteRange[] = [];
  pictureIndex: Segment | undefined = undefined;
  /** What follows the label of its ISO 21496-1 segment. */
  isoGainMap: Uint8Array | undefined = undefined;
  /** A JFIF segment has to come first, so new metadata goes between it and the rest. */
  private jfif: Uint8Array | undefined = undefined;
  private readonly rest = new Copy();
  /** The bodies of the new segments that hold the profile. */
  private readonly profileParts: Uint8Array[] = [];

  constructor(start: number) {
    this.end = start + 2;
  }

  /** Markers from APP0 up are applications, extensions and comments. The lower ones code the picture. */
  *read(window: ByteWindow, size: number): Parser<Integrity> {
    const { rest } = this;
    for (let hasScan = false, isInScan = false; ; ) {
      const segment = yield* nextSegment(window, this.end);
      if (!segment) return truncated('it ends before its end marker', size);
      const { marker, offset, end } = segment;
      if (isMisplaced(marker)) return corrupt('it holds a marker that does not belong', offset);
      if (isInScan) rest.keep(this.end, offset);
      this.end = end;
      if (marker === Marker.EOI) break;
      if (marker < Marker.APP0) rest.keep(offset, end);
      // Decoders have settled how to show the image by its first scan.
      else if (!hasScan) this.addApplication(segment);
      isInScan = marker === Marker.SOS;
      hasScan ||= isInScan;
    }
    this.cleanProfile();
    return INTACT;
  }

  /** Gives where in the copy the new segments end. */
  write(copy: Copy, segments: readonly Uint8Array[]): number {
    copy.add(joined([[0xff, Marker.SOI], this.jfif ?? '']));
    for (const segment of segments) copy.add(segment);
    const segmentsEnd = copy.length;
    for (const piece of this.rest.pieces) {
      if (typeof piece === 'number') copy.addZeros(piece);
      else if ('end' in piece) copy.keep(piece.start, piece.end);
      else copy.add(piece);
    }
    copy.add(Uint8Array.of(0xff, Marker.EOI));
    return segmentsEnd;
  }

  private addApplication(segment: Segment): void {
    const { marker, body, offset } = segment;
    const is = (wanted: number, label: string): boolean => marker === wanted && hasText(body, 0, label);
    if (is(Marker.APP0, 'JFIF\0')) this.jfif ??= segmentOf(marker, body.subarray(0, JFIF_SIZE), zeros(2));
    else if (is(Marker.APP14, 'Adobe')) this.rest.add(segmentOf(marker, body.subarray(0, ADOBE_SIZE)));
    else if (is(Marker.APP2, 'ICC_PROFILE')) {
      const part = segmentOf(marker, body);
      append(this.profileParts, part.subarray(4), 2 * ITEM_SIZE + body.length);
      this.rest.add(part);
    } else if (is(Marker.APP1, Label.Exif)) this.exif ??= { offset: offset + 4, length: body.length };
    else if (is(Marker.APP1, Label.Xmp)) append(this.xmp, afterLabel(segment, Label.Xmp));
    else if (is(Marker.APP13, Label.Photoshop)) append(this.photoshop, afterLabel(segment, Label.Photoshop));
    else if (is(Marker.APP2, Label.Pictures)) this.pictureIndex ??= segment;
    else if (is(Marker.APP2, Label.IsoGainMap)) this.isoGainMap ??= body.subarray(Label.IsoGainMap.length);
  }

  private cleanProfile(): void {
    const inOrder = this.profileParts.sort((a, b) => a[PART_NUMBER] - b[PART_NUMBER]);
    const parts = inOrder.map((part) => part.subarray(PART_HEADER_SIZE));
    let rest = anonymousProfile(concat(parts));
    for (const part of parts) {
      if (rest) part.set(rest.subarray(0, part.length));
      rest = rest?.subarray(part.length);
    }
  }
}
