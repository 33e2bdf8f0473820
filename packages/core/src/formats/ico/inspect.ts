// An icon or cursor: a directory, then images that are each a PNG or a headerless BMP with a mask.
import { tooComplex } from '../../io/budget.js';
import { hasText, u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { inSlice } from '../../io/slice.js';
import type { Subject } from '../../io/subject.js';
import { imageOfDib, parseDib, rowSize } from '../bmp/inspect.js';
import { corrupt, type Facts, type ImageFacts, INTACT, isDamaged, truncated } from '../facts.js';
import { larger } from '../image/sizes.js';
import type { Wants } from '../inspector.js';
import { inspectPng } from '../png/inspect.js';

export function* inspectIco({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const frames = u16le(head, 4);
  let end = 6 + 16 * frames;
  let largest: ImageFacts | undefined;
  let integrity = INTACT;
  // Entries may share an image, but not so often that the file is read over and over.
  let bytesLeft = 4 * size;
  for (let entry = 6; entry < 6 + 16 * frames; entry += 16) {
    const [length, offset] = [u32le(head, entry + 8), u32le(head, entry + 12)];
    end = Math.max(end, offset + length);
    if (end > size) return { integrity: truncated('it ends inside one of its images', size), image: largest };
    bytesLeft -= length;
    if (bytesLeft < 0) tooComplex('its images overlap');

    const facts = yield* inSlice(offset, length, (part) => inspectPart(part, wants));
    if (isDamaged(facts.integrity) || !facts.image)
      return { integrity: corrupt('one of its images is damaged', offset) };
    if (facts.integrity.status === 'unchecked') integrity = facts.integrity;
    largest = larger(largest, { ...facts.image, frames, alpha: true });
  }
  return { integrity, image: largest, end };
}

function* inspectPart(part: Subject, wants: Wants): Parser<Facts> {
  if (hasText(part.head, 0, '\x89PNG')) return yield* inspectPng(part, wants);
  const dib = parseDib(part.head);
  // The stated height counts the mask too, which some writers leave out.
  const height = Math.ceil((dib?.image.height ?? 0) / 2);
  if (
    !dib ||
    (dib.compression === 0 && dib.headerSize + rowSize(dib.image.width, dib.bitsPerPixel) * height > part.size)
  ) {
    return { integrity: corrupt('its header does not fit its size', 0) };
  }
  return {
    integrity: INTACT,
    image: yield* imageOfDib({ ...dib, image: { ...dib.image, height } }, dib.headerSize, wants),
  };
}
