// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import type { Copy } from '../rewriter.js';
import {
  APPLICATION,
  dataStartOf,
  EXTENSION,
  firstBlockOf,
  GifReader,
  GRAPHIC_CONTROL,
  IMAGE,
  TRAILER,
} from './reader.js';

/** The count of loops, under either of its names, and the colour profile. */
const KEPT_APPLICATIONS = /^(?:NETSCAPE2\.0|ANIMEXTS1\.0|ICCRGBG1012)$/;

function bearsOnDisplay(extension: Uint8Array): boolean {
  const [, label] = extension;
  return label === GRAPHIC_CONTROL || (label === APPLICATION && KEPT_APPLICATIONS.test(latin1(extension, 3, 14)));
}

export function* rewriteGif({ head, size }: Subject, copy: Copy): Parser<Integrity> {
  const reader = new GifReader(size);
  const cut = truncated('it ends before its trailer', size);
  let offset = firstBlockOf(head);
  let frames = 0;
  copy.keep(0, offset);
  // Old encoders leave the trailer off a still image.
  while (offset !== size || frames !== 1) {
    if (offset >= size) return cut;
    const block = yield* reader.startAt(offset);
    const [kind] = block;
    if (kind === TRAILER) break;
    if (kind === 0) offset++;
    else if (kind !== IMAGE && kind !== EXTENSION) return corrupt('it holds a block of no known kind', offset);
    else {
      const end = yield* reader.subBlocks(offset + (kind === IMAGE ? dataStartOf(block) + 1 : 2));
      if (end === undefined) return cut;
      if (kind === IMAGE) frames++;
      if (kind === IMAGE || bearsOnDisplay(block)) copy.keep(offset, end);
      offset = end;
    }
  }
  copy.add(Uint8Array.of(TRAILER));
  return INTACT;
}
