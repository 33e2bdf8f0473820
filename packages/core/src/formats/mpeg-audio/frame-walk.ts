import type { AudioTrack } from '../../codecs/track.js';
import { COST, spend } from '../../io/budget.js';
import { u16be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { LARGE_PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';
import { TAG_HEADER_SIZE, tagSizeAt } from '../id3/tags.js';
import { frameDurationAt, frameTrackAt } from './frame-header.js';
import { type FirstFrame, FRAMES_TO_BE_SURE, type FrameCodec, frameLengthAt, runAt, syncAt } from './reader.js';

/** Two of the longest frames, which are those of LOAS, and the header after them. */
const LOOK_AHEAD = 2 * 8194 + TAG_HEADER_SIZE;
/** Of the second and third byte of a header: the version, the layer and the sampling rate. */
const SAME_STREAM = { mpeg: 0xfe0c, adts: 0xfefc } as const;

const isMpeg = (codec: FrameCodec | undefined): boolean => codec === 'mp3' || codec === 'mp2' || codec === 'mp1';

/** Counts MPEG audio, ADTS or LOAS frames as a player finds them, going on past tags and junk. */
export class FrameWalk {
  /** Whole ones. */
  frames = 0;
  duration = 0;
  track: AudioTrack | undefined;
  /** Where frames first gave way to junk, and went on later. */
  brokenAt: number | undefined;
  /** What follows the last whole frame. */
  ending: 'nothing' | 'part of a frame' | 'tag' | 'junk' = 'nothing';

  private codec: FrameCodec;
  private offset: number;
  private streamBits = 0;
  private frameDuration = 0;
  /** Frames since the last gap. */
  private run = 0;
  private isInSync = true;
  /** The start of junk that no sure run of frames has followed yet. */
  private junkAt: number | undefined;
  private tagEnd = 0;

  constructor(first: FirstFrame) {
    this.codec = first.codec;
    this.offset = first.offset;
  }

  *to(end: number): Parser<this> {
    const window = new ByteWindow();
    while (this.offset < end) {
      yield* window.load(this.offset, Math.min(LARGE_PIECE, end - this.offset));
      const bytes = window.bytes.subarray(0, end - window.start);
      const isLast = bytes.length < LARGE_PIECE || window.start + bytes.length === end;
      this.walk(bytes, window.start, isLast ? bytes.length : bytes.length - LOOK_AHEAD, end);
      if (isLast) break;
    }
    // A run that is too short to be sure of shows itself by ending just where the sound does.
    if (this.isInSync && this.offset === end) this.brokenAt ??= this.junkAt;
    return this;
  }

  private walk(bytes: Uint8Array, start: number, stop: number, end: number): void {
    let at = 0;
    while (at < stop) {
      if (!this.isInSync) {
        at = this.findFrame(bytes, at, stop);
        continue;
      }
      spend(COST.record);
      const length = frameLengthAt(bytes, at, this.codec);
      if (length === 0) this.loseSync(bytes, at, start + at);
      else if (start + at + length <= end) this.count(bytes, at);
      else this.ending = 'part of a frame';
      at += length;
    }
    this.offset = start + at;
  }

  private count(bytes: Uint8Array, at: number): void {
    if (this.frames++ === 0) this.streamBits = u16be(bytes, at + 1);
    this.track ??= frameTrackAt(bytes, at);
    this.frameDuration = frameDurationAt(bytes, at, this.codec) || this.frameDuration;
    this.duration += this.frameDuration;
    if (++this.run !== FRAMES_TO_BE_SURE) return;
    this.brokenAt ??= this.junkAt;
    this.ending = 'nothing';
  }

  private loseSync(bytes: Uint8Array, at: number, offset: number): void {
    this.isInSync = false;
    // What only looked like a frame, inside a tag.
    if (offset < this.tagEnd) return;
    const tagSize = tagSizeAt(bytes, at);
    if (tagSize > 0) {
      this.brokenAt ??= this.junkAt;
      this.tagEnd = offset + tagSize;
    } else if (!this.hasPairAt(bytes, at)) this.junkAt ??= offset;
    this.ending = tagSize > 0 ? 'tag' : 'junk';
  }

  /** Tags are searched too, since players do, and sound could be hidden from a limit in one. */
  private findFrame(bytes: Uint8Array, from: number, stop: number): number {
    let at = from;
    while (at < stop && !this.hasPairAt(bytes, at) && !this.hasLoneFrameAt(bytes, at)) at++;
    spend(COST.scannedByte * (at - from));
    if (at === stop) return at;
    // What looks like a lone frame may be part of the frame before a real pair.
    for (let inner = at, end = at + frameLengthAt(bytes, at, this.codec); inner < end; inner++) {
      spend(COST.scannedByte);
      if (!this.hasPairAt(bytes, inner)) continue;
      at = inner;
      break;
    }
    this.codec = syncAt(bytes, at) ?? this.codec;
    this.isInSync = true;
    this.run = 0;
    return at;
  }

  /** Two frames in a row that the same decoder would play. */
  private hasPairAt(bytes: Uint8Array, at: number): boolean {
    const codec = syncAt(bytes, at);
    return (codec === this.codec || (isMpeg(codec) && isMpeg(this.codec))) && runAt(bytes, at, 2) !== undefined;
  }

  /** One header is enough where it is like the first. Those of LOAS hold nothing to compare. */
  private hasLoneFrameAt(bytes: Uint8Array, at: number): boolean {
    if (bytes[at] !== 0xff) return false;
    const mask = this.codec === 'aac' ? SAME_STREAM.adts : SAME_STREAM.mpeg;
    return ((u16be(bytes, at + 1) ^ this.streamBits) & mask) === 0 && frameLengthAt(bytes, at, this.codec) > 0;
  }
}
