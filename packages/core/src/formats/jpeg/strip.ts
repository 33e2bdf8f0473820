// ITU-T T.81, annex B; T.871 for JFIF; T.872 for Adobe's marker; ICC.1, annex B

import { ITEM_SIZE } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { concat } from '../../io/views.js';
import { ByteWindow } from '../../io/window.js';
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';
import { orientationOnly } from '../exif/orientation.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { anonymousProfile } from '../image/icc-profile.js';
import type { Copy } from '../rewriter.js';
import { isMisplaced, Marker, nextSegment, type Segment } from './reader.js';

/** Up to its thumbnail. */
const JFIF_SIZE = 12;
const ADOBE_SIZE = 12;
/** The label of a part of the profile, its number, and the count of parts. */
const [PART_NUMBER, PART_HEADER_SIZE] = [12, 14];

function segmentOf(marker: number, ...parts: Part[]): Uint8Array {
  const body = joined(parts);
  return joined([[0xff, marker], bigEndian(body.length + 2, 2), body]);
}

/** Markers from APP0 up are applications, extensions and comments. The lower ones code the picture. */
export function* rewriteJpeg({ size }: Subject, copy: Copy): Parser<Integrity> {
  const window = new ByteWindow(128 * 1024);
  const display = new DisplaySegments(copy);
  let [hasScan, isInScan] = [false, false];
  copy.keep(0, 2);
  for (let from = 2; ; ) {
    const segment = yield* nextSegment(window, from);
    if (!segment) return truncated('it ends before its end marker', size);
    const { marker, offset, end } = segment;
    if (isMisplaced(marker)) return corrupt('it holds a marker that does not belong', offset);
    if (isInScan) copy.keep(from, offset);
    if (marker < Marker.APP0) copy.keep(offset, end);
    // Decoders have settled how to show the image by its first scan.
    else if (!hasScan) yield* display.add(segment);
    if (marker === Marker.EOI) break;
    isInScan = marker === Marker.SOS;
    hasScan ||= isInScan;
    from = end;
  }
  display.finish();
  return INTACT;
}

/** Copies, of the application segments, the fields that decide how the image looks. */
class DisplaySegments {
  private hasExif = false;
  /** The bodies of the new segments that hold the profile. */
  private readonly profileParts: Uint8Array[] = [];

  constructor(private readonly copy: Copy) {}

  *add({ marker, offset, body }: Segment): Parser<void> {
    const { copy, profileParts } = this;
    if (marker === Marker.APP0 && hasText(body, 0, 'JFIF\0'))
      copy.add(segmentOf(Marker.APP0, body.subarray(0, JFIF_SIZE), zeros(2)));
    else if (marker === Marker.APP14 && hasText(body, 0, 'Adobe'))
      copy.add(segmentOf(Marker.APP14, body.subarray(0, ADOBE_SIZE)));
    else if (marker === Marker.APP2 && hasText(body, 0, 'ICC_PROFILE')) {
      const part = segmentOf(Marker.APP2, body);
      append(profileParts, part.subarray(4), 2 * ITEM_SIZE + body.length);
      copy.add(part);
    } else if (marker === Marker.APP1 && hasText(body, 0, 'Exif\0') && !this.hasExif) {
      this.hasExif = true;
      const exif = yield* orientationOnly(offset + 4);
      if (exif) copy.add(segmentOf(Marker.APP1, 'Exif\0\0', exif));
    }
  }

  finish(): void {
    const inOrder = this.profileParts.sort((a, b) => a[PART_NUMBER] - b[PART_NUMBER]);
    const parts = inOrder.map((part) => part.subarray(PART_HEADER_SIZE));
    let rest = anonymousProfile(concat(parts));
    for (const part of parts) {
      if (rest) part.set(rest.subarray(0, part.length));
      rest = rest?.subarray(part.length);
    }
  }
}
