// [MS-WMF], sections 2.2.2.2 to 2.2.2.5
import { hasText, u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { displayed, dpiOf, INCHES_PER_METRE } from '../exif/reader.js';
import { corrupt, type Facts, type ImageFacts, INTACT, truncated } from '../facts.js';
import { measureEmbedded } from '../image/embedded.js';
import { withHiddenSize } from '../image/sizes.js';
import type { Wants } from '../inspector.js';
import { type Runs, walkRuns } from './runs.js';

const FILE_HEADER_SIZE = 14;
const V5_HEADER_SIZE = 124;
/** Where these fields are in the file. */
const [FILE_SIZE, PIXELS_OFFSET, PIXELS_SIZE, COLOR_SPACE, PROFILE_OFFSET, PROFILE_SIZE] = [2, 10, 34, 70, 126, 130];
const [RLE8, RLE4, JPEG, PNG] = [1, 2, 4, 5];
/** Plain pixels, and pixels with masks. */
const UNCOMPRESSED = [0, 3, 6];

export interface Dib {
  readonly image: ImageFacts;
  readonly headerSize: number;
  readonly bitsPerPixel: number;
  readonly compression: number;
}

/** The header that BMP files and icons share. */
export function parseDib(header: Uint8Array): Dib | undefined {
  const headerSize = u32le(header, 0);
  const isCore = headerSize === 12;
  const width = isCore ? u16le(header, 4) : u32le(header, 4) | 0;
  // A negative height means that the rows run from the top.
  const height = isCore ? u16le(header, 6) : Math.abs(u32le(header, 8) | 0);
  const bitsPerPixel = u16le(header, isCore ? 10 : 14);
  const compression = headerSize >= 40 ? u32le(header, 16) : 0;
  const depthFits = [1, 2, 4, 8, 16, 24, 32, 64].includes(bitsPerPixel) || (bitsPerPixel === 0 && compression > 3);
  if (headerSize < 12 || headerSize > 124 || width <= 0 || height === 0 || !depthFits || compression > 6)
    return undefined;
  const alpha = headerSize >= 56 && bitsPerPixel >= 16 && u32le(header, 52) !== 0;
  const bitDepth = bitsPerPixel === 16 ? 5 : bitsPerPixel === 64 ? 16 : Math.min(bitsPerPixel || 8, 8);
  const dpi = headerSize >= 40 ? dpiOf(u32le(header, 24), u32le(header, 28), 1 / INCHES_PER_METRE) : undefined;
  const image = displayed({ width, height, frames: 1, bitDepth, alpha, colorSpace: 'rgb' }, { dpi });
  return { image, headerSize, bitsPerPixel, compression };
}

/** Rows are padded to four bytes. */
export const rowSize = (width: number, bitsPerPixel: number): number => Math.ceil((width * bitsPerPixel) / 32) * 4;

/** The image of a DIB, which may be a JPEG or PNG with dimensions of its own, at `pixels`. */
export function* imageOfDib({ image, compression }: Dib, pixels: number, wants: Wants): Parser<ImageFacts> {
  const isEmbedded = compression === JPEG || compression === PNG;
  return isEmbedded ? withHiddenSize((yield* measureEmbedded(pixels)).size, image, wants) : image;
}

/** The two size fields are often wrong and viewers ignore them, so the size is worked out from the dimensions. */
export function* inspectBmp({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const headerEnd = FILE_HEADER_SIZE + u32le(head, FILE_HEADER_SIZE);
  if (headerEnd > size) return { integrity: truncated('it ends inside its header', size) };
  const dib = parseDib(head.subarray(FILE_HEADER_SIZE));
  if (!dib) return { integrity: corrupt('its header has an illegal value', FILE_HEADER_SIZE) };
  const { compression } = dib;
  const pixels = Math.max(u32le(head, PIXELS_OFFSET), headerEnd);
  const image = yield* imageOfDib(dib, pixels, wants);

  const statedEnd = pixels + u32le(head, PIXELS_SIZE);
  const hasRuns = compression === RLE8 || compression === RLE4;
  const runs = hasRuns ? yield* walkRuns(pixels, image, compression === RLE4 ? 2 : 1) : undefined;
  const plainEnd = pixels + rowSize(image.width, dib.bitsPerPixel) * image.height;
  const end = UNCOMPRESSED.includes(compression) ? plainEnd : (runs?.end ?? statedEnd);
  if (end > size) return { integrity: truncated('it ends inside the image data', size), image };
  const profileEnd = dib.headerSize === V5_HEADER_SIZE ? endOfProfile(head, end, size) : 0;
  if (profileEnd > size) return { integrity: truncated('it ends inside its colour profile', size), image };

  const hasWrongSize = Math.max(statedEnd, u32le(head, FILE_SIZE)) > size || statedEnd < end;
  if (runs && wants.integrity === 'deep' && haveLostBytes(runs, hasWrongSize)) {
    return { integrity: corrupt('its runs of pixels do not fit its rows', pixels), image };
  }
  return { integrity: INTACT, image, end: Math.max(end, profileEnd) };
}

/** Uneven rows are legal and wrong sizes are common, but the two together are not. */
const haveLostBytes = ({ overflows, hasUnevenRows }: Runs, hasWrongSize: boolean): boolean =>
  overflows || (hasUnevenRows && hasWrongSize);

/** A version 5 header may point to a colour profile, or to the name of one, after the pixels. */
function endOfProfile(head: Uint8Array, pixelsEnd: number, size: number): number {
  const [offset, length] = [u32le(head, PROFILE_OFFSET), u32le(head, PROFILE_SIZE)];
  const end = FILE_HEADER_SIZE + offset + length;
  if (end <= size) return end;
  // Unless the colour space calls for a profile, the two fields mean nothing.
  if (length === 0 || !(hasText(head, COLOR_SPACE, 'DEBM') || hasText(head, COLOR_SPACE, 'KNIL'))) return 0;
  // Some writers count the offset from the start of the file.
  return offset >= pixelsEnd && offset + length === size ? size : end;
}
