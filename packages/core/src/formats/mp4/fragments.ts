// ISO/IEC 14496-12, section 8.8

import { COST, isPauseDue, spend, tooComplex } from '../../io/budget.js';
import { u32be, u64be } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { type Box, boxesIn, readStart } from '../isobmff/boxes.js';
import type { UnitChecker } from '../media/nal-units.js';
import { durationOf } from './sample-tables.js';
import type { MovieTrack } from './track.js';

const HeaderFlag = { Base: 1, Description: 2, Duration: 8, Size: 0x10, Flags: 0x20, BaseIsFragment: 0x2_0000 } as const;
const RunFlag = { Offset: 1, FirstFlags: 4, Duration: 0x100, Size: 0x200, Flags: 0x400, Delay: 0x800 } as const;
const ROW_FIELDS = [RunFlag.Duration, RunFlag.Size, RunFlag.Flags, RunFlag.Delay];
const NOT_A_KEY_FRAME = 0x1_0000;

/** What a sample has where its row does not say. */
interface Defaults {
  readonly duration: number;
  readonly size: number;
  readonly flags: number;
}

/** What the fragments of one track add up to, in its ticks. */
export interface TrackTotals {
  readonly track: MovieTrack;
  defaults: Defaults;
  /** The sum of the durations. */
  ticks: number;
  /** The earliest and the latest time by the fragments' own clocks, which also count gaps. */
  first: number;
  last: number;
}

/** The `traf` box that is being read. */
interface TrackFragment extends Defaults {
  readonly totals: TrackTotals | undefined;
  readonly base: number;
  time: number;
}

export class Fragments {
  readonly totalsByTrack: Map<number, TrackTotals> = new Map();
  /** Where the last byte of any sample is. */
  dataEnd = 0;
  count = 0;
  /** False once a fragment could not be read to its end. */
  isComplete = true;
  /** Hears where the samples of each run are. */
  onRun: ((trackId: number, start: number, end: number) => void) | undefined = undefined;
  /** Where the samples of the next run are, unless it says. */
  private next = 0;

  constructor(
    tracks: readonly MovieTrack[],
    private readonly checker: UnitChecker | undefined,
    private readonly followsSizes: boolean,
  ) {
    const defaults = { duration: 0, size: 0, flags: 0 };
    for (const track of tracks) {
      // Of two tracks with one id, players give the fragments to the first.
      if (this.totalsByTrack.has(track.id)) continue;
      this.totalsByTrack.set(track.id, { track, defaults, ticks: 0, first: Number.POSITIVE_INFINITY, last: 0 });
    }
  }

  *readDefaults(boxes: readonly Box[]): Parser<void> {
    // Players take the first for each track.
    for (const box of boxes.toReversed()) {
      const content = yield* readStart(box, 24);
      const totals = this.totalsByTrack.get(u32be(content, 4));
      if (totals)
        totals.defaults = { duration: u32be(content, 12), size: u32be(content, 16), flags: u32be(content, 20) };
    }
  }

  *read(moof: Box): Parser<void> {
    this.count++;
    const bytes = yield* readStart(moof, moof.end - moof.body);
    if (bytes.length < moof.end - moof.body) tooComplex('one of its fragments has too large a header');
    this.next = moof.start;
    let current: TrackFragment | undefined;
    let at = 0;
    for (const { type, body, end } of boxesIn(bytes, 0, ['traf'])) {
      if (end > bytes.length) break;
      at = type === 'traf' ? end - body.length : end;
      if (type === 'tfhd') current = this.openTrack(body, moof);
      else if (type === 'tfdt' && current) current.time = body[0] === 1 ? u64be(body, 4) : u32be(body, 4);
      else if (type === 'trun' && current) yield* this.readRun(body, current);
      if (isPauseDue()) yield PAUSE;
    }
    if (at + 8 <= bytes.length) this.isComplete = false;
  }

