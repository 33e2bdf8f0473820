// ISO/IEC 14496-12, sections 8.6 and 8.7: when and where the samples of a track are.

import { COST, isPauseDue, release, reserve, spend } from '../../io/budget.js';
import { u16be, u32be, u64be } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';
import { type Box, findBox, readStart } from '../isobmff/boxes.js';
import { FrameRate } from '../media/frame-rate.js';
import type { UnitChecker } from '../media/nal-units.js';
import type { MovieTrack } from './track.js';

/** Rows of one width, read a piece at a time. */
class RowReader {
  private readonly window: ByteWindow;

  constructor(
    private readonly start: number,
    readonly width: number,
    readonly rows: number,
  ) {
    this.window = new ByteWindow(Math.min(rows * width, PIECE));
  }

  has(row: number): boolean {
    return this.window.has(this.start + row * this.width, this.width);
  }

  load(row: number): Parser<boolean> {
    spend(COST.scannedByte * Math.min((this.rows - row) * this.width, PIECE));
    return this.window.load(this.start + row * this.width, this.width);
  }

  /** A number of 1, 2, 4 or 8 bytes, `at` bytes into a row that is loaded. */
  number(row: number, at = 0, size = 4): number {
    const { bytes, start } = this.window;
    const place = this.start + row * this.width + at - start;
    if (size >= 4) return size === 4 ? u32be(bytes, place) : u64be(bytes, place);
    return size === 2 ? u16be(bytes, place) : bytes[place];
  }
}

const OPENING_ROWS = 256;

/** The rows follow their count, which is `countAt` bytes into the box. No more are taken than the box holds. */
function* openTable(box: Box | undefined, width: number, countAt = 4): Parser<RowReader> {
  const stated = u32be(yield* readStart(box, countAt + 4), countAt);
  const start = box ? box.body + countAt + 4 : 0;
  return new RowReader(start, width, box ? Math.max(0, Math.min(stated, Math.floor((box.end - start) / width))) : 0);
}

/** The length of all the samples, in the track's ticks. It also gives them to the track's frame rate. */
export function* sumDurations({ boxes, frameRate }: MovieTrack): Parser<number> {
  const times = yield* openTable(boxes.get('stts'), 8);
  let untimed = u32be(yield* readStart(boxes.get('stsz'), 12), 8);
  let [ticks, duration] = [0, 0];
  for (let row = 0; row < times.rows && (times.has(row) || (yield* times.load(row))); row++) {
    const count = times.number(row);
    duration = durationOf(times.number(row, 4));
    ticks += count * duration;
    frameRate.add(duration, Math.min(count, untimed));
    untimed = Math.max(0, untimed - count);
  }
  // Players give the samples that the table leaves out the last duration in it.
  frameRate.add(duration, untimed);
  return ticks + untimed * duration;
}

/** Frames a second by the first rows of the time table. That is all of it, unless a long video has an uneven rate. */
export function* readOpeningRate({ boxes, timescale }: MovieTrack): Parser<number> {
  const table = yield* readStart(boxes.get('stts'), 8 + 8 * OPENING_ROWS);
  const end = Math.min(table.length, 8 + 8 * u32be(table, 4));
  const rate = new FrameRate(timescale);
  for (let at = 8; at + 8 <= end; at += 8) rate.add(durationOf(u32be(table, at + 4)), u32be(table, at));
  return rate.value * timescale;
}

/** Some writers put a small step back into this unsigned field. */
export const durationOf = (ticks: number): number => (ticks >= 0xfff0_0000 ? 0 : ticks);

export interface Edits {
  /** In the movie's ticks: the whole list, with its pauses and repeats. */
  readonly length: number;
  /** In the track's ticks: what comes before the first sample that is shown. */
  readonly skipped: number;
}

export function* readEdits({ boxes }: MovieTrack): Parser<Edits> {
  const edits = boxes.get('edts');
  const box = edits && (yield* findBox(edits, 'elst'));
  const size = (yield* readStart(box, 1))[0] === 1 ? 8 : 4;
  const list = yield* openTable(edits && box && box.end <= edits.end ? box : undefined, 2 * size + 4);
  let length = 0;
  let skipped: number | undefined;
  for (let row = 0; row < list.rows && (list.has(row) || (yield* list.load(row))); row++) {
    length += list.number(row, 0, size);
    const isPause = list.number(row, size) === 0xffff_ffff;
    if (!isPause) skipped ??= list.number(row, size, size);
  }
  return { length, skipped: skipped ?? 0 };
}

