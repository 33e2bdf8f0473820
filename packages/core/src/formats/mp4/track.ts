// ISO/IEC 14496-12, sections 8.2 to 8.6

import { latin1, u32be, u64be } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { type Box, readBody, readBoxes, readStart } from '../isobmff/boxes.js';
import { PICTURE_HANDLERS, trackIdIn } from '../isobmff/reader.js';
import { type Presentation, readSoundEntry, readVisualEntry, type SampleEntry } from './sample-entry.js';

/** Boxes by their type, the first of each. */
export type Boxes = ReadonlyMap<string, Box>;

export interface MovieTrack {
  readonly id: number;
  readonly box: Box;
  /** Ticks a second. */
  readonly timescale: number;
  /** Only for sound and picture. */
  readonly entry: SampleEntry | undefined;
  readonly edits: Box | undefined;
  readonly hasReferences: boolean;
  /** The boxes of its `stbl`. */
  readonly tables: Boxes;
}

/** A box that overruns its parent is taken to end with it. */
export const clampToParent = (parent: Box, box: Box): Box => (box.end > parent.end ? { ...box, end: parent.end } : box);

export function* readChildren(parent: Box | undefined): Parser<Boxes> {
  const children = new BudgetedMap<string, Box>();
  if (!parent) return children;
  for (const box of yield* readBoxes(parent.body, parent.end)) {
    if (!children.has(box.type)) children.set(box.type, clampToParent(parent, box));
  }
  return children;
}

const FIXED_ONE = 0x1_0000;
const UNKNOWN_TICKS = 0xffff_ffff;

/** The content of an `mvhd` or an `mdhd` box. An unknown duration is given as zero. */
export function timesIn(header: Uint8Array): { timescale: number; ticks: number } {
  const isWide = header[0] === 1;
  const ticks = isWide ? u64be(header, 24) : u32be(header, 16);
  const isUnknown = ticks === UNKNOWN_TICKS || ticks > Number.MAX_SAFE_INTEGER;
  return { timescale: u32be(header, isWide ? 20 : 12), ticks: isUnknown ? 0 : ticks };
}

/** Whether the matrix at `at` is nearer to a quarter turn than to none or a half. */
export const turnsAt = (header: Uint8Array, at: number): boolean =>
  Math.abs(u32be(header, at + 4) | 0) > Math.abs(u32be(header, at) | 0);

function presentationIn(header: Uint8Array, isMovieTurned: boolean): Presentation {
  const matrixAt = header[0] === 1 ? 52 : 40;
  return {
    width: u32be(header, matrixAt + 36) / FIXED_ONE,
    height: u32be(header, matrixAt + 40) / FIXED_ONE,
    isTurned: turnsAt(header, matrixAt) !== isMovieTurned,
  };
}

export function* readTrack(box: Box, isMovieTurned: boolean): Parser<MovieTrack> {
  const own = yield* readChildren(box);
  const header = yield* readStart(own.get('tkhd'), 96);
  const media = yield* readChildren(own.get('mdia'));
  const { timescale } = timesIn(yield* readStart(media.get('mdhd'), 32));
  const handler = latin1(yield* readStart(media.get('hdlr'), 12), 8);
  const tables = yield* readChildren((yield* readChildren(media.get('minf'))).get('stbl'));

  const stsd = tables.get('stsd');
  const descriptions = stsd ? yield* readBody(stsd) : NO_BYTES;
  const first = descriptions.subarray(8, 8 + u32be(descriptions, 8));
  let entry: SampleEntry | undefined;
  if (handler === 'soun') entry = readSoundEntry(first, descriptions[0] > 0);
  if (PICTURE_HANDLERS.includes(handler)) entry = readVisualEntry(first, presentationIn(header, isMovieTurned));
  // Samples of a further entry may be laid out otherwise.
  if (entry?.units && u32be(descriptions, 4) > 1) entry = { track: entry.track };
  const id = trackIdIn(header);
  return { id, box, timescale, entry, edits: own.get('edts'), hasReferences: own.has('tref'), tables };
}