  private openTrack(header: Uint8Array, moof: Box): TrackFragment {
    const flags = u32be(header, 0);
    const totals = this.totalsByTrack.get(u32be(header, 4));
    if (flags & HeaderFlag.Base) this.next = u64be(header, 8);
    else if (flags & HeaderFlag.BaseIsFragment) this.next = moof.start;
    const durationAt = 8 + (flags & HeaderFlag.Base ? 8 : 0) + (flags & HeaderFlag.Description ? 4 : 0);
    const sizeAt = durationAt + (flags & HeaderFlag.Duration ? 4 : 0);
    const flagsAt = sizeAt + (flags & HeaderFlag.Size ? 4 : 0);
    return {
      totals,
      base: this.next,
      time: totals?.last ?? 0,
      duration: flags & HeaderFlag.Duration ? u32be(header, durationAt) : (totals?.defaults.duration ?? 0),
      size: flags & HeaderFlag.Size ? u32be(header, sizeAt) : (totals?.defaults.size ?? 0),
      flags: flags & HeaderFlag.Flags ? u32be(header, flagsAt) : (totals?.defaults.flags ?? 0),
    };
  }

  private *readRun(run: Uint8Array, current: TrackFragment): Parser<void> {
    const [flags, count] = [u32be(run, 0), u32be(run, 4)];
    const { totals } = current;
    const rowsAt = 8 + (flags & RunFlag.Offset ? 4 : 0) + (flags & RunFlag.FirstFlags ? 4 : 0);
    const rowSize = 4 * ROW_FIELDS.filter((field) => flags & field).length;
    if (rowsAt + count * rowSize > run.length) this.isComplete = false;
    if (count === 0 || !this.isComplete) return;

    spend(COST.scannedByte * count * rowSize);
    const start = flags & RunFlag.Offset ? current.base + (u32be(run, 8) | 0) : this.next;
    const rows = { bytes: run.subarray(rowsAt), flags, count, size: rowSize };
    const ticks = timeRun(rows, current);
    this.next = yield* this.placeRun(rows, start, current);
    this.dataEnd = Math.max(this.dataEnd, this.next);
    if (!totals) return;
    this.onRun?.(totals.track.id, start, this.next);
    totals.ticks += ticks;
    totals.first = Math.min(totals.first, current.time);
    current.time += ticks;
    totals.last = Math.max(totals.last, current.time);
  }

  /** Returns where the samples end. */
  private *placeRun(rows: Rows, start: number, current: TrackFragment): Parser<number> {
    const { checker } = this;
    const track = current.totals?.track;
    const units = checker && track?.units;
    const frames = this.followsSizes ? track?.frames : undefined;
    if (!(rows.flags & RunFlag.Size) && !frames) return start + rows.count * current.size;
    let offset = start;
    for (let row = 0; row < rows.count; row++) {
      const size = fieldOf(rows, row, RunFlag.Size) ?? current.size;
      if (units) yield* checker.check(offset, offset + size, units);
      const isKey = row === 0 || !((fieldOf(rows, row, RunFlag.Flags) ?? current.flags) & NOT_A_KEY_FRAME);
      if (frames?.chooses(size, isKey)) yield* frames.read(offset, offset + size);
      else if (isPauseDue()) yield PAUSE;
      offset += size;
    }
    return offset;
  }
}

/** The table in a `trun` box. */
interface Rows {
  readonly bytes: Uint8Array;
  readonly flags: number;
  readonly count: number;
  readonly size: number;
}

/** Undefined where the rows leave the field out. */
function fieldOf({ bytes, flags, size }: Rows, row: number, field: number): number | undefined {
  const before = flags & (field - 1);
  const at = (before & RunFlag.Duration ? 4 : 0) + (before & RunFlag.Size ? 4 : 0);
  return flags & field ? u32be(bytes, row * size + at) : undefined;
}

/** The ticks that a run takes. It also gives them to the track's frame rate. */
function timeRun(rows: Rows, { duration, totals }: TrackFragment): number {
  // Without durations of their own, the rows are all alike.
  const alike = rows.flags & RunFlag.Duration ? 1 : rows.count;
  let ticks = 0;
  for (let row = 0; row < rows.count; row += alike) {
    const each = durationOf(fieldOf(rows, row, RunFlag.Duration) ?? duration);
    totals?.track.frameRate.add(each, alike);
    ticks += each * alike;
  }
  return ticks;
}
