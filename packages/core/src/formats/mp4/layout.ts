// FFmpeg takes a box at any depth of a movie, and gives it to the track that began last. So does this.
import { ITEM_SIZE, tooComplex } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { type Box, BoxReader, FULL_BOX, readStart } from '../isobmff/boxes.js';

const MAX_TRACKS = 256;
const MAX_DEPTH = 16;
const ENTERED = /^(?:trak|mdia|minf|stbl|edts|dinf|udta|tref|mvex|meta|ilst|wave|sinf|schi|moof|traf)$/;
/** Players differ in which they take of two. */
const ONE_A_TRACK = /^(?:mdhd|st(?:sd|ts|sc|sz|z2|co|ss)|co64)$/;
const FIRST_COUNTS = /^(?:tkhd|edts|tref)$/;
/** Players act on these here too, though they belong elsewhere. */
const MISPLACED = /^(?:cmov|trun|avcC|hvcC|av1C|glbl|esds)$/;

export interface TrackBoxes {
  readonly box: Box;
  /** The first of each type that is read. */
  readonly boxes: Map<string, Box>;
  readonly handlers: Box[];
}

export interface MovieLayout {
  header: Box | undefined;
  readonly tracks: TrackBoxes[];
  /** The `trex` boxes. */
  readonly defaults: Box[];
  /** Whether players could find different samples in it. */
  isAmbiguous: boolean;
}

/** A box that overruns its parent is taken to end with it. */
export const clampToParent = (parent: Box, box: Box): Box => (box.end > parent.end ? { ...box, end: parent.end } : box);

export function* readLayout(moov: Box): Parser<MovieLayout> {
  const layout: MovieLayout = { header: undefined, tracks: [], defaults: [], isAmbiguous: false };
  yield* readChildren(moov, layout, 0);
  return layout;
}

function* readChildren(parent: Box, layout: MovieLayout, depth: number): Parser<void> {
  if (depth > MAX_DEPTH) tooComplex('its boxes are nested too deeply');
  // Only QuickTime's `meta` box has no version.
  const isFull = parent.type === 'meta' && !hasText(yield* readStart(parent, 8), 4, 'hdlr');
  for (const boxes = new BoxReader(parent.body + (isFull ? FULL_BOX : 0), parent.end); boxes.hasMore; ) {
    const stated = boxes.next() ?? (yield* boxes.read());
    if (!stated) return;
    const box = clampToParent(parent, stated);
    place(box, layout);
    if (ENTERED.test(box.type)) yield* readChildren(box, layout, depth + 1);
  }
}

function place(box: Box, layout: MovieLayout): void {
  const { type } = box;
  const { tracks } = layout;
  if (type === 'trak' && tracks.push({ box, boxes: new Map(), handlers: [] }) > MAX_TRACKS) {
    tooComplex('it has too many tracks');
  }
  if (type === 'mvhd') layout.header ??= box;
  if (type === 'trex') append(layout.defaults, box, 2 * ITEM_SIZE);
  if (MISPLACED.test(type)) layout.isAmbiguous = true;
  const track = tracks.at(-1);
  if (!track) return;
  if (type === 'hdlr') append(track.handlers, box, 2 * ITEM_SIZE);
  const isUnique = ONE_A_TRACK.test(type);
  const key = type === 'co64' ? 'stco' : type === 'stz2' ? 'stsz' : type;
  if (track.boxes.has(key)) layout.isAmbiguous ||= isUnique;
  else if (isUnique || FIRST_COUNTS.test(type)) track.boxes.set(key, box);
}
