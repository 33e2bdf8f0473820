// ISO/IEC 14496-12, section 8.8

import { COST, isPauseDue, spend, tooComplex } from '../../io/budget.js';
import { u32be, u64be } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { type Box, boxesIn, readBoxes, readStart } from '../isobmff/boxes.js';
import type { UnitChecker } from '../media/nal-units.js';
import { durationOf } from './sample-tables.js';
import type { MovieTrack } from './track.js';

const HeaderFlag = { Base: 1, Description: 2, Duration: 8, Size: 0x10, BaseIsFragment: 0x2_0000 } as const;
const RunFlag = { Offset: 1, FirstFlags: 4, Duration: 0x100, Size: 0x200, Flags: 0x400, Delay: 0x800 } as const;
const ROW_FIELDS = [RunFlag.Duration, RunFlag.Size, RunFlag.Flags, RunFlag.Delay];

/** What a sample has where its row does not say. */
interface Defaults {
  readonly duration: number;
  readonly size: number;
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
  ) {
    const defaults = { duration: 0, size: 0 };
    for (const track of tracks) {
      this.totalsByTrack.set(track.id, { track, defaults, ticks: 0, first: Number.POSITIVE_INFINITY, last: 0 });
    }
  }

  *readDefaults(mvex: Box): Parser<void> {
    for (const box of yield* readBoxes(mvex.body, mvex.end)) {
      if (box.type !== 'trex') continue;
      const content = yield* readStart(box, 20);
      const totals = this.totalsByTrack.get(u32be(content, 4));
      if (totals) totals.defaults = { duration: u32be(content, 12), size: u32be(content, 16) };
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
    return {
      totals,
      base: this.next,
      time: totals?.last ?? 0,
      duration: flags & HeaderFlag.Duration ? u32be(header, durationAt) : (totals?.defaults.duration ?? 0),
      size: flags & HeaderFlag.Size ? u32be(header, sizeAt) : (totals?.defaults.size ?? 0),
    };
  }

  private *readRun(run: Uint8Array, current: TrackFragment): Parser<void> {
    const [flags, count] = [u32be(run, 0), u32be(run, 4)];
    const { totals, duration, size } = current;
    const rowsAt = 8 + (flags & RunFlag.Offset ? 4 : 0) + (flags & RunFlag.FirstFlags ? 4 : 0);
    const rowSize = 4 * ROW_FIELDS.filter((field) => flags & field).length;
    if (rowsAt + count * rowSize > run.length) this.isComplete = false;
    if (count === 0 || !this.isComplete) return;

    spend(COST.scannedByte * count * rowSize);
    const { checker } = this;
    const units = checker && totals?.track.entry?.units;
    const sizeAt = flags & RunFlag.Duration ? 4 : 0;
    let offset = flags & RunFlag.Offset ? current.base + (u32be(run, 8) | 0) : this.next;
    const runStart = offset;
    let ticks = flags & RunFlag.Duration ? 0 : count * durationOf(duration);
    if (!(flags & RunFlag.Size)) offset += count * size;
    for (let at = rowsAt; at < rowsAt + count * rowSize; at += rowSize) {
      if (flags & RunFlag.Duration) ticks += durationOf(u32be(run, at));
      if (!(flags & RunFlag.Size)) continue;
      const start = offset;
      offset += u32be(run, at + sizeAt);
      if (units) yield* checker.check(start, offset, units);
    }
    this.next = offset;
    this.dataEnd = Math.max(this.dataEnd, offset);
    if (!totals) return;
    this.onRun?.(totals.track.id, runStart, offset);
    totals.ticks += ticks;
    totals.first = Math.min(totals.first, current.time);
    current.time += ticks;
    totals.last = Math.max(totals.last, current.time);
  }
}
