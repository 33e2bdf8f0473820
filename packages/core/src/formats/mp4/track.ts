// ISO/IEC 14496-12, sections 8.2 to 8.6

import { COST, isPauseDue, spend } from '../../io/budget.js';
import { latin1, u32be, u64be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { type Box, readBody, readStart } from '../isobmff/boxes.js';
import { PICTURE_HANDLERS, trackIdIn } from '../isobmff/reader.js';
import { FrameRate } from '../media/frame-rate.js';
import type { NalUnits } from '../media/nal-units.js';
import { TRACK_SIZE } from '../media/tracks.js';
import { KeyFrames } from './key-frames.js';
import type { TrackBoxes } from './layout.js';
import { kindOfEntry, type Presentation, readSoundEntry, readVisualEntry, type SampleEntry } from './sample-entry.js';

export interface MovieTrack {
  readonly id: number;
  readonly box: Box;
  /** Ticks a second. */
  readonly timescale: number;
  /** Only those of sound and picture. */
  readonly entries: readonly SampleEntry[];
  /** How its frames are laid out, if a deep check can follow them. */
  readonly units: NalUnits | undefined;
  readonly frames: KeyFrames | undefined;
  readonly frameRate: FrameRate;
  /** By their type. `stco` and `stsz` stand for their other forms too. */
  readonly boxes: ReadonlyMap<string, Box>;
}

const ENTRY_COST = 20 * COST.record;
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

/** The last that names sound or picture counts. The others are of data references and of metadata. */
function* readHandler({ handlers }: TrackBoxes): Parser<string> {
  let found = '';
  for (const box of handlers) {
    const handler = latin1(yield* readStart(box, 12), 8);
    if (handler === 'soun' || PICTURE_HANDLERS.includes(handler)) found = handler;
  }
  return found;
}

function* readEntries(track: TrackBoxes, shown: Presentation): Parser<SampleEntry[]> {
  const handler = yield* readHandler(track);
  const stsd = track.boxes.get('stsd');
  const descriptions = stsd ? yield* readBody(stsd) : NO_BYTES;
  const entries: SampleEntry[] = [];
  let [at, left] = [8, u32be(descriptions, 4)];
  do {
    spend(ENTRY_COST);
    if (isPauseDue()) yield PAUSE;
    const size = Math.max(u32be(descriptions, at), 8);
    const bytes = descriptions.subarray(at, at + size);
    const kind = kindOfEntry(bytes, handler);
    if (kind) {
      append(
        entries,
        kind === 'sound' ? readSoundEntry(bytes, descriptions[0] > 0) : readVisualEntry(bytes, shown),
        TRACK_SIZE,
      );
    }
    at += size;
  } while (--left > 0 && at + 8 <= descriptions.length);
  return entries;
}

export function* readTrack(track: TrackBoxes, isMovieTurned: boolean): Parser<MovieTrack> {
  const { box, boxes } = track;
  const header = yield* readStart(boxes.get('tkhd'), 96);
  const { timescale } = timesIn(yield* readStart(boxes.get('mdhd'), 32));
  const entries = yield* readEntries(track, presentationIn(header, isMovieTurned));
  // Samples of a further entry may be laid out otherwise.
  const units = entries.length === 1 ? entries[0].units : undefined;
  const streams = entries.flatMap(({ video, isOpaque }) => (video?.needsFrames && !isOpaque ? video : []));
  const frames = streams.length > 0 ? new KeyFrames(streams) : undefined;
  return { id: trackIdIn(header), box, timescale, entries, units, frames, frameRate: new FrameRate(timescale), boxes };
}
