// [MS-WMF], sections 2.2.2.2 to 2.2.2.5
import { u16le, u32le } from '../../bytes/read.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { ByteWindow } from '../../source/window.js';
import { corrupt, type Facts, type ImageFacts, INTACT, truncated } from '../facts.js';
import { displayed, dpiOf, INCHES_PER_METRE } from './exif.js';

const FILE_HEADER_SIZE = 14;
const [RLE8, RLE4] = [1, 2];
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

/** The two size fields are often wrong and viewers ignore them, so the size is worked out from the dimensions. */
export function* inspectBmp({ head, size }: Subject): Parser<Facts> {
  const headerEnd = FILE_HEADER_SIZE + u32le(head, FILE_HEADER_SIZE);
  if (headerEnd > size) return { integrity: truncated('it ends inside its header', size) };
  const dib = parseDib(head.subarray(FILE_HEADER_SIZE));
  if (!dib) return { integrity: corrupt('its header has an illegal value', FILE_HEADER_SIZE) };
  const { image, compression } = dib;
  const pixels = Math.max(u32le(head, 10), headerEnd);

  let end = pixels + u32le(head, 34);
  if (UNCOMPRESSED.includes(compression)) end = pixels + rowSize(image.width, dib.bitsPerPixel) * image.height;
  else if (compression === RLE8 || compression === RLE4) end = yield* endOfRuns(pixels, image.height, compression);
  if (end > size) return { integrity: truncated('it ends inside the image data', size), image };
  // A version 5 header may point to a colour profile after the pixels.
  const profileEnd = dib.headerSize === 124 ? FILE_HEADER_SIZE + u32le(head, 126) + u32le(head, 130) : 0;
  return { integrity: INTACT, image, end: profileEnd <= size ? Math.max(end, profileEnd) : end };
}

/** Infinity when the file ends first. */
function* endOfRuns(start: number, height: number, compression: number): Parser<number> {
  const window = new ByteWindow();
  for (let offset = start, rows = 0; ; ) {
    if (!window.has(offset, 4)) yield* window.load(offset, 4);
    // Some writers leave out the end mark after the last row.
    if (!window.has(offset, 2)) return rows >= height ? offset : Number.POSITIVE_INFINITY;
    const at = offset - window.start;
    const command = window.bytes[at + 1];
    offset += 2;
    if (window.bytes[at] > 0) continue;
    if (command === 0) rows++;
    else if (command === 1) return offset;
    else if (command === 2) {
      rows += window.bytes[at + 3];
      offset += 2;
    } else offset += Math.ceil(command / (compression === RLE4 ? 4 : 2)) * 2;
  }
}
