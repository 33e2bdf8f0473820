// ISO/IEC 14496-12, sections 4.3 and 8.3

import { noteTooComplex } from '../../io/budget.js';
import { hasText, latin1, u16be, u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { type Box, BoxReader, findBox, LONGEST_BOX_HEADER, readStart } from './boxes.js';

/** Detection has no budget, and reads each of these by itself. */
const MAX_MOVIE_BOXES = 4096;
const MAX_CHAPTER_TRACKS = 256;

export const PICTURE_HANDLERS: readonly string[] = ['vide', 'pict', 'auxv'];

/** The length of a visual sample entry's own fields. */
export const VISUAL_FIELDS = 86;
const DEPTHS = [1, 2, 4, 8, 16, 24, 32, 33, 34, 36, 40];

/** Whether a sample entry has the fields of a picture. FFmpeg plays such a track under nearly any handler. */
export function isVisualEntry(entry: Uint8Array): boolean {
  const isLongEnough = Math.min(entry.length, u32be(entry, 0)) >= VISUAL_FIELDS;
  return isLongEnough && u16be(entry, 32) > 0 && u16be(entry, 34) > 0 && DEPTHS.includes(u16be(entry, 82));
}

function* showsPicture(track: Box, handler: string): Parser<boolean> {
  if (handler === 'soun' || PICTURE_HANDLERS.includes(handler)) return handler !== 'soun';
  const descriptions = yield* findBox(track, 'mdia', 'minf', 'stbl', 'stsd');
  return isVisualEntry((yield* readStart(descriptions, 8 + VISUAL_FIELDS)).subarray(8));
}

/** Adds the ids of the tracks that hold this track's chapters. */
export function* readChapterIds(track: Box, found: Set<number>): Parser<void> {
  const ids = yield* readStart(yield* findBox(track, 'tref', 'chap'), 4 * (MAX_CHAPTER_TRACKS + 1));
  if (ids.length > 4 * MAX_CHAPTER_TRACKS) noteTooComplex('it names too many tracks of chapters');
  for (let at = 0; at + 4 <= ids.length; at += 4) {
    if (found.size < MAX_CHAPTER_TRACKS) found.add(u32be(ids, at));
    else noteTooComplex('it names too many tracks of chapters');
  }
}

/** The id in the content of a `tkhd` box, which follows two times of 4 or of 8 bytes. */
export const trackIdIn = (header: Uint8Array): number => u32be(header, header[0] === 1 ? 20 : 12);

/** Audiobooks and podcasts keep the picture of each chapter in a video track, which players do not play as one. */
export function* isChapterArt(track: Box, chapterIds: ReadonlySet<number>): Parser<boolean> {
  if (chapterIds.size === 0) return false;
  if (!chapterIds.has(trackIdIn(yield* readStart(yield* findBox(track, 'tkhd'), 24)))) return false;
  const descriptions = yield* findBox(track, 'mdia', 'minf', 'stbl', 'stsd');
  return ['jpeg', 'png '].includes(latin1(yield* readStart(descriptions, 16), 12));
}

/** A list of tracks that cannot be read to its end may hide a picture, and counts as `'video'`. */
type Content = 'sound' | 'video' | 'neither';

function* readContentKind(subject: Subject): Parser<Content> {
  // The size is not asked for, so that tracks at the start of a stream give a final answer.
  const movie = yield* findBox({ body: 0, end: Number.POSITIVE_INFINITY }, 'moov');
  if (!movie) return 'neither';
  const end = Number.isFinite(movie.end) ? movie.end : subject.size;
  const chapterIds = new Set<number>();
  let [hasSound, isSure] = [false, true];
  const boxes = new BoxReader(movie.body, end, LONGEST_BOX_HEADER);
  for (let left = MAX_MOVIE_BOXES; boxes.hasMore; left--) {
    const box = yield* boxes.read();
    if (boxes.bytes.length < 8) return 'neither';
    if (left === 0) noteTooComplex('its moov box holds too many boxes');
    if (!box || left === 0) return 'video';
    if (box.type !== 'trak') continue;
    const handler = latin1(yield* readStart(yield* findBox(box, 'mdia', 'hdlr'), 12), 8);
    if ((yield* showsPicture(box, handler)) && !(yield* isChapterArt(box, chapterIds))) return 'video';
    if (handler === '') isSure = false;
    if (handler !== 'soun') continue;
    hasSound = true;
    yield* readChapterIds(box, chapterIds);
  }
  return hasSound && isSure ? 'sound' : 'neither';
}

/** A probe for a file with a sound track and no moving picture, wherever its `moov` box is. */
export const hasOnlySound: (subject: Subject) => Parser<boolean> = /* @__PURE__ */ asking(
  readContentKind,
  (content) => content === 'sound',
);

export function* hasNoVideo(subject: Subject): Parser<boolean> {
  if (!['mp4', '3gp', '3g2', 'mov'].includes(subject.memo(readBrandKind))) return false;
  return (yield* subject.shared(readContentKind)) !== 'video';
}

/** What a file's brands make it. */
export type BrandKind = keyof typeof BRANDS;

/** A brand may be given by its first letters. */
const BRANDS = {
  mp4: ['iso', 'mp4', 'avc1', 'dash', 'MSNV', 'XAVC', 'mmp4'],
  mov: ['qt'],
  m4v: ['M4V'],
  m4a: ['M4A'],
  m4b: ['M4B'],
  m4p: ['M4P'],
  f4v: ['F4V', 'f4v'],
  f4p: ['F4P'],
  f4a: ['F4A'],
  f4b: ['F4B'],
  '3g2': ['3g2', 'KDDI'],
  '3gp': ['3g'],
  cr3: ['crx'],
  avif: ['avif', 'avis'],
  heic: ['hei', 'hev'],
  heif: ['mif', 'msf1'],
} as const;

const BRAND_LIST = /* @__PURE__ */ Object.entries(BRANDS).flatMap(([kind, brands]) =>
  brands.map((brand) => ({ brand, kind: kind as BrandKind })),
);

function kindAt(head: Uint8Array, at: number): BrandKind | undefined {
  for (const { brand, kind } of BRAND_LIST) if (hasText(head, at, brand)) return kind;
  return undefined;
}

function readBrandKind({ head }: Subject): BrandKind {
  // QuickTime is older than the `ftyp` box.
  if (!hasText(head, 4, 'ftyp')) return 'mov';
  let kind = kindAt(head, 8);
  // A vendor's brand, or the general one for images, leaves the answer to the compatible brands.
  const end = Math.min(u32be(head, 0), head.length);
  // A file with a `mini` box has the brand of its codec in place of a minor version.
  for (let at = hasText(head, 8, 'mif3') ? 12 : 16; at < end && (kind === undefined || kind === 'heif'); at += 4) {
    const compatible = kindAt(head, at);
    if (kind === undefined || compatible === 'avif' || compatible === 'heic') kind = compatible;
  }
  return kind ?? 'mp4';
}

/** A test for a file whose brands make it one of these kinds. */
export function branded(...kinds: BrandKind[]): (head: Uint8Array, subject: Subject) => boolean {
  return (_head, subject) => kinds.includes(subject.memo(readBrandKind));
}
