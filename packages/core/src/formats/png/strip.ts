// https://www.w3.org/TR/png-3/
import { latin1 } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { bigEndian, joined, type Part } from '../../io/write.js';
import { orientationOnly } from '../exif/orientation.js';
import { INTACT, type Integrity } from '../facts.js';
import { readProfile } from '../image/icc-profile.js';
import { type Copy, UNSUPPORTED } from '../rewriter.js';
import { PNG_SIGNATURE_SIZE, PngReader } from './reader.js';
import { cleanProfileChunk } from './strip-profile.js';

/** The picture, its colours, its transparency and the shape of its pixels. */
const KEPT = /^(?:IHDR|PLTE|IDAT|tRNS|gAMA|cHRM|sRGB|sBIT|cICP|mDC[Vv]|cLL[Ii]|bKGD|pHYs|sTER)$/;
const FRAMES = /^(?:acTL|fcTL|fdAT)$/;
const CRITICAL = /^[A-Z]/;

function chunkOf(name: string, ...body: Part[]): Uint8Array {
  const content = joined([name, ...body]);
  return joined([bigEndian(content.length - name.length, 4), content, bigEndian(crc32(content), 4)]);
}

export function* rewritePng({ size }: Subject, copy: Copy): Parser<Integrity> {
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
    if (KEPT.test(name) || (isAnimated && FRAMES.test(name))) copy.keep(offset, end);
    else if (CRITICAL.test(name)) return UNSUPPORTED;
    else if (toClean.delete(name)) yield* addCleaned(copy, name, offset, length);
  }
  copy.add(chunkOf('IEND'));
  return INTACT;
}

function* addCleaned(copy: Copy, name: string, offset: number, length: number): Parser<void> {
  if (name === 'eXIf') {
    const exif = yield* orientationOnly(offset + 8);
    if (exif) copy.add(chunkOf(name, exif));
  } else copy.add(chunkOf(name, yield* cleanProfileChunk(yield* readProfile(offset + 8, length))));
}
