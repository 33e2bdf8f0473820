// RFC 9559, sections 5.1 and 10

import type { Track } from '../../codecs/track.js';
import { isVp8FrameShown } from '../../codecs/vpx.js';
import { tooComplex } from '../../io/budget.js';
import { u16be } from '../../io/bytes.js';
import { append, BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { ByteWindow } from '../../io/window.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { spanOf, TIMELINE_SIZE, Timeline } from '../media/timeline.js';
import { distinct, isLength, mediaFacts, TRACK_SIZE, trustedDuration } from '../media/tracks.js';
import { type Element, fieldsOf, numberIn, readTracks, unsignedIn, variableAt, widthAt } from './reader.js';
import { describeTrack, floatIn, type MatroskaTrack, NANOSECONDS } from './tracks.js';

const TIMESTAMP_SCALE = 0x2ad7b1;
const DURATION = 0x4489;
const DEFAULT_SCALE = 1_000_000;
const LARGEST_INFO = 1024 * 1024;
const LACING = 0x06;

/** The frame in a block of video. */
export interface VideoBlock {
  readonly start: number;
  readonly track: MatroskaTrack;
}

/** What one segment states, and what its blocks add up to. */
export class Segment {
  /** In seconds. Undefined until its Info has been read, and zero where that does not say. */
  duration: number | undefined = undefined;
  /** Undefined until they have been read. */
  tracks: MatroskaTrack[] | undefined = undefined;
  hasUnreadTracks = false;
  /** Undefined until one has been met. */
  firstCluster: number | undefined = undefined;
  /** Whether a block names no track. A player that reads the tracks otherwise may show it. */
  private hasStrayBlocks = false;
  private trackLists = 0;
  private readonly byNumber = new Map<number, MatroskaTrack>();
  /** By track number and in ticks, since an editor may have moved the tracks and the scale behind the blocks. */
  private readonly timelines = new BudgetedMap<number, Timeline>(TIMELINE_SIZE);
  private secondsEach = DEFAULT_SCALE / NANOSECONDS;
  private clusterTime = 0;
  private lastTimeline: Timeline | undefined = undefined;
  private lastTime = 0;

  /** `end` is infinite where its size is unknown. Players go on with the tracks of the file's `first` segment. */
  constructor(
    public end: number,
    private readonly first: Segment | undefined,
  ) {}

  *readInfo({ body, end }: Element): Parser<void> {
    if (end - body > LARGEST_INFO) tooComplex('its Info element is too large');
    const info = fieldsOf(yield { offset: body, length: end - body });
    this.secondsEach = (numberIn(info, TIMESTAMP_SCALE) || DEFAULT_SCALE) / NANOSECONDS;
    this.duration = floatIn(info, DURATION) * this.secondsEach;
  }

  *readTracks(element: Element): Parser<void> {
    this.trackLists++;
    const entries = yield* readTracks(element, describeTrack);
    this.hasUnreadTracks ||= !entries;
    this.tracks ??= [];
    for (const track of entries ?? []) {
      // A list may be repeated.
      if (this.trackLists > 1 && this.byNumber.has(track.number)) continue;
      append(this.tracks, track, TRACK_SIZE);
      if (!this.byNumber.has(track.number)) this.byNumber.set(track.number, track);
    }
  }

  startCluster({ bytes, start }: ByteWindow, { body, end }: Element): void {
    this.clusterTime = unsignedIn(bytes, body - start, end - start);
  }

  /** The window holds the block's header. */
  addBlock({ bytes, start }: ByteWindow, { body }: Element): VideoBlock | undefined {
    const timeAt = body - start + widthAt(bytes, body - start);
    const number = variableAt(bytes, body - start);
    const track = this.byNumber.get(number) ?? this.first?.byNumber.get(number);
    if (!track && this.tracks) {
      this.hasStrayBlocks = true;
      return undefined;
    }
    const isLaced = (bytes[timeAt + 2] & LACING) !== 0;
    const frames = isLaced ? bytes[timeAt + 3] + 1 : 1;
    this.lastTime = this.clusterTime + ((u16be(bytes, timeAt) << 16) >> 16);
    this.lastTimeline = this.timelines.get(number) ?? new Timeline(1 / this.secondsEach);
    this.timelines.set(number, this.lastTimeline);
    const isHidden =
      !isLaced &&
      track?.video?.codec === 'vp8' &&
      track.framePrefix?.length === 0 &&
      !isVp8FrameShown(bytes[timeAt + 3]);
    if (!isHidden)
      this.lastTimeline.add(this.lastTime, track ? (frames * track.frameDuration) / this.secondsEach : 0, frames);
    if (!track?.video) return undefined;
    // Writers lace only sound.
    if (isLaced) track.video.isComplete = false;
    return isLaced ? undefined : { start: start + timeAt + 3, track };
  }

  /** For a second walk over its blocks. */
  forgetTimes(): void {
    this.timelines.clear();
  }

  describeTracks(wants: Wants): Track[] {
    return (this.tracks ?? []).flatMap(({ number, sound, video, frameDuration }) => {
      if (video && this.hasStrayBlocks) video.isComplete = false;
      const frameRate = (this.timelines.get(number)?.frameRate ?? 0) / this.secondsEach;
      return video?.tracks(wants, this.hasStrayBlocks ? undefined : frameRate, 1 / frameDuration) ?? sound ?? [];
    });
  }

  /** The duration that a group gives its block. */
  extendBlock({ bytes, start }: ByteWindow, { body, end }: Element): void {
    this.lastTimeline?.lasts(this.lastTime, unsignedIn(bytes, body - start, end - start));
  }

  get sampledDuration(): number {
    return spanOf([...this.timelines.values()]) * this.secondsEach;
  }
}

export function describeSegments(segments: readonly Segment[], wants: Wants): MediaFacts {
  let duration = 0;
  for (const segment of segments) {
    const stated = segment.duration;
    duration += isLength(stated) && !wants.sampledDuration ? stated : trustedDuration(stated, segment.sampledDuration);
  }
  const [first, ...later] = segments.map((segment) => segment.describeTracks(wants));
  return mediaFacts(duration, later.length > 0 ? distinct([first, ...later].flat()) : first);
}
