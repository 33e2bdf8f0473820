// ISO/IEC 14496-12, sections 8.6 and 8.7: when and where the samples of a track are.

import { COST, spend } from '../../io/budget.js';
import { u16be, u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';
import { type Box, findBox, readStart } from '../isobmff/boxes.js';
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

/** The rows follow their count, which is `countAt` bytes into the box. No more are taken than the box holds. */
function* openTable(box: Box | undefined, width: number, countAt = 4): Parser<RowReader> {
  const stated = u32be(yield* readStart(box, countAt + 4), countAt);
  const start = box ? box.body + countAt + 4 : 0;
  return new RowReader(start, width, box ? Math.max(0, Math.min(stated, Math.floor((box.end - start) / width))) : 0);
}

/** The length of all the samples, in the track's ticks. */
export function* sumDurations({ tables }: MovieTrack): Parser<number> {
  const times = yield* openTable(tables.get('stts'), 8);
  let ticks = 0;
  for (let row = 0; row < times.rows && (times.has(row) || (yield* times.load(row))); row++) {
    ticks += times.number(row) * durationOf(times.number(row, 4));
  }
  return ticks;
}

/** Some writers put a small step back into this unsigned field. */
export const durationOf = (ticks: number): number => (ticks >= 0xfff0_0000 ? 0 : ticks);

export interface Edits {
  /** In the movie's ticks: the whole list, with its pauses and repeats. */
  readonly length: number;
  /** In the track's ticks: what comes before the first sample that is shown. */
  readonly skipped: number;
}

export function* readEdits({ edits }: MovieTrack): Parser<Edits> {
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
function* openSizes({ tables, entry }: MovieTrack): Parser<{ count: number; each: number; sizes: RowReader }> {
  const box = tables.get('stsz') ?? tables.get('stz2');
  const header = yield* readStart(box, 12);
  const isCompact = box?.type === 'stz2';
  const stated = isCompact ? 0 : u32be(header, 4);
  const width = isCompact ? header[7] / 8 : 4;
  const isReadable = width === 1 || width === 2 || width === 4;
  const sizes = yield* openTable(isReadable ? box : undefined, isReadable ? width : 1, 8);
  return { count: u32be(header, 8), each: stated === 1 ? (entry?.soundSampleSize ?? 1) : stated, sizes };
}

/** Where the last byte of any sample is. NaN where the tables do not place every sample. */
export function* walkSamples(
  track: MovieTrack,
  checker: UnitChecker | undefined,
  onChunk?: (start: number, end: number) => void,
): Parser<number> {
  const { tables } = track;
  const chunks = yield* openTable(tables.get('stco') ?? tables.get('co64'), tables.has('stco') ? 4 : 8);
  const runs = yield* openTable(tables.get('stsc'), 12);
  const { count, each, sizes } = yield* openSizes(track);
  const units = checker && track.entry?.units;
  let [end, sample, run, perChunk] = [0, 0, 0, 0];
  for (let chunk = 0; chunk < chunks.rows && sample < count; chunk++) {
    // A run names its first chunk, counting from 1.
    while (run < runs.rows && (runs.has(run) || (yield* runs.load(run))) && runs.number(run) <= chunk + 1) {
      perChunk = runs.number(run++, 4);
    }
    if (!chunks.has(chunk) && !(yield* chunks.load(chunk))) break;
    let offset = chunks.number(chunk, 0, chunks.width);
    const chunkStart = offset;
    const last = Math.min(sample + perChunk, count);
    if (each !== 0) {
      offset += Math.floor((last - sample) * each);
      sample = last;
    }
    for (; sample < last; sample++) {
      if (sample >= sizes.rows || !(sizes.has(sample) || (yield* sizes.load(sample)))) return Number.NaN;
      const start = offset;
      offset += sizes.number(sample, 0, sizes.width);
      if (units) yield* checker.check(start, offset, units);
    }
    onChunk?.(chunkStart, offset);
    end = Math.max(end, offset);
  }
  return sample < count ? Number.NaN : end;
}
