// ISO/IEC 14496-12, sections 8.2 to 8.7

import { COST, spend, tooComplex } from '../../io/budget.js';
import type { ByteRange } from '../../io/parser.js';
import { bigEndian, joined, type Part } from '../../io/write.js';
import { bodyAt, boxesIn, FULL_BOX, type LoadedBox } from '../isobmff/boxes.js';
import { bearsOnDisplay, boxOf, fullBoxOf, handlerBox, propertyBox } from './strip-boxes.js';
import { FIRST_ENTRY, handlerOf, holdsPictures, SampleTable, VISUAL_ENTRY_SIZE } from './tracks.js';

const MAX_BOXES = 1000;
const TABLE_PATH = ['mdia', 'minf', 'stbl'];
/** These begin with when they were made and changed. */
const DATED = /^(?:mvhd|tkhd|mdhd)$/;
const KEPT = /^(?:tref|edts|vmhd|stts|ctts|cslg|stsc|stsz|stss|sdtp|sgpd|sbgp)$/;
const CODINGS = /^(?:hvc1|hev1|av01|avc1|avc3|vvc1)$/;
/** In a visual sample entry. */
const COMPRESSOR_NAME = [42, 74] as const;
const SELF_CONTAINED = 1;

function listBoxes(bytes: Uint8Array, from = 0): LoadedBox[] {
  const boxes: LoadedBox[] = [];
  for (const box of boxesIn(bytes, from)) {
    spend(10 * COST.record);
    if (boxes.push(box) > MAX_BOXES) tooComplex('it has too many boxes');
  }
  return boxes;
}

const isShownTrack = ({ type, body }: LoadedBox): boolean =>
  type === 'trak' && holdsPictures(body) && bodyAt(body, 'tref', 'thmb').length === 0;

interface Track {
  readonly body: Uint8Array;
  readonly chunks: readonly ByteRange[];
}

/** Writes a `moov` box with the tracks of pictures alone, and without dates, names or user data. */
export class MovieWriter {
  /** False when it has samples that cannot be told from the rest of the file. */
  readonly canBeCopied: boolean;
  private readonly tracks: Track[] = [];

  constructor(
    private readonly movie: Uint8Array,
    maxChunks: number,
  ) {
    const boxes = listBoxes(movie);
    const isFragmented = boxes.some(({ type }) => type === 'mvex');
    this.canBeCopied = !isFragmented && this.addTracks(boxes.filter(isShownTrack), maxChunks);
  }

  get chunks(): ByteRange[] {
    return this.tracks.flatMap(({ chunks }) => chunks);
  }

  write(offsetOf: (chunk: ByteRange) => number): Uint8Array {
    const tracks = this.tracks.map(({ body, chunks }) => {
      const offsets = chunks.flatMap((chunk) => bigEndian(offsetOf(chunk), 4));
      return boxOf('trak', [rewritten(body, body, fullBoxOf('stco', 0, 0, [bigEndian(chunks.length, 4), offsets]))]);
    });
    return boxOf('moov', [undated({ type: 'mvhd', body: bodyAt(this.movie, 'mvhd') }), joined(tracks)]);
  }

  private addTracks(boxes: readonly LoadedBox[], maxChunks: number): boolean {
    let left = maxChunks;
    for (const { body } of boxes) {
      const table = new SampleTable(body);
      const entries = listBoxes(table.descriptions, FIRST_ENTRY);
      const isCoded = entries.length > 0 && entries.every(({ type }) => CODINGS.test(type));
      if (!isCoded || table.count === 0) return false;
      const chunks: ByteRange[] = [];
      for (const chunk of table.chunks()) if (chunks.push(chunk) > left) tooComplex('it has too many frames');
      left -= chunks.length;
      this.tracks.push({ body, chunks });
    }
    return true;
  }
}

/** The boxes in one container of a track. Of those that are written anew, readers take only the first. */
function rewritten(container: Uint8Array, track: Uint8Array, offsets: Uint8Array, depth = 0): Uint8Array {
  const seen = new Set<string>();
  const parts = listBoxes(container).map((box): Part => {
    const { type, body } = box;
    if (KEPT.test(type)) return boxOf(type, [body]);
    const kind = type === 'co64' ? 'stco' : type;
    if (seen.has(kind)) return '';
    seen.add(kind);
    if (type === TABLE_PATH[depth]) return boxOf(type, [rewritten(body, track, offsets, depth + 1)]);
    if (DATED.test(type)) return undated(box);
    if (type === 'hdlr') return depth === 1 ? handlerBox(handlerOf(track)) : '';
    if (type === 'dinf')
      return boxOf(type, [fullBoxOf('dref', 0, 0, [bigEndian(1, 4), fullBoxOf('url ', 0, SELF_CONTAINED, [])])]);
    if (type === 'stsd')
      return boxOf(type, [body.subarray(0, FIRST_ENTRY), ...listBoxes(body, FIRST_ENTRY).map(sampleEntry)]);
    return kind === 'stco' ? offsets : '';
  });
  return joined(parts);
}

function undated({ type, body }: LoadedBox): Uint8Array {
  return boxOf(type, [Uint8Array.from(body).fill(0, FULL_BOX, FULL_BOX + (body[0] === 1 ? 16 : 8))]);
}

function sampleEntry({ type, body }: LoadedBox): Uint8Array {
  const fields = Uint8Array.from(body.subarray(0, VISUAL_ENTRY_SIZE)).fill(0, ...COMPRESSOR_NAME);
  return boxOf(type, [fields, ...listBoxes(body, VISUAL_ENTRY_SIZE).filter(bearsOnDisplay).map(propertyBox)]);
}
