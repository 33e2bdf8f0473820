// CIPA DC-007, the Multi-Picture Format, section 5.2

import { tooComplex } from '../../io/budget.js';
import { u32be, u32le } from '../../io/bytes.js';
import { BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { measureEmbedded } from '../image/embedded.js';
import { larger, type Size } from '../image/sizes.js';
import { TiffReader } from '../tiff/reader.js';
import type { Segment } from './reader.js';

const LABEL_SIZE = 4;
export const ENTRIES_TAG = 0xb002;
const ENTRY_SIZE = 16;
const OFFSET_IN_ENTRY = 8;

/** Where the pictures begin that an MPF segment lists after the first. Decoders show them as frames or gain maps. */
export function* furtherPictures({ body, end }: Segment): Parser<Iterable<number>> {
  const header = body.subarray(LABEL_SIZE);
  const base = end - header.length;
  const reader = new TiffReader(header, base);
  const field = (yield* reader.ifd(reader.firstIfd)).fields.get(ENTRIES_TAG);
  if (!field) return [];
  const entries = yield { offset: field.offset, length: Math.min(field.length, header.length) };
  const u32 = header[0] === 0x49 ? u32le : u32be;
  const offsets = new BudgetedSet<number>();
  for (let at = ENTRY_SIZE; at < entries.length; at += ENTRY_SIZE)
    offsets.add(base + u32(entries, at + OFFSET_IN_ENTRY));
  return offsets;
}

export function* largestFurtherPicture(index: Segment, fileSize: number): Parser<Size | undefined> {
  let largest: Size | undefined;
  let bytesLeft = 2 * fileSize;
  for (const offset of yield* furtherPictures(index)) {
    const picture = yield* measureEmbedded(offset);
    largest = larger(largest, picture.size);
    bytesLeft -= picture.end - offset;
    if (bytesLeft < 0) tooComplex('its further pictures overlap');
  }
  return largest;
}
