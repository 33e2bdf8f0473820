// ISO/IEC 14496-12, sections 4.2 and 4.3
import { hasText, latin1, u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { NO_BYTES } from '../../io/views.js';
import { ByteWindow } from '../../io/window.js';

const LONGEST_HEADER = 16;
/** Small boxes come in rows, and one read serves many of their headers. */
const HEADERS_SPAN = 1024;
const MAX_BOXES = 1000;
const MAX_MOVIE_BOXES = 128;

export const PICTURE_HANDLERS: readonly string[] = ['vide', 'pict', 'auxv'];

export interface Box {
  readonly type: string;
  readonly start: number;
  /** Where its content begins. */
  readonly body: number;
  /** As stated, so perhaps past the end of what holds it. */
  readonly end: number;
}

/** The box whose header is at `at` in `bytes`, which stands at `start` in the file. Undefined if it is no header. */
export function boxAt(bytes: Uint8Array, at: number, start: number, parentEnd: number): Box | undefined {
  const stated = u32be(bytes, at);
  const header = stated === 1 ? 16 : 8;
  const size = stated === 1 ? u64be(bytes, at + 8) : stated === 0 ? parentEnd - start : stated;
  if (at + header > bytes.length || size < header) return undefined;
  const type = String.fromCharCode(bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7]);
  return { type, start, body: start + header, end: start + size };
}

/** The boxes in a range of the file, as far as they can be read. */
export function* readBoxes(start: number, end: number): Parser<Box[]> {
  const boxes: Box[] = [];
  const window = new ByteWindow(HEADERS_SPAN);
  for (let offset = start; offset + 8 <= end && boxes.length < MAX_BOXES; ) {
    if (!window.has(offset, LONGEST_HEADER)) yield* window.load(offset, LONGEST_HEADER);
    const box = boxAt(window.bytes, offset - window.start, offset, end);
    if (!box) break;
    boxes.push(box);
    offset = box.end;
  }
  return boxes;
}

/** The first box down a path of types. */
export function* findBox(within: Pick<Box, 'body' | 'end'>, ...path: string[]): Parser<Box | undefined> {
  const window = new ByteWindow(HEADERS_SPAN);
  let { body: offset, end } = within;
  for (let depth = 0, left = MAX_BOXES; offset + 8 <= end && left > 0; left--) {
    if (!window.has(offset, LONGEST_HEADER)) yield* window.load(offset, LONGEST_HEADER);
    const box = boxAt(window.bytes, offset - window.start, offset, end);
    if (!box) break;
    if (box.type !== path[depth]) offset = box.end;
    else if (++depth === path.length) return box;
    else ({ body: offset, end } = box);
  }
  return undefined;
}

/** The first bytes of the content of the box down a path, or none. */
function* readContent(within: Box, length: number, ...path: string[]): Parser<Uint8Array> {
  const box = yield* findBox(within, ...path);
  return box ? yield { offset: box.body, length: Math.min(length, box.end - box.body) } : NO_BYTES;
}

/** What a track holds, such as `vide` or `soun`. */
function* readHandler(track: Box): Parser<string> {
  return latin1(yield* readContent(track, 12, 'mdia', 'hdlr'), 8);
}

/** The first track whose handler is one of these, such as `vide`. */
export function* findTrack(movie: Box, ...handlers: string[]): Parser<Box | undefined> {
  const tracks = (yield* readBoxes(movie.body, movie.end)).filter(({ type }) => type === 'trak');
  for (const track of tracks.slice(0, 32)) if (handlers.includes(yield* readHandler(track))) return track;
  return undefined;
}

/** The ids of the tracks that hold this track's chapters. */
export function* readChapterIds(track: Box): Parser<number[]> {
  const ids = yield* readContent(track, 64, 'tref', 'chap');
  return Array.from({ length: ids.length >> 2 }, (_unused, index) => u32be(ids, index * 4));
}

/** The id in the content of a `tkhd` box, which follows two times of 4 or of 8 bytes. */
export const trackIdIn = (header: Uint8Array): number => u32be(header, header[0] === 1 ? 20 : 12);

/** Audiobooks and podcasts keep the picture of each chapter in a video track, which players do not play as one. */
export function* isChapterArt(track: Box, chapterIds: readonly number[]): Parser<boolean> {
  if (chapterIds.length === 0 || !chapterIds.includes(trackIdIn(yield* readContent(track, 24, 'tkhd')))) return false;
  return ['jpeg', 'png '].includes(latin1(yield* readContent(track, 16, 'mdia', 'minf', 'stbl', 'stsd'), 12));
}

/** A list of tracks that cannot be read to its end may hide a picture, and counts as `'video'`. */
type Content = 'sound' | 'video' | 'neither';

function* readContentKind(subject: Subject): Parser<Content> {
  // The size is not asked for, so that tracks at the start of a stream give a final answer.
  const movie = yield* findBox({ body: 0, end: Number.POSITIVE_INFINITY }, 'moov');
  if (!movie) return 'neither';
  const end = Number.isFinite(movie.end) ? movie.end : subject.size;
  const chapterIds: number[] = [];
  let [hasSound, isSure] = [false, true];
  for (let offset = movie.body, left = MAX_MOVIE_BOXES; offset + 8 <= end; left--) {
    const header = yield { offset, length: LONGEST_HEADER };
    if (header.length < 8) return 'neither';
    const box = boxAt(header, 0, offset, end);
    if (!box || left === 0) return 'video';
    offset = box.end;
    if (box.type !== 'trak') continue;
    const handler = yield* readHandler(box);
    if (PICTURE_HANDLERS.includes(handler) && !(yield* isChapterArt(box, chapterIds))) return 'video';
    if (handler === '') isSure = false;
    if (handler !== 'soun') continue;
    hasSound = true;
    chapterIds.push(...(yield* readChapterIds(box)));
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
  const end = Math.min(u32be(head, 0), head.length, 256);
  for (let at = 16; at < end && (kind === undefined || kind === 'heif'); at += 4) {
    const compatible = kindAt(head, at);
    if (kind === undefined || compatible === 'avif' || compatible === 'heic') kind = compatible;
  }
  return kind ?? 'mp4';
}

/** A test for a file whose brands make it one of these kinds. */
export function branded(...kinds: BrandKind[]): (head: Uint8Array, subject: Subject) => boolean {
  return (_head, subject) => kinds.includes(subject.memo(readBrandKind));
}
