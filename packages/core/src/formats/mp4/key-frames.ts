import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { Frame } from '../media/frame-sizes.js';
import type { VideoStream } from '../media/video-stream.js';

/** Within so many bytes of a track every frame is looked at, since that costs little. */
const CHECKED_IN_FULL = 64 * 1024;
/** The largest frame so far counts for this share of itself after each further one. */
const DECAY = 0.95;

/** Chooses the samples of a video track that are searched for a change of size. */
export class KeyFrames {
  private readonly streams: readonly VideoStream[];
  private bytes = 0;
  private recentSize = 0;

  /** Entries that lay out their frames alike would find the same sizes, so one of them does for all. */
  constructor(streams: readonly VideoStream[]) {
    const byLayout = new Map(streams.toReversed().map((stream) => [`${stream.codec} ${stream.lengthSize}`, stream]));
    this.streams = [...byLayout.values()];
  }

  /** Is asked of each sample in turn. A table may leave a key frame out, so one that stands out by its size counts too. */
  chooses(size: number, isListed: boolean): boolean {
    spend(COST.record);
    const isChosen = isListed || this.bytes < CHECKED_IN_FULL || size > 2 * this.recentSize;
    this.bytes += size;
    this.recentSize = Math.max(size, DECAY * this.recentSize);
    return isChosen && size > 0;
  }

  *read(start: number, end: number): Parser<void> {
    const frame = new Frame(start, end);
    for (const stream of this.streams) if (stream.needsFrames) yield* stream.readFrame(frame);
  }

  markIncomplete(): void {
    for (const stream of this.streams) stream.isComplete = false;
  }
}