/** The rows of an `stsz` or an `stz2` box. `each` is the size of every sample, or zero where each has its own. */
function* openSizes({ boxes, entries }: MovieTrack): Parser<{ count: number; each: number; sizes: RowReader }> {
  const box = boxes.get('stsz');
  const header = yield* readStart(box, 12);
  const isCompact = box?.type === 'stz2';
  const stated = isCompact ? 0 : u32be(header, 4);
  const width = isCompact ? header[7] / 8 : 4;
  const isReadable = width === 1 || width === 2 || width === 4;
  const sizes = yield* openTable(isReadable ? box : undefined, isReadable ? width : 1, 8);
  return { count: u32be(header, 8), each: stated === 1 ? (entries[0]?.soundSampleSize ?? 1) : stated, sizes };
}

/** Is given a sample, counted from 0, and returns the work that there is to do on it. */
type SampleVisitor = (start: number, end: number, sample: number) => Parser<void> | undefined;

/** Where the last byte of any sample is. NaN where the tables do not place every sample. */
export function* walkSamples(
  track: MovieTrack,
  visit: SampleVisitor | undefined,
  onChunk?: (start: number, end: number) => void,
): Parser<number> {
  const offsets = track.boxes.get('stco');
  const chunks = yield* openTable(offsets, offsets?.type === 'stco' ? 4 : 8);
  const runs = yield* openTable(track.boxes.get('stsc'), 12);
  const { count, each, sizes } = yield* openSizes(track);
  let [end, sample, run, perChunk] = [0, 0, 0, 0];
  for (let chunk = 0; chunk < chunks.rows && sample < count; chunk++) {
    // A run names its first chunk, counting from 1.
    while (run < runs.rows && (runs.has(run) || (yield* runs.load(run))) && runs.number(run) <= chunk + 1) {
      perChunk = runs.number(run++, 4);
    }
    if (!chunks.has(chunk) && !(yield* chunks.load(chunk))) break;
    const offset = chunks.number(chunk, 0, chunks.width);
    const last = Math.min(sample + perChunk, count);
    const isEven = each !== 0 && !visit;
    const chunkEnd = isEven
      ? offset + Math.floor((last - sample) * each)
      : yield* walkChunk(offset, sample, last, each || sizes, visit);
    if (!isEven && Number.isNaN(chunkEnd)) return chunkEnd;
    onChunk?.(offset, chunkEnd);
    end = Math.max(end, chunkEnd);
    sample = last;
  }
  return sample < count ? Number.NaN : end;
}

/** Where the chunk ends. `sizes` is the size of every sample, or their table. */
function* walkChunk(
  start: number,
  first: number,
  last: number,
  sizes: RowReader | number,
  visit: SampleVisitor | undefined,
): Parser<number> {
  const isEven = typeof sizes === 'number';
  let offset = start;
  for (let sample = first; sample < last; sample++) {
    if (!isEven && (sample >= sizes.rows || !(sizes.has(sample) || (yield* sizes.load(sample))))) return Number.NaN;
    const end = offset + (isEven ? sizes : sizes.number(sample, 0, sizes.width));
    const work = visit?.(offset, end, sample);
    if (work) yield* work;
    else if (isPauseDue()) yield PAUSE;
    offset = end;
  }
  return offset;
}

/** Where the last byte of any sample is, or NaN. `checker` is given the frames that it can follow. */
export function findSamplesEnd(track: MovieTrack, checker: UnitChecker | undefined): Parser<number> {
  const { units } = track;
  return walkSamples(track, checker && units && ((start, end) => checker.check(start, end, units)));
}

/** Looks for changes of size. Without an `stss` box, or with an empty one, every sample is a key frame. */
export function* readKeyFrames(track: MovieTrack): Parser<void> {
  const { frames } = track;
  if (!frames) return;
  const table = yield* openTable(track.boxes.get('stss'), 4);
  reserve(4 * table.rows);
  const keys = new Uint32Array(table.rows);
  for (let row = 0; row < table.rows && (table.has(row) || (yield* table.load(row))); row++)
    keys[row] = table.number(row);
  keys.sort();
  let next = 0;
  const end = yield* walkSamples(track, (start, stop, sample) => {
    // The table counts from 1.
    while (keys[next] <= sample) next++;
    return frames.chooses(stop - start, keys.length === 0 || keys[next] === sample + 1)
      ? frames.read(start, stop)
      : undefined;
  });
  release(4 * table.rows);
  if (Number.isNaN(end)) frames.markIncomplete();
}
