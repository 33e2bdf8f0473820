// RFC 9649
import { hasText, u16le, u24le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Display, displayed, readExif } from '../exif/reader.js';
import { corrupt, type Facts, type ImageFacts, INTACT, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import type { RiffChunk } from '../riff/reader.js';
import { FIRST_CHUNK, FRAME_HEADER_SIZE, WebpReader } from './reader.js';

type Canvas = Pick<ImageFacts, 'width' | 'height' | 'alpha'>;

export function* inspectWebp({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const end = 8 + u32le(head, 4);
  let canvas: Canvas | undefined;
  let exif: Display | undefined;
  let frames = 0;

  const fault = yield* new WebpReader().chunks(FIRST_CHUNK, end, function* (chunk) {
    const { id, offset } = chunk;
    if (id === 'VP8X') canvas ??= extendedHeader(chunk);
    else if (id === 'EXIF' && wants.image) exif ??= yield* readExif(offset + 8);
    else if (id === 'VP8 ' || id === 'VP8L') {
      const picture = id === 'VP8L' ? losslessHeader(chunk) : lossyHeader(chunk);
      canvas ??= picture;
      if (!picture || !canvas || picture.width > canvas.width || picture.height > canvas.height) {
        return corrupt('a picture has an invalid header', offset);
      }
      frames++;
    }
    // A frame of an animation is a header and then ordinary chunks, so the walk steps into it.
    return id === 'ANMF' ? offset + 8 + FRAME_HEADER_SIZE : chunk.next;
  });
  const walked = fault ?? (frames > 0 ? INTACT : corrupt('it has no picture', FIRST_CHUNK));
  const image = canvas && displayed({ ...canvas, frames: frames || 1, bitDepth: 8, colorSpace: 'rgb' }, exif ?? {});
  return { integrity: end > size ? truncated('it is shorter than its header states', size) : walked, image, end };
}

function extendedHeader({ start }: RiffChunk): Canvas {
  return { width: u24le(start, 4) + 1, height: u24le(start, 7) + 1, alpha: (start[0] & 0x10) !== 0 };
}

/** RFC 6386, section 9.1: a key frame whose first partition fits. */
function lossyHeader({ start, size }: RiffChunk): Canvas | undefined {
  const [width, height] = [u16le(start, 6) & 0x3fff, u16le(start, 8) & 0x3fff];
  const isKeyFrame = (start[0] & 1) === 0 && hasText(start, 3, '\x9d\x01\x2a') && u24le(start, 0) >> 5 < size;
  return isKeyFrame && width > 0 && height > 0 ? { width, height, alpha: false } : undefined;
}

function losslessHeader({ start }: RiffChunk): Canvas | undefined {
  const bits = u32le(start, 1);
  if (start.length < 5 || start[0] !== 0x2f || bits >>> 29 !== 0) return undefined;
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1, alpha: ((bits >>> 28) & 1) === 1 };
}
