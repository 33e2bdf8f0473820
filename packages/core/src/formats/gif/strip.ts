// https://www.w3.org/Graphics/GIF/spec-gif89a.txt

import { hasText, latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { joined } from '../../io/write.js';
import { INTACT, type Integrity } from '../facts.js';
import type { Copy, Keep } from '../rewriter.js';
import { cleanXmp } from '../xmp/writer.js';
import { Block, dataStartOf, firstBlockOf, GifReader, Label } from './reader.js';

/** The count of loops, under either of its names, and the colour profile. */
const KEPT_APPLICATIONS = /^(?:NETSCAPE2\.0|ANIMEXTS1\.0|ICCRGBG1012)$/;

const XMP_HEADER = '!\xff\x0bXMP DataXMP';
/** XMP is not cut into sub-blocks. Wherever a reader's steps through it land in this, they lead to the terminator. */
const XMP_TRAILER = /* @__PURE__ */ Array.from({ length: 258 }, (_unused, index) =>
  index === 0 ? 1 : Math.max(0, 256 - index),
);

const affectsDisplay = (extension: Uint8Array): boolean =>
  extension[1] === Label.GraphicControl ||
  (extension[1] === Label.Application && KEPT_APPLICATIONS.test(latin1(extension, 3, 14)));

export function* rewriteGif({ head, size }: Subject, copy: Copy, { copyright }: Keep): Parser<Integrity> {
  const reader = new GifReader(size);
  let frames = 0;
  copy.keep(0, firstBlockOf(head));
  const trailer = yield* reader.blocks(firstBlockOf(head), Number.POSITIVE_INFINITY, function* (block, offset) {
    const isImage = block[0] === Block.Image;
    const end = yield* reader.subBlocks(offset + (isImage ? dataStartOf(block) + 1 : 2));
    if (isImage) frames++;
    if (typeof end === 'number' && (isImage || affectsDisplay(block))) copy.keep(offset, end);
    else if (typeof end === 'number' && copyright && hasText(block, 0, XMP_HEADER)) yield* addXmp(copy, offset, end);
    return end;
  });
  if (typeof trailer !== 'number') return trailer;
  // Old encoders leave the trailer off a still image.
  if (trailer >= size && frames !== 1) return reader.truncation;
  copy.add(Uint8Array.of(Block.Trailer));
  return INTACT;
}

function* addXmp(copy: Copy, start: number, end: number): Parser<void> {
  const offset = start + XMP_HEADER.length;
  const packet = { offset, length: Math.max(0, end - XMP_TRAILER.length - offset) };
  const xmp = yield* cleanXmp([packet], { copyright: true, hdr: false });
  if (xmp) copy.add(joined([XMP_HEADER, xmp, XMP_TRAILER]));
}
