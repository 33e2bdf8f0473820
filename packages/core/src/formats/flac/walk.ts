import { COST, spend, tooComplex } from '../../io/budget.js';
import { flacFrameCrc } from '../../io/crc-msb.js';
import type { Parser } from '../../io/parser.js';
import { LARGE_PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, INTACT, type Integrity } from '../facts.js';
import { tagSizeAt } from '../id3/tags.js';
import type { Wants } from '../inspector.js';
import { cutBeforeSound, cutInsideSound, shorterThanStated } from '../media/recording.js';
import { nextSyncAfter } from '../media/resync.js';
import { type FlacFrame, flacFrameAt, flacFrameEnd, LONGEST_HEADER, type StreamInfo } from './frame.js';

/** 65,535 samples of 32 bits in each of 8 channels, with room for headers. */
const LONGEST_FRAME = 2 * 1024 * 1024 + 1024;
/** Each may cost a frame's length to rule out. */
const MAX_FALSE_FRAMES = 16;
/** Of stepping over a frame's codes, and of its CRC. */
const COST_A_BYTE = 8;
/** A transfer seldom breaks off just between two frames as long as this. */
const LONG_FRAME = 256;

/** Steps over every frame of a FLAC stream. */
export class FlacWalk {
  /** NaN where too much of the stream is invalid to tell. */
  duration = 0;
  private samples = 0;
  private damage: Integrity | undefined;
  private readonly window = new ByteWindow(LARGE_PIECE);

  constructor(
    private readonly info: StreamInfo,
    private readonly size: number,
    private readonly wants: Wants,
  ) {}

  *from(start: number): Parser<Integrity> {
    const { window, info, size, wants } = this;
    // Players search a frame that fails its CRC, so one could hide others from a duration rule.
    const checksEveryFrame = wants.integrity === 'deep' || wants.sampledDuration;
    let [soundEnd, lastLength, falseFrames] = [start, 0, 0];
    for (let offset = start; offset < size && (wants.media || !this.damage); ) {
      spend(COST.record);
      if (!window.has(offset, Math.min(LONGEST_HEADER, size - offset))) yield* window.load(offset, LONGEST_HEADER);
      const frame = flacFrameAt(window.bytes, offset - window.start, info);
      if (!frame) {
        offset = nextSyncAfter(window, offset, '\xff');
        continue;
      }
      let end = this.endOf(frame, offset);
      if (end > window.start + window.bytes.length) end = yield* this.endPastWindow(frame, offset);
      const isNext = offset === soundEnd;
      if (end <= size && ((isNext && !checksEveryFrame) || this.hasRightCrc(offset, end))) {
        this.count(frame, offset, soundEnd);
        lastLength = end - offset;
        offset = soundEnd = end;
        continue;
      }
      if (isNext) this.damage ??= end > size ? cutInsideSound(size) : corrupt('a frame is damaged', offset);
      if (++falseFrames > MAX_FALSE_FRAMES) return this.giveUp();
      offset++;
    }
    return this.damage ?? this.judgeEnd(yield { offset: soundEnd, length: LONGEST_HEADER }, lastLength);
  }

  /** Damage that was already found is still the verdict, where it was asked about. */
  private giveUp(): Integrity {
    if (!this.damage || this.wants.integrity === 'none') tooComplex('it has too many false frames');
    this.duration = Number.NaN;
    return this.damage;
  }

  private endOf(frame: FlacFrame, offset: number): number {
    const { bytes, start } = this.window;
    const end = flacFrameEnd(bytes, offset - start, frame);
    // An invalid frame does not tell how far it was read.
    spend(COST_A_BYTE * (Math.min(end || bytes.length, bytes.length) - (offset - start)));
    return start + end;
  }

  private *endPastWindow(frame: FlacFrame, offset: number): Parser<number> {
    for (const length of [LARGE_PIECE, LONGEST_FRAME]) {
      const hasMore = yield* this.window.load(offset, length);
      const end = this.endOf(frame, offset);
      if (!hasMore || !(end > offset + length)) return end;
    }
    return Number.NaN;
  }

  private hasRightCrc(offset: number, end: number): boolean {
    const { bytes, start } = this.window;
    return flacFrameCrc(bytes, offset - start, end - start) === 0;
  }

  private count({ firstSample, samples, sampleRate }: FlacFrame, offset: number, previousEnd: number): void {
    // Junk costs no sound where it stands before the first frame, or between two streams that were joined.
    const lacksSound = offset !== previousEnd && firstSample !== 0 && firstSample !== this.samples;
    if (lacksSound) this.damage ??= corrupt('its frames are interrupted', previousEnd);
    this.samples += samples;
    this.duration += samples / sampleRate;
  }

  /** `rest` is the start of what follows the last whole frame. */
  private judgeEnd(rest: Uint8Array, lastLength: number): Integrity {
    const { samples, info, size } = this;
    if (info.samples === 0) return rest[0] === 0xff ? cutInsideSound(size) : INTACT;
    if (samples >= info.samples) return INTACT;
    if (samples === 0) return cutBeforeSound(size);
    // FFmpeg keeps the old length when it trims a file without encoding it again.
    const wasTrimmed = rest.length === 0 ? lastLength >= LONG_FRAME : tagSizeAt(rest, 0) > 0;
    return wasTrimmed ? INTACT : shorterThanStated(size);
  }
}
