// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { INTACT, type Integrity } from '../facts.js';
import type { Copy } from '../rewriter.js';
import { Block, dataStartOf, firstBlockOf, GifReader, Label } from './reader.js';

/** The count of loops, under either of its names, and the colour profile. */
const KEPT_APPLICATIONS = /^(?:NETSCAPE2\.0|ANIMEXTS1\.0|ICCRGBG1012)$/;

const affectsDisplay = (extension: Uint8Array): boolean =>
  extension[1] === Label.GraphicControl ||
  (extension[1] === Label.Application && KEPT_APPLICATIONS.test(latin1(extension, 3, 14)));

export function* rewriteGif({ head, size }: Subject, copy: Copy): Parser<Integrity> {
  const reader = new GifReader(size);
  let frames = 0;
  copy.keep(0, firstBlockOf(head));
  const trailer = yield* reader.blocks(firstBlockOf(head), Number.POSITIVE_INFINITY, function* (block, offset) {
    const isImage = block[0] === Block.Image;
    const end = yield* reader.subBlocks(offset + (isImage ? dataStartOf(block) + 1 : 2));
    if (isImage) frames++;
    if (typeof end === 'number' && (isImage || affectsDisplay(block))) copy.keep(offset, end);
    return end;
  });
  if (typeof trailer !== 'number') return trailer;
  // Old encoders leave the trailer off a still image.
  if (trailer >= size && frames !== 1) return reader.truncation;
  copy.add(Uint8Array.of(Block.Trailer));
  return INTACT;
}
