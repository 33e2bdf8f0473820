// Cover art is often most of a short file. Only a PNG carries checksums, so only that can be shown to be damaged.
import { COST, spend } from '../../io/budget.js';
import { findText, hasText, u32be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { inSlice } from '../../io/slice.js';
import { corrupt, type Integrity } from '../facts.js';
import type { Wants } from '../inspector.js';
import { inspectPng } from '../png/inspect.js';
import { ID3_HEADER_SIZE, id3SizeAt, syncsafeAt } from './reader.js';

const FRAME_HEADER_SIZE = 10;
/** A picture's type and description come before it, and nearly always fit in this. */
const USUAL_DESCRIPTION = 512;
const LONGEST_STEP = 64 * 1024;
const JPEG_SIGNATURE = '\xff\xd8\xff';
const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

/** The APIC frames of a leading ID3v2.3 or 2.4 tag, where no flag says that their bytes were changed. */
export function* findId3Pictures(head: Uint8Array): Parser<ByteRange[]> {
  const pictures: ByteRange[] = [];
  const [version, flags] = [head[3], head[5]];
  const end = version >= 3 && flags === 0 ? id3SizeAt(head, 0) : 0;
  for (let at = ID3_HEADER_SIZE; at < end; ) {
    spend(COST.record);
    const header = yield { offset: at, length: FRAME_HEADER_SIZE };
    const frame = { offset: at + FRAME_HEADER_SIZE, length: (version === 4 ? syncsafeAt : u32be)(header, 4) };
    at = frame.offset + frame.length;
    if (header[0] === 0 || at > end) break;
    if (hasText(header, 0, 'APIC') && header[9] === 0) append(pictures, frame);
  }
  return pictures;
}

/** Each range holds a description and then a picture. Undefined where no damage is found. */
export function* checkCoverArt(pictures: readonly ByteRange[], wants: Wants): Parser<Integrity | undefined> {
  if (wants.integrity !== 'deep') return undefined;
  const checksumsOnly: Wants = { ...wants, integrity: 'structure' };
  for (const { offset, length } of pictures) {
    const start = yield* findPng({ offset, length });
    if (start === -1) continue;
    const { integrity } = yield* inSlice(offset + start, length - start, (part) => inspectPng(part, checksumsOnly));
    if (integrity.status === 'corrupt') return corrupt('its cover art is damaged', offset + start);
  }
  return undefined;
}

/** Where in the range a PNG starts, or -1. The search ends at a JPEG, whose own segments may hold a PNG. */
function* findPng({ offset, length }: ByteRange): Parser<number> {
  for (let at = 0, step = USUAL_DESCRIPTION; at < length; at += step, step = LONGEST_STEP) {
    const piece = yield { offset: offset + at, length: Math.min(length - at, step + PNG_SIGNATURE.length - 1) };
    if (piece.length === 0) break;
    spend(COST.scannedByte * piece.length);
    const [png, jpeg] = [findText(piece, PNG_SIGNATURE), findText(piece, JPEG_SIGNATURE)];
    if (jpeg !== -1 && (png === -1 || jpeg < png)) break;
    if (png !== -1) return at + png;
  }
  return -1;
}
