// ISO/IEC 14496-12, sections 4.2 and 4.3
import { hasText, latin1, u32be, u64be } from '../../bytes/read.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';

const MAX_BOXES = 1000;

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
  return { type: latin1(bytes, at + 4, at + 8), start, body: start + header, end: start + size };
}

/** The boxes in a range of the file, as far as they can be read. */
export function* readBoxes(start: number, end: number): Parser<Box[]> {
  const boxes: Box[] = [];
  for (let offset = start; offset + 8 <= end && boxes.length < MAX_BOXES; ) {
    const box = boxAt(yield { offset, length: 16 }, 0, offset, end);
    if (!box) break;
    boxes.push(box);
    offset = box.end;
  }
  return boxes;
}

/** The first box down a path of types. */
export function* findBox(within: Pick<Box, 'body' | 'end'>, ...path: string[]): Parser<Box | undefined> {
  const box = (yield* readBoxes(within.body, within.end)).find(({ type }) => type === path[0]);
  return box && path.length > 1 ? yield* findBox(box, ...path.slice(1)) : box;
}

/** The first track whose handler is one of these, such as `vide`. */
export function* findTrack(movie: Box, ...handlers: string[]): Parser<Box | undefined> {
  const tracks = (yield* readBoxes(movie.body, movie.end)).filter(({ type }) => type === 'trak');
  for (const track of tracks.slice(0, 32)) {
    const handler = yield* findBox(track, 'mdia', 'hdlr');
    if (handler && handlers.includes(latin1(yield { offset: handler.body + 8, length: 4 }))) return track;
  }
  return undefined;
}

export function* hasNoVideo(subject: Subject): Parser<boolean> {
  if (!['mp4', '3gp', '3g2', 'mov'].includes(subject.memo(readBrandKind))) return false;
  const movie = yield* findBox({ body: 0, end: subject.size }, 'moov');
  return !movie || !(yield* findTrack(movie, 'vide'));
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
