import { FrameRate } from './frame-rate.js';

/** Frames are stored out of order, but never by this many. */
const MAX_REORDERED = 32;

/** What a `Timeline` takes of the heap. */
export const TIMELINE_SIZE = 512;

/** How long one track runs, from the timestamps of its frames. All times are in one unit. */
export class Timeline {
  /** Infinite while there is no frame. */
  start: number = Number.POSITIVE_INFINITY;
  /** The length of the runs before the clock last started again. */
  private earlier = 0;
  private first = 0;
  private earliest = 0;
  private latest = 0;
  private lastDuration = 0;
  private frames = 0;
  private framesBehind = 0;
  private firstBehind = 0;
  private readonly rate: FrameRate;

  /** `second` is a second in the unit of the times. */
  constructor(second = 1) {
    this.rate = new FrameRate(second);
  }

  /** A `duration` of 0 is unknown. `count` frames may share the time. */
  add(time: number, duration = 0, count = 1): void {
    const isBehind = this.frames > 0 && time < this.latest;
    if (this.frames > 0 && !isBehind) this.rate.add(time - this.latest);
    // A frame may be shown before the first that is stored.
    const lead = isBehind && this.frames <= MAX_REORDERED ? Math.max(0, this.earliest - time) : 0;
    this.rate.addWithin(lead, isBehind ? count : count - 1);
    if (lead > 0 || this.frames === 0) this.earliest = time;
    if (isBehind && this.keepsRun(time)) return;
    if (this.frames++ === 0) this.first = time;
    this.start = Math.min(this.start, time);
    this.latest = time;
    this.lastDuration = duration;
    this.framesBehind = 0;
  }

  /** Gives the frame at `time` its duration, where that comes later. */
  lasts(time: number, duration: number): void {
    if (time === this.latest) this.lastDuration = duration;
  }

  /** Frames in one unit of time. */
  get frameRate(): number {
    return this.rate.value || (this.lastDuration && 1 / this.lastDuration);
  }

  get length(): number {
    if (this.frames === 0) return 0;
    const span = this.latest - this.first;
    // A last frame of unknown length lasts as long as the others do on average, unless it only marks the end of a still.
    return this.earlier + span + (this.lastDuration || (this.frames > 2 ? span / (this.frames - 1) : 0));
  }

  /** A clock that goes back and stays back has started again, as in recordings that were joined. Players play on. */
  private keepsRun(time: number): boolean {
    if (this.framesBehind++ === 0) this.firstBehind = time;
    if (this.framesBehind <= MAX_REORDERED) {
      this.frames++;
      return true;
    }
    this.earlier = this.length;
    this.first = Math.min(this.firstBehind, time);
    this.frames = MAX_REORDERED;
    // Those frames are counted already, and their time is not.
    this.rate.add(0, 0);
    this.rate.addWithin(time - this.first, 0);
    return false;
  }
}

/** From the first start of any track to the last end. */
export function spanOf(tracks: readonly { readonly start: number; readonly length: number }[]): number {
  const used = tracks.filter(({ start }) => Number.isFinite(start));
  const first = used.reduce((earliest, { start }) => Math.min(earliest, start), Number.POSITIVE_INFINITY);
  return used.reduce((span, { start, length }) => Math.max(span, start - first + length), 0);
}
