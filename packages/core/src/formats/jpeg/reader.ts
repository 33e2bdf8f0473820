// ITU-T T.81, annex B, and T.87, annex C
import { COST, spend } from '../../io/budget.js';
import { u16be } from '../../io/bytes.js';
import { asBuffer } from '../../io/native.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import type { ByteWindow } from '../../io/window.js';

export const Marker = {
  SOF_BASELINE: 0xc0,
  SOF_PROGRESSIVE: 0xc2,
  DHT: 0xc4,
  RST0: 0xd0,
  SOI: 0xd8,
  EOI: 0xd9,
  SOS: 0xda,
  DQT: 0xdb,
  DRI: 0xdd,
  APP0: 0xe0,
  APP1: 0xe1,
  APP2: 0xe2,
  APP13: 0xed,
  APP14: 0xee,
  SOF_JPEG_LS: 0xf7,
} as const;

/** After FF, 0 is a stuffed byte and 1 means nothing. */
const LOWEST_MARKER = 2;
/** JPEG-LS stuffs a bit and not a byte, so any byte below this belongs to the coded data. */
export const LOWEST_JPEG_LS_MARKER = 0x80;

export interface Segment {
  readonly marker: number;
  readonly offset: number;
  /** What follows its length. */
  readonly body: Uint8Array;
  readonly end: number;
}

const isRestart = (marker: number): boolean => (marker & 0xf8) === Marker.RST0;

export const isFrameStart = (marker: number): boolean =>
  (marker & 0xf0) === 0xc0 && marker !== Marker.DHT && marker !== 0xc8 && marker !== 0xcc;

/** Another FF is fill, and a restart belongs to the coded data. */
const isMarker = (next: number, lowest: number): boolean => next >= lowest && next !== 0xff && !isRestart(next);

/** Whether the window shows that a segment begins at `offset`. */
export function isMarkerAt(window: ByteWindow, offset: number): boolean {
  const { bytes, start } = window;
  return (
    window.has(offset, 2) && bytes[offset - start] === 0xff && isMarker(bytes[offset - start + 1], Marker.SOF_BASELINE)
  );
}

/**
 * The next segment from `from` on, past coded data or stray bytes; undefined when the file ends first. Segments are
 * passed over by their length, so the end marker of a thumbnail inside one is never seen.
 */
export function* nextSegment(window: ByteWindow, from: number, lowest = LOWEST_MARKER): Parser<Segment | undefined> {
  const offset = isMarkerAt(window, from) ? from : yield* findMarker(window, from, lowest);
  if (offset === -1) return undefined;
  const whole = segmentIn(window, offset);
  if (whole) return whole;
  if (!window.has(offset, 4)) yield* window.load(offset, 4);
  const length = lengthAt(window, offset);
  if (!window.has(offset, length)) yield* window.load(offset, length);
  return segmentIn(window, offset);
}

/** The segment that begins right at `offset`, if the window holds all of it. Most do, and need no generator. */
export function segmentAt(window: ByteWindow, offset: number): Segment | undefined {
  return isMarkerAt(window, offset) ? segmentIn(window, offset) : undefined;
}

function segmentIn(window: ByteWindow, offset: number): Segment | undefined {
  const at = offset - window.start;
  const marker = window.bytes[at + 1];
  const hasBody = marker !== Marker.EOI && !isMisplaced(marker);
  const length = hasBody ? lengthAt(window, offset) : 2;
  if (!window.has(offset, length)) return undefined;
  spend(2 * COST.record);
  const body = hasBody ? window.bytes.subarray(at + 4, at + length) : NO_BYTES;
  return { marker, offset, body, end: offset + length };
}

/** With its marker. */
const lengthAt = ({ bytes, start }: ByteWindow, offset: number): number =>
  Math.max(4, 2 + u16be(bytes, offset - start + 2));

/** A reserved marker, or a second start of the image. */
export const isMisplaced = (marker: number): boolean => marker < Marker.SOF_BASELINE || marker === Marker.SOI;

function* findMarker(window: ByteWindow, from: number, lowest: number): Parser<number> {
  for (let offset = from; window.has(offset, 2) || (yield* window.load(offset, 2)); ) {
    const at = markerIn(window.bytes, offset - window.start, lowest);
    if (at !== -1) return window.start + at;
    offset = window.start + window.bytes.length - 1;
  }
  return -1;
}

/** This search is nearly all that a structure check of a photo costs. */
function markerIn(view: Uint8Array, from: number, lowest: number): number {
  const bytes = asBuffer(view) ?? view;
  const last = bytes.length - 1;
  let at = bytes.indexOf(0xff, from);
  let searches = 0;
  for (; at !== -1 && at < last && !isMarker(bytes[at + 1], lowest); searches++) at = bytes.indexOf(0xff, at + 1);
  spend(COST.scannedByte * searches);
  return at === last ? -1 : at;
}
