// https://www.w3.org/TR/png-3/

import { latin1, u32be } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { bigEndian, joined, type Part } from '../../io/write.js';
import { cleanExif } from '../exif/clean.js';
import { INTACT, type Integrity } from '../facts.js';
import { readProfile } from '../image/icc-profile.js';
import { type Copy, type Keep, UNSUPPORTED } from '../rewriter.js';
import { bearsOnPixels, PNG_SIGNATURE_SIZE, PngReader } from './reader.js';
import { cleanProfileChunk } from './strip-profile.js';
import { cleanTextChunk, isTextChunk } from './strip-text.js';

/** The picture, its colours, its transparency and the shape of its pixels. */
const KEPT = /^(?:IHDR|PLTE|IDAT|tRNS|gAMA|cHRM|sRGB|sBIT|cICP|mDC[Vv]|cLL[Ii]|bKGD|pHYs|sTER)$/;
const FRAMES = /^(?:acTL|fcTL|fdAT)$/;
const CRITICAL = /^[A-Z]/;

function chunkOf(name: string, ...body: Part[]): Uint8Array {
  const content = joined([name, ...body]);
  return joined([bigEndian(content.length - name.length, 4), content, bigEndian(crc32(content), 4)]);
}

export function* rewritePng({ size }: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  const reader = new PngReader(new ByteWindow(16 * 1024), size);
  // Only the first of each counts.
  const toClean = new Set(['eXIf', 'iCCP']);
  let isAnimated = false;
  copy.keep(0, PNG_SIGNATURE_SIZE);
  for (;;) {
    if (!reader.isLoaded) yield* reader.load();
    const fault = reader.next();
    if (fault) return fault;
    const { window, at, offset, length, end } = reader;
    const name = latin1(window.bytes, at + 4, at + 8);
    if (name === 'IEND') break;
    // Without an animation chunk, frames are pictures that no viewer shows.
    isAnimated ||= name === 'acTL';
    const isKept = KEPT.test(name) || (isAnimated && FRAMES.test(name));
    if (!isKept && CRITICAL.test(name)) return UNSUPPORTED;
    const isWanted = isKept || toClean.delete(name) || (keep.copyright && isTextChunk(name));
    if (!isWanted || (yield* isIgnored(reader))) continue;
    const chunk = isKept ? undefined : yield* cleaned(name, { offset: offset + 8, length }, keep);
    if (isKept) copy.keep(offset, end);
    else if (chunk) copy.add(chunk);
  }
  copy.add(chunkOf('IEND'));
  return INTACT;
}

/** The chunk that stands for one that is not copied as it is. */
function* cleaned(name: string, body: ByteRange, { copyright }: Keep): Parser<Uint8Array | undefined> {
  if (name === 'iCCP') return chunkOf(name, yield* cleanProfileChunk(yield* readProfile(body.offset, body.length)));
  if (name === 'eXIf') {
    const exif = yield* cleanExif([body], { copyright, hdr: false, display: true });
    return exif && chunkOf(name, exif);
  }
  const text = yield* cleanTextChunk(name, body);
  return text && chunkOf(...text);
}

/** Viewers ignore a chunk that fails its checksum and holds no pixels, so the copy leaves it out. */
function* isIgnored({ type, offset, length, end }: PngReader): Parser<boolean> {
  if (bearsOnPixels(type)) return false;
  let crc = 0;
  yield* eachPiece({ offset: offset + 4, length: 4 + length }, (piece) => {
    crc = crc32(piece, 0, piece.length, crc);
  });
  return crc !== u32be(yield { offset: end - 4, length: 4 }, 0);
}
