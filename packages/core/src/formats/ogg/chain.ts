import type { Track } from '../../codecs/track.js';
import { COST, spend } from '../../io/budget.js';
import { append, BudgetedMap, BudgetedSet } from '../../io/collections.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { mediaFacts, TRACK_SIZE } from '../media/tracks.js';
import type { OggCodec } from './codecs.js';
import { type OggPage, PageFlag } from './page.js';
import { OggStream } from './stream.js';

/** The streams of an Ogg file: groups that play together, one group after another (RFC 3533, section 4). */
export class OggChain {
  /** Whether any stream has a packet past its headers. */
  hasContent = false;
  private readonly group = new BudgetedMap<number, OggStream>(2 * TRACK_SIZE);
  private groupHasContent = false;
  private earlierDuration = 0;
  private readonly listed: (Pick<OggCodec, 'track' | 'video' | 'rate'> & { readonly isRepeat: boolean })[] = [];
  private readonly kinds = new BudgetedSet<string>();
  private isFirstGroup = true;

  constructor(private readonly wants: Wants) {}

  /** Of the last group, leaving out subtitles and indexes, whose ends are often unmarked. */
  get streams(): OggStream[] {
    return [...this.group.values()].filter(({ codec }) => codec);
  }

  get duration(): number {
    return this.earlierDuration + this.streams.reduce((longest, { duration }) => Math.max(longest, duration), 0);
  }

  /** Undefined where there is neither sound nor picture. Without `isComplete`, pages may have gone unread. */
  describe(isComplete: boolean): MediaFacts | undefined {
    const tracks: Track[] = [];
    const kinds = new Set<string>();
    for (const { track, video, rate, isRepeat } of this.listed) {
      if (video) video.isComplete &&= isComplete;
      // Every frame lasts one tick.
      for (const found of video?.tracks(this.wants, rate) ?? [track]) {
        if (!isRepeat || !kinds.has(kindOf(found))) tracks.push(found);
        kinds.add(kindOf(found));
      }
    }
    return tracks.length > 0 ? mediaFacts(undefined, tracks) : undefined;
  }

  /** The stream that a page belongs to, which the page may begin. Undefined where that stream never began. */
  streamOf(page: OggPage): OggStream | undefined {
    return page.flags & PageFlag.First || this.group.size === 0 ? this.begin(page) : this.group.get(page.serial);
  }

  add(page: OggPage, stream: OggStream): void {
    stream.add(page);
    if (stream.hasContent) this.hasContent = this.groupHasContent = true;
  }

  private begin(page: OggPage): OggStream {
    spend(COST.record * (10 + this.group.size));
    if (this.groupHasContent || this.group.get(page.serial) || this.hasOnlyEndedStreams()) {
      this.earlierDuration = this.duration;
      this.group.clear();
      this.groupHasContent = this.isFirstGroup = false;
    }
    const stream = new OggStream(page, this.wants);
    this.group.set(page.serial, stream);
    if (stream.codec) this.list(stream.codec);
    return stream;
  }

  private hasOnlyEndedStreams(): boolean {
    for (const { hasEnded } of this.group.values()) if (!hasEnded) return false;
    return this.group.size > 0;
  }

  /** The next song of a broadcast is no further track, unless it is of another kind. */
  private list({ track, video, rate }: OggCodec): void {
    const isRepeat = !this.isFirstGroup;
    if (video || !isRepeat || !this.kinds.has(kindOf(track)))
      append(this.listed, { track, video, rate, isRepeat }, TRACK_SIZE);
    this.kinds.add(kindOf(track));
  }
}

const kindOf = (track: Track): string => Object.values(track).join();
