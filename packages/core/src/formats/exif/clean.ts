// CIPA DC-008 (EXIF), and DC-009 (DCF), section 4.5.4, for Adobe RGB
import { COST, reserve, spend, tooComplex } from '../../io/budget.js';
import { hasText, latin1 } from '../../io/bytes.js';
import { inExtents } from '../../io/extents.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { bigEndian } from '../../io/write.js';
import type { Keep } from '../rewriter.js';
import { type Ifd, Tag, TiffReader } from '../tiff/reader.js';
import { openExif } from './reader.js';
import { bytesField, FieldType, type NewField, shortField, tiffOf } from './writer.js';

const ExifTag = {
  InteropIndex: 1,
  Artist: 315,
  WhitePoint: 318,
  PrimaryChromaticities: 319,
  Copyright: 33_432,
  ExifIfd: 34_665,
  MakerNote: 37_500,
  WindowsAuthor: 40_093,
  ColorSpace: 40_961,
  InteropIfd: 40_965,
  Gamma: 42_240,
} as const;
/** Values of the colour space. The first is in no standard, but some cameras write it. */
const [ADOBE_RGB, UNCALIBRATED] = [2, 0xffff];
const ADOBE_RGB_INDEX = 'R03\0';
const APPLE_NOTE = 'Apple iOS\0\0\x01MM';
/** The two numbers in Apple's maker note from which the headroom of a gain map is worked out. */
const APPLE_HEADROOM_TAGS = [33, 48];
const LONGEST_TEXT = 0xffff;
/** By tag: the text without what a writer left after its end. A copyright may name the editor in a second string. */
const TEXTS = [
  [ExifTag.Artist, FieldType.Ascii, /^[^\0]*/, '\0'],
  [ExifTag.Copyright, FieldType.Ascii, /^[^\0]*(?:\0[ -\xff]+(?=\0$))?/, '\0'],
  [ExifTag.WindowsAuthor, FieldType.Byte, /^(?:(?!\0\0)..)*/s, '\0\0'],
] as const;

/** `hdr` is for an image whose gain map is kept. */
export interface ExifKeep extends Keep {
  /** The orientation and the colour space, in a format whose viewers take them from here. */
  readonly display: boolean;
}

/** New EXIF data with only the fields that stay. Undefined when there are none. */
export function cleanExif(extents: readonly ByteRange[], keep: ExifKeep): Parser<Uint8Array | undefined> {
  return inExtents(extents, rebuild(keep));
}

function* rebuild(keep: ExifKeep): Parser<Uint8Array | undefined> {
  const reader = yield* openExif(0);
  if (!reader) return undefined;
  const main = yield* reader.ifd(reader.firstIfd);
  const exif = yield* childOf(reader, main, ExifTag.ExifIfd);
  const [fields, exifFields] = keep.display && exif ? yield* colorFields(reader, main, exif) : [[], []];
  const orientation = main.fields.get(Tag.Orientation)?.value ?? 0;
  if (keep.display && orientation > 1 && orientation <= 8) fields.push(shortField(Tag.Orientation, orientation));
  if (keep.copyright) fields.push(...(yield* copyrightFields(main)));
  if (keep.hdr && exif) exifFields.push(...(yield* appleHeadroom(exif)));
  if (exifFields.length > 0) fields.push({ tag: ExifTag.ExifIfd, fields: exifFields });
  return fields.length > 0 ? tiffOf(fields) : undefined;
}

function* childOf(reader: TiffReader, { fields }: Ifd, tag: number): Parser<Ifd | undefined> {
  const offset = fields.get(tag)?.value;
  return offset ? yield* reader.ifd(offset) : undefined;
}

/** A camera that is set to Adobe RGB says so here, and embeds no profile. The fields are for the two directories. */
function* colorFields(reader: TiffReader, main: Ifd, exif: Ifd): Parser<[NewField[], NewField[]]> {
  const space = exif.fields.get(ExifTag.ColorSpace)?.value;
  const index = (yield* childOf(reader, exif, ExifTag.InteropIfd))?.fields.get(ExifTag.InteropIndex);
  const hasIndex = index !== undefined && hasText(yield { offset: index.offset, length: 3 }, 0, 'R03');
  const hasPrimaries = space === UNCALIBRATED && main.fields.has(ExifTag.PrimaryChromaticities);
  if (!hasIndex && !hasPrimaries && space !== ADOBE_RGB) return [[], []];
  const exifFields = [
    shortField(ExifTag.ColorSpace, space ?? UNCALIBRATED),
    ...(yield* rationals(reader, exif, ExifTag.Gamma, 1)),
  ];
  if (hasIndex) {
    exifFields.push({
      tag: ExifTag.InteropIfd,
      fields: [bytesField(ExifTag.InteropIndex, FieldType.Ascii, ADOBE_RGB_INDEX)],
    });
  }
  const white = yield* rationals(reader, main, ExifTag.WhitePoint, 2);
  return [[...white, ...(yield* rationals(reader, main, ExifTag.PrimaryChromaticities, 6))], exifFields];
}

/** A copy of a field, if it holds exactly so many fractions. */
function* rationals(reader: TiffReader, { fields }: Ifd, tag: number, count: number): Parser<NewField[]> {
  const field = fields.get(tag);
  if (field?.count !== count || (field.type !== FieldType.Rational && field.type !== FieldType.SignedRational))
    return [];
  const terms = yield* reader.values({ ...field, type: FieldType.Long, count: 2 * count }, 0, 2 * count);
  return terms.length < 2 * count
    ? []
    : [{ tag, type: field.type, count, data: terms.flatMap((term) => bigEndian(term, 4)) }];
}

function* copyrightFields({ fields }: Ifd): Parser<NewField[]> {
  const kept: NewField[] = [];
  for (const [tag, type, pattern, end] of TEXTS) {
    const field = fields.get(tag);
    if (field?.length !== field?.count || !field) continue;
    const bytes = yield { offset: field.offset, length: Math.min(field.length, LONGEST_TEXT + 1) };
    spend(COST.scannedByte * bytes.length);
    const text = pattern.exec(latin1(bytes))?.[0] ?? '';
    if (text.length >= LONGEST_TEXT) tooComplex('its copyright fields are too long');
    reserve(text.length);
    // Cameras fill these with spaces when their owner has set nothing.
    if (/[^\0 ]/.test(text)) kept.push(bytesField(tag, type, text + end));
  }
  return kept;
}

function* appleHeadroom({ fields }: Ifd): Parser<NewField[]> {
  const note = fields.get(ExifTag.MakerNote);
  if (!note || !hasText(yield { offset: note.offset, length: APPLE_NOTE.length }, 0, APPLE_NOTE)) return [];
  const reader = new TiffReader(tiffOf([]), note.offset);
  const ifd = yield* reader.ifd(APPLE_NOTE.length);
  const kept: NewField[] = [];
  for (const tag of APPLE_HEADROOM_TAGS) kept.push(...(yield* rationals(reader, ifd, tag, 1)));
  return kept.length > 0 ? [bytesField(ExifTag.MakerNote, FieldType.Undefined, tiffOf(kept, APPLE_NOTE))] : [];
}
