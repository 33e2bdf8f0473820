// Sound that is only a run of frames: MPEG audio (ISO/IEC 11172-3), and AAC in ADTS or LOAS (ISO/IEC 14496-3)

import { findText, hasText, latin1, u16be, u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { id3SizeAt, readUntagged } from '../id3/reader.js';
import { ID3V1_SIZE } from '../id3/tags.js';
import { notText, wideCharsetOf } from '../text/charset.js';

/** By ffprobe's names. */
export type FrameCodec = 'mp1' | 'mp2' | 'mp3' | 'aac' | 'aac_latm';

/** Where the sound of such a file begins. */
export interface FirstFrame {
  readonly codec: FrameCodec;
  readonly offset: number;
}

/** Enough to tell the length of any of these frames. */
const FRAME_HEADER_SIZE = 6;
export const FRAMES_TO_BE_SURE = 4;
/** For more junk than the end of one frame, and for LOAS, whose headers hold little to check. */
const FRAMES_BEHIND_JUNK = 12;
const LONGEST_MP3_FRAME = 1441;
/** The files of an ISO 9660 image begin past this, and are not the image's own sound. */
const MAX_JUNK = 32 * 1024;
const MAX_JUNK_AFTER_TAG = 128 * 1024;
/** Read past the junk, for the frames that confirm the first. */
const LOOK_AHEAD = 12 * 1024;
const LOAS_SYNC = 0x56;

/** By the two bits that MPEG audio calls the layer. */
const CODECS = ['aac', 'mp3', 'mp2', 'mp1'] as const;
const MPEG_1 = 3;
const SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By version: MPEG-2.5, reserved, MPEG-2 and MPEG-1. */
const RATE_DIVISORS = [4, Number.NaN, 2, 1];
const AAC_RATE_COUNT = 13;

/** In units of 8 kbit/s: MPEG-1 layers 1, 2 and 3; then MPEG-2 layer 1, and its layers 2 and 3. */
const BIT_RATES = [
  [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56],
  [4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48],
  [4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40],
  [4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32],
  [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20],
];

/** What programs, archives and pages hold. Frames behind one of them are embedded in it, or are there to pass it off as sound. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are binary signatures
const NOT_JUNK = /^(?:MZ|#!)|PK\x03\x04|Rar!\x1a|7z\xbc\xaf|\x7fELF|PE\0\0|%PDF-|<(?:\?php|script|html|svg)\b/i;

/** The codec whose sync word stands at `at`. */
export function syncAt(bytes: Uint8Array, at: number): FrameCodec | undefined {
  if (at + FRAME_HEADER_SIZE > bytes.length || bytes[at + 1] < 0xe0) return undefined;
  if (bytes[at] === 0xff) return CODECS[(bytes[at + 1] >> 1) & 3];
  return bytes[at] === LOAS_SYNC ? 'aac_latm' : undefined;
}

export function mpegSampleRateAt(bytes: Uint8Array, at: number): number {
  return SAMPLE_RATES[(bytes[at + 2] >> 2) & 3] / RATE_DIVISORS[(bytes[at + 1] >> 3) & 3];
}

export function mpegSamplesAt(bytes: Uint8Array, at: number, codec: FrameCodec): number {
  if (codec === 'mp1') return 384;
  return codec === 'mp3' && ((bytes[at + 1] >> 3) & 3) !== MPEG_1 ? 576 : 1152;
}

/** The length of the frame at `at`, or 0 where there is no valid header of this codec. */
export function frameLengthAt(bytes: Uint8Array, at: number, codec: FrameCodec): number {
  if (syncAt(bytes, at) !== codec) return 0;
  if (codec === 'aac_latm') return (u16be(bytes, at + 1) & 0x1fff) + 3;
  const version = (bytes[at + 1] >> 3) & 3;
  const third = bytes[at + 2];
  if (codec === 'aac') {
    const length = (u32be(bytes, at + 2) >> 5) & 0x1fff;
    return version >= 2 && ((third >> 2) & 15) < AAC_RATE_COUNT && length > FRAME_HEADER_SIZE ? length : 0;
  }
  const layer = 4 - ((bytes[at + 1] >> 1) & 3);
  const byteRate = BIT_RATES[version === MPEG_1 ? layer - 1 : Math.min(layer + 2, 4)][(third >> 4) - 1] * 1000;
  const slotSize = layer === 1 ? 4 : 1;
  const slots = (mpegSamplesAt(bytes, at, codec) * byteRate) / mpegSampleRateAt(bytes, at) / slotSize;
  // A reserved version or rate has made this NaN.
  return (Math.floor(slots) + ((third >> 1) & 1)) * slotSize || 0;
}

const endsRun = (bytes: Uint8Array, at: number): boolean =>
  at + FRAME_HEADER_SIZE > bytes.length || hasText(bytes, at, 'TAG') || id3SizeAt(bytes, at) > 0;

/**
 * Eleven set bits are common in any data, so the frames that follow have to be where the first says: `wanted` of
 * them, or `least` where a tag or the end of the bytes comes first.
 */
export function runAt(bytes: Uint8Array, start: number, wanted: number, least = wanted): FrameCodec | undefined {
  const codec = syncAt(bytes, start);
  for (let at = start, count = 0; codec && count < wanted; count++) {
    if (count >= least && endsRun(bytes, at)) break;
    const length = frameLengthAt(bytes, at, codec);
    if (length === 0) return undefined;
    at += length;
  }
  return codec;
}

/** The first run that begins with this byte in the first `maxJunk` bytes. Past `near`, it has to be a longer one. */
function findRun(bytes: Uint8Array, sync: number, maxJunk: number, near: number): FirstFrame | undefined {
  const junk = bytes.subarray(0, maxJunk);
  for (let at = junk.indexOf(sync, 1); at !== -1; at = junk.indexOf(sync, at + 1)) {
    const codec = runAt(bytes, at, at < near ? FRAMES_TO_BE_SURE : FRAMES_BEHIND_JUNK, FRAMES_TO_BE_SURE);
    // Pixels of one colour repeat as regularly as frames do.
    if (codec && u32be(bytes, at) !== u32be(bytes, at + 12)) return { codec, offset: at };
  }
  return undefined;
}

/** A clip too short for a sure run shows itself by frames that end just where the file, or its last tag, does. */
function findShortClip(bytes: Uint8Array): FirstFrame | undefined {
  const end = hasText(bytes, bytes.length - ID3V1_SIZE, 'TAG') ? bytes.length - ID3V1_SIZE : bytes.length;
  for (
    let start = bytes.indexOf(0xff, Math.max(0, end - LOOK_AHEAD));
    start !== -1;
    start = bytes.indexOf(0xff, start + 1)
  ) {
    const codec = syncAt(bytes, start);
    let at = start;
    for (let count = 0; codec && count < FRAMES_TO_BE_SURE && at < end; count++) at += frameLengthAt(bytes, at, codec);
    if (codec && at === end) return { codec, offset: start };
  }
  return undefined;
}

/** Taggers leave rubbish after a tag, and recorders begin in the middle of a frame. */
function* findBehindJunk(offset: number, maxJunk: number): Parser<FirstFrame | undefined> {
  const bytes = yield { offset, length: maxJunk + LOOK_AHEAD };
  const near = offset > 0 ? maxJunk : LONGEST_MP3_FRAME;
  const isShortAndTagged = offset > 0 && bytes.length < maxJunk + LOOK_AHEAD;
  const run =
    findRun(bytes, 0xff, maxJunk, near) ??
    findRun(bytes, LOAS_SYNC, LONGEST_MP3_FRAME, 0) ??
    (isShortAndTagged ? findShortClip(bytes) : undefined);
  if (run) {
    const opening = bytes.subarray(0, near);
    const isBehindText = run.offset >= near && !notText(opening) && opening.includes(0x0a);
    const isJunk = !isBehindText && !NOT_JUNK.test(latin1(bytes, 0, run.offset));
    return isJunk ? { codec: run.codec, offset: offset + run.offset } : undefined;
  }
  // The junk may stand in front of a tag that is longer than the search.
  const tag = findText(bytes.subarray(0, LOOK_AHEAD), 'ID3');
  const tagEnd = tag + id3SizeAt(bytes, tag);
  if (tagEnd === tag || NOT_JUNK.test(latin1(bytes, 0, tag))) return undefined;
  const codec = runAt(yield { offset: offset + tagEnd, length: LOOK_AHEAD }, 0, FRAMES_TO_BE_SURE);
  return codec && { codec, offset: offset + tagEnd };
}

export function* readFirstFrame(subject: Subject): Parser<FirstFrame | null> {
  const { head } = subject;
  if (!notText(head)) return null;
  // FF FE is both a frame header and the mark of UTF-16 text.
  if (head[0] === 0xff && head[1] === 0xfe && !runAt(head, 0, FRAMES_TO_BE_SURE)) return null;
  const { offset, head: first } = yield* subject.shared(readUntagged);
  if (hasText(first, 0, 'ADIF')) return { codec: 'aac', offset };
  const sync = syncAt(first, 0);
  // Any length is valid in LOAS, so one header of it proves nothing.
  const least = sync === 'aac_latm' ? 3 : 1;
  const codec = sync && runAt(yield { offset, length: LOOK_AHEAD }, 0, FRAMES_TO_BE_SURE, least);
  if (codec) return { codec, offset };
  const maxJunk = offset > 0 ? MAX_JUNK_AFTER_TAG : wideCharsetOf(head) ? LONGEST_MP3_FRAME : MAX_JUNK;
  const found = yield* findBehindJunk(offset, maxJunk);
  // A tag alone is an MP3 that was cut; a tag in front of something else is not.
  return found ?? (offset > 0 && (first.length === 0 || first[0] === 0xff) ? { codec: 'mp3', offset } : null);
}

/** A probe for frames of one of these codecs, behind any ID3 tags or junk. */
export function hasFrames(...codecs: FrameCodec[]): (subject: Subject) => Parser<boolean> {
  return asking(readFirstFrame, (first) => first !== null && codecs.includes(first.codec));
}
