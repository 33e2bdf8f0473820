import { COST, release, reserve, spend } from '../../io/budget.js';
import { concat, NO_BYTES } from '../../io/views.js';
import type { Wants } from '../inspector.js';
import { type OggCodec, oggCodecOf } from './codecs.js';
import { FULL_SEGMENT, type OggPage, PageFlag } from './page.js';

/** The seconds that an encoder may trim from the end by a low granule position. Past that, the packets are believed. */
const MAX_TRIM = 0.5;
/** A stream whose first sound is stamped later than this many seconds was joined while it ran. */
const LATE_START = 1;

/** One logical stream of an Ogg file, which is given its pages in turn. */
export class OggStream {
  readonly codec: OggCodec | undefined;
  hasEnded = false;
  /** Whether a packet past the headers has been completed. */
  hasContent = false;
  private sequence: number;
  private skipsAfterHeaders = false;
  private packets = 0;
  /** Of the packet under way; undefined for a header. */
  private packetTicks: number | undefined;
  private headerPiece: Uint8Array = NO_BYTES;
  private countedTicks = 0;
  private firstTick: number | undefined;
  private lastTick = 0;

  /** Unless media facts are wanted, it follows the packets only until the start of the stream is known. */
  constructor(
    first: OggPage,
    private readonly wants: Wants,
  ) {
    this.codec = oggCodecOf(first.bytes.subarray(first.body, first.end));
    this.sequence = first.sequence;
  }

  /** Whether it is a recording of a broadcast, which begins and ends anywhere. */
  get isLive(): boolean {
    return this.skipsAfterHeaders || (this.firstTick ?? 0) > LATE_START * (this.codec?.rate ?? Number.NaN);
  }

  /** NaN where it cannot be timed. */
  get duration(): number {
    if (!this.codec) return 0;
    const { rate, preSkip = 0 } = this.codec;
    const stated = this.lastTick - (this.firstTick ?? 0);
    const ticks = this.countedTicks - stated > MAX_TRIM * rate ? this.countedTicks : stated;
    return rate > 0 && Number.isFinite(rate) ? Math.max(0, ticks - preSkip) / rate : Number.NaN;
  }

  /** Whether pages are missing between the last one and this by damage. A broadcast may have gaps of its own. */
  lostPagesBefore({ sequence }: OggPage, followsJunk: boolean, isDeep: boolean): boolean {
    return sequence > this.sequence + 1 && (followsJunk || (isDeep && this.hasContent && !this.isLive));
  }

  add(page: OggPage): void {
    const { codec } = this;
    if (!this.hasContent && page.sequence > this.sequence + 1) this.skipsAfterHeaders = true;
    this.sequence = page.sequence;
    this.hasEnded = (page.flags & PageFlag.Last) !== 0;
    if (!codec || (this.firstTick !== undefined && !this.wants.media)) return;
    this.readPackets(page, codec);
    if (page.granule === undefined || !this.hasContent) return;
    const tick = codec.ticksAt?.(page.granule) ?? page.granule;
    this.firstTick ??= Math.max(0, tick - this.countedTicks);
    this.lastTick = Math.max(this.lastTick, tick);
  }

  private beginPacket(piece: Uint8Array, codec: OggCodec): void {
    this.packetTicks = codec.ticksIn(piece, this.packets++);
    if (this.wants.sampledSize && codec.video?.needsFrames)
      codec.video.readBytes(piece.subarray(codec.frameAt?.(piece)));
  }

  /** A copy, since a view would keep the whole window alive. */
  private keepHeaderPiece(piece: Uint8Array): void {
    release(this.headerPiece.length);
    reserve(piece.length);
    this.headerPiece = Uint8Array.from(piece);
  }

  private readPackets({ bytes, segmentTable, body, flags }: OggPage, codec: OggCodec): void {
    let isContinued = (flags & PageFlag.Continues) !== 0;
    for (let segment = segmentTable, start = body, end = body; segment < body; segment++) {
      end += bytes[segment];
      const endsPacket = bytes[segment] < FULL_SEGMENT;
      if (!endsPacket && segment + 1 < body) continue;
      spend(COST.record);
      const piece = bytes.subarray(start, end);
      if (!isContinued) this.beginPacket(piece, codec);
      if (this.packetTicks === undefined) {
        if (endsPacket)
          codec.readHeaderEnd?.(isContinued ? concat([this.headerPiece, piece]) : piece, this.packets - 1);
        else this.keepHeaderPiece(piece);
      } else if (endsPacket) {
        this.countedTicks += this.packetTicks;
        this.hasContent = true;
      }
      isContinued = false;
      start = end;
    }
  }
}
