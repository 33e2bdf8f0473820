import { hasText } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { ImageFacts } from '../facts.js';
import { type Ifd, Tag, TiffReader } from '../tiff/reader.js';

/** How an image is meant to be shown. */
export type Display = Pick<ImageFacts, 'orientation' | 'dpi'>;

export const INCHES_PER_METRE = 39.3701;

/** EXIF data at `offset`, with or without its `Exif` label. */
export function* openExif(offset: number): Parser<TiffReader | undefined> {
  const start = yield { offset, length: 22 };
  const label = hasText(start, 0, 'Exif\0') ? 6 : 0;
  const isTiff = hasText(start, label, 'II*\0') || hasText(start, label, 'MM\0*');
  return isTiff ? new TiffReader(start.subarray(label), offset + label) : undefined;
}

/** Damaged metadata is ignored, as viewers ignore it. */
export function* readExif(offset: number): Parser<Display> {
  const reader = yield* openExif(offset);
  return reader ? yield* readDisplay(reader, yield* reader.ifd(reader.firstIfd)) : {};
}

export function* readDisplay(reader: TiffReader, ifd: Ifd): Parser<Display> {
  const orientation = ifd.fields.get(Tag.Orientation)?.value ?? 0;
  const unit = ifd.fields.get(Tag.ResolutionUnit)?.value ?? 2;
  const x = (yield* reader.number(ifd, Tag.XResolution)) ?? 0;
  const y = (yield* reader.number(ifd, Tag.YResolution)) ?? x;
  return {
    orientation: orientation >= 1 && orientation <= 8 ? orientation : undefined,
    dpi: dpiOf(x, y, [0, 0, 1, 2.54][unit]),
  };
}

/** Dots an inch, from dots a unit. */
export function dpiOf(x: number, y: number, unitsPerInch: number): ImageFacts['dpi'] {
  const dpi = { x: Math.round(x * unitsPerInch), y: Math.round(y * unitsPerInch) };
  return dpi.x > 0 && dpi.y > 0 && Number.isFinite(dpi.x + dpi.y) ? dpi : undefined;
}

/** The facts as a viewer shows the image: orientations 5 to 8 turn it on its side. */
export function displayed(stored: ImageFacts, { orientation, dpi }: Display): ImageFacts {
  const image: { -readonly [Key in keyof ImageFacts]: ImageFacts[Key] } = { ...stored };
  if (dpi) image.dpi = dpi;
  if (orientation) image.orientation = orientation;
  if (orientation && orientation >= 5) {
    [image.width, image.height] = [stored.height, stored.width];
    if (dpi) image.dpi = { x: dpi.y, y: dpi.x };
  }
  return image;
}
