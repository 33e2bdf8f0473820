import type { Track } from '../../codecs/track.js';
import { COST, spend } from '../../io/budget.js';
import { append, BudgetedMap, BudgetedSet } from '../../io/collections.js';
import type { MediaFacts } from '../facts.js';
import { mediaFacts, TRACK_SIZE } from '../media/tracks.js';
import { type OggPage, PageFlag } from './page.js';
import { OggStream } from './stream.js';

/** The streams of an Ogg file: groups that play together, one group after another (RFC 3533, section 4). */
export class OggChain {
  /** Whether any stream has a packet past its headers. */
  hasContent = false;
  private readonly group = new BudgetedMap<number, OggStream>(2 * TRACK_SIZE);
  private groupHasContent = false;
  private earlierDuration = 0;
  private readonly tracks: Track[] = [];
  private readonly kinds = new BudgetedSet<string>();
  private isFirstGroup = true;

  constructor(private readonly countsPackets: boolean) {}

  /** Of the last group, leaving out subtitles and indexes, whose ends are often unmarked. */
  get streams(): OggStream[] {
    return [...this.group.values()].filter(({ codec }) => codec);
  }

  get duration(): number {
    return this.earlierDuration + this.streams.reduce((longest, { duration }) => Math.max(longest, duration), 0);
  }

  /** Undefined where there is neither sound nor picture. */
  get facts(): MediaFacts | undefined {
    return this.tracks.length > 0 ? mediaFacts(undefined, this.tracks) : undefined;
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
    const stream = new OggStream(page, this.countsPackets);
    this.group.set(page.serial, stream);
    if (stream.codec) this.list(stream.codec.track);
    return stream;
  }

  private hasOnlyEndedStreams(): boolean {
    for (const { hasEnded } of this.group.values()) if (!hasEnded) return false;
    return this.group.size > 0;
  }

  /** The next song of a broadcast is no further track, unless it is of another kind. */
  private list(track: Track): void {
    const kind = Object.values(track).join();
    if (this.isFirstGroup || !this.kinds.has(kind)) append(this.tracks, track);
    this.kinds.add(kind);
  }
}
