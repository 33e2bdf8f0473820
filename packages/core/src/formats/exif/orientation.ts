import type { Parser } from '../../io/parser.js';
import { bigEndian, joined, zeros } from '../../io/write.js';
import { Tag } from '../tiff/reader.js';
import { readExif } from './reader.js';

const UPRIGHT = 1;
const FIRST_DIRECTORY = 8;
const SHORT = 3;

/** New EXIF data with nothing but the orientation of that at `offset`; undefined when the image is upright. */
export function* orientationOnly(offset: number): Parser<Uint8Array | undefined> {
  const { orientation = UPRIGHT } = yield* readExif(offset);
  if (orientation === UPRIGHT) return undefined;
  const field = [
    bigEndian(Tag.Orientation, 2),
    bigEndian(SHORT, 2),
    bigEndian(1, 4),
    bigEndian(orientation, 2),
    zeros(2),
  ];
  return joined(['MM\0*', bigEndian(FIRST_DIRECTORY, 4), bigEndian(1, 2), ...field, zeros(4)]);
}
