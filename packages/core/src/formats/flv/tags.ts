// The tags of FLV: its specification 10.1, annex E.4, and https://veovera.org/docs/enhanced/enhanced-rtmp-v2

import { aacTrack } from '../../codecs/aac.js';
import { audioTrack, OPUS_RATE, type Picture, type Track } from '../../codecs/track.js';
import { codecNames, videoCodecOf } from '../../codecs/video-fourcc.js';
import { BitReader } from '../../io/bits.js';
import { COST, spend } from '../../io/budget.js';
import { findText, latin1 } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { ByteWindow } from '../../io/window.js';
import type { Wants } from '../inspector.js';
import { Frame } from '../media/frame-sizes.js';
import type { NalUnits } from '../media/nal-units.js';
import { spanOf, Timeline } from '../media/timeline.js';
import { isLength, TRACK_SIZE, trustedDuration } from '../media/tracks.js';
import { VideoStream } from '../media/video-stream.js';
import { frameTrackAt } from '../mpeg-audio/frame-header.js';

export const TagType = { Audio: 8, Video: 9, Script: 18 } as const;

/** By the number in the first byte of a tag. */
const videoCodec = /* @__PURE__ */ codecNames({
  flv1: '2',
  flashsv: '3',
  vp6f: '4',
  vp6a: '5',
  flashsv2: '6',
  h264: '7',
  h263: '8',
  mpeg4: '9',
  hevc: '12',
});
/** The same, or by the four characters after it. */
const audioCodec = /* @__PURE__ */ codecNames({
  pcm: '0,3',
  adpcm_swf: '1',
  mp3: '2,14,.mp3',
  nellymoser: '4,5,6',
  pcm_alaw: '7',
  pcm_mulaw: '8',
  aac: '10,mp4a',
  speex: '11',
  opus: 'Opus',
  flac: 'fLaC',
  ac3: 'ac-3',
  eac3: 'ec-3',
});

const Sound = { Enhanced: 9, Aac: 10 } as const;
const RATES = [5512, 11_025, 22_050, 44_100];
/** These formats have one rate and one channel, whatever their tags say. */
const FIXED_RATES: Readonly<Record<number, number>> = { 4: 16_000, 5: 8000, 7: 8000, 8: 8000, 11: 16_000 };
const ENHANCED_VIDEO = 0x80;
const COMMAND_FRAME = 5;
const WITH_PACKET_TYPE = [7, 9, 12];
const Packet = { Description: 0, Frame: 1, End: 2, UndelayedFrame: 3, Metadata: 4 } as const;
/** Where the codec's own bytes begin in a video tag with a packet type, and in any enhanced tag. */
const CONTENT_AT = 5;
const DESCRIPTION_COST = 20 * COST.record;

function packetTypeOf(type: number, bytes: Uint8Array, at: number): number | undefined {
  const first = bytes[at];
  if (type === TagType.Audio) {
    if (first >> 4 === Sound.Enhanced) return first & 0x0f;
    return first >> 4 === Sound.Aac ? bytes[at + 1] : undefined;
  }
  if (first & ENHANCED_VIDEO) return first & 0x0f;
  return WITH_PACKET_TYPE.includes(first & 0x0f) ? bytes[at + 1] : undefined;
}

/** A number for the codec that the first byte of a tag names, which may change at any tag. */
function formatOf(type: number, first: number): number {
  if (type === TagType.Audio) return -1 - (first >> 4);
  return first & (ENHANCED_VIDEO | 0x0f);
}

/** Gathers what the tags say. */
export class FlvTracks {
  private readonly sound = new Timeline();
  private readonly picture = new Timeline();
  private readonly sounds = new BudgetedMap<string, Track>(TRACK_SIZE);
  private readonly videos = new BudgetedMap<string, VideoStream>(TRACK_SIZE);
  private readonly formats = new Set<number>();
  private metadata: Uint8Array | undefined = undefined;
  private units: NalUnits | undefined = undefined;

  /** Times the tag whose content begins at `at`. True when `describe` has to see more of it. */
  add(type: number, seconds: number, bytes: Uint8Array, at: number): boolean {
    if (type === TagType.Script) return !this.metadata;
    const isVideo = type === TagType.Video;
    if (isVideo ? ((bytes[at] >> 4) & 7) === COMMAND_FRAME : type !== TagType.Audio) return false;
    const packet = packetTypeOf(type, bytes, at);
    if (packet === Packet.Description) return true;
    if (packet === Packet.End || packet === Packet.Metadata) return false;
    (isVideo ? this.picture : this.sound).add(seconds);
    return !this.formats.has(formatOf(type, bytes[at]));
  }

  describe(type: number, content: Uint8Array): void {
    if (type === TagType.Script) {
      if (findText(content, 'onMetaData') !== -1) this.metadata = content;
      return;
    }
    spend(DESCRIPTION_COST);
    this.formats.add(formatOf(type, content[0]));
    if (type === TagType.Video) this.describeVideo(content);
    else {
      const track = describeSound(content);
      this.sounds.set(JSON.stringify(track), track);
    }
  }

  /** Looks for a size in the video tag whose content is at `start`. The window holds its first bytes. */
  *readFrame(start: number, end: number, window: ByteWindow): Parser<void> {
    const content = window.bytes.subarray(start - window.start, end - window.start);
    const at = frameAt(content);
    if (at === undefined) return;
    const video = this.videoOf(content);
    if (video.codec.startsWith('vp6')) video.add(readVp6Picture(video.codec, content));
    else if (video.needsFrames) yield* video.readFrame(new Frame(start + at, end, window));
  }

  /** How the frame in a video tag is laid out, if it is one that can be checked. */
  unitsOf(bytes: Uint8Array, at: number): NalUnits | undefined {
    const isPlain = !(bytes[at] & ENHANCED_VIDEO) && bytes[at] >> 4 !== COMMAND_FRAME;
    return isPlain && packetTypeOf(TagType.Video, bytes, at) === Packet.Frame ? this.units : undefined;
  }

  /** Without `isComplete`, there may be tags that were not visited. */
  list(wants: Wants, isComplete: boolean): Track[] {
    const pictures = [...this.videos.values()].flatMap((video) => {
      video.isComplete &&= isComplete;
      return video.tracks(wants, isComplete ? this.picture.frameRate : undefined);
    });
    return [...pictures, ...this.sounds.values()];
  }

  /** A part of a stream keeps the metadata of the whole, so the tags count under any rule or none. */
  duration(): number {
    return trustedDuration(this.stated('duration'), spanOf([this.sound, this.picture]));
  }

  /** Whether the metadata speaks of more bytes and of more time. Tools that edit a file keep at least one right. */
  statesMoreThan(size: number): boolean {
    return this.stated('filesize') > size && this.duration() < this.stated('duration');
  }

  private describeVideo(content: Uint8Array): void {
    const video = this.videoOf(content);
    const at = frameAt(content);
    if (packetTypeOf(TagType.Video, content, 0) === Packet.Description) video.configure(content.subarray(CONTENT_AT));
    else if (video.codec.startsWith('vp6')) video.add(readVp6Picture(video.codec, content));
    else if (at !== undefined) video.readBytes(content.subarray(at));
    // Such a tag holds several tracks, or has further headers.
    else video.isComplete = false;
    this.units = video.units;
  }

  private videoOf(content: Uint8Array): VideoStream {
    const codec =
      content[0] & ENHANCED_VIDEO ? videoCodecOf(latin1(content, 1, CONTENT_AT)) : videoCodec(`${content[0] & 0x0f}`);
    const known = this.videos.get(codec);
    if (known) return known;
    const video = new VideoStream(codec, { width: this.stated('width'), height: this.stated('height') });
    this.videos.set(codec, video);
    return video;
  }

  /** A number in the metadata, or zero. In AMF0 it follows its name, with the name's length before and a zero after. */
  private stated(name: string): number {
    const { metadata } = this;
    const key = `\0${String.fromCharCode(name.length)}${name}\0`;
    spend(metadata?.length ?? 0);
    const at = metadata ? findText(metadata, key) : -1;
    if (!metadata || at === -1 || at + key.length + 8 > metadata.length) return 0;
    const value = new DataView(metadata.buffer, metadata.byteOffset).getFloat64(at + key.length);
    return isLength(value) ? value : 0;
  }
}

/** Where the codec's own bytes begin in a video tag. Undefined where it holds no frame. */
function frameAt(content: Uint8Array): number | undefined {
  if (((content[0] >> 4) & 7) === COMMAND_FRAME) return undefined;
  const packet = packetTypeOf(TagType.Video, content, 0);
  if (packet === undefined) return 1;
  if (packet === Packet.Description) return undefined;
  if (!(content[0] & ENHANCED_VIDEO) || packet === Packet.UndelayedFrame) return CONTENT_AT;
  if (packet !== Packet.Frame) return undefined;
  // Three bytes give the delay of a frame, for the codecs that store them out of order.
  return /^(?:avc|hvc|vvc)1$/.test(latin1(content, 1, CONTENT_AT)) ? CONTENT_AT + 3 : CONTENT_AT;
}

/** The size in the header of a frame: SWF File Format Specification 19, chapter 14. */
function readVp6Picture(codec: string, content: Uint8Array): Picture | undefined {
  const bits = new BitReader(content, 1);
  const [cropAcross, cropDown] = [bits.read(4), bits.read(4)];
  const at = codec === 'vp6a' ? 5 : 2;
  if (content[at] & 0x80) return undefined; // no key frame
  const hasOffset = (content[at] & 1) !== 0 || (content[at + 1] & 6) === 0;
  const rowsAt = at + (hasOffset ? 4 : 2);
  return { width: content[rowsAt + 1] * 16 - cropAcross, height: content[rowsAt] * 16 - cropDown };
}

function describeSound(content: Uint8Array): Track {
  const format = content[0] >> 4;
  const isEnhanced = format === Sound.Enhanced;
  const codec = audioCodec(isEnhanced ? latin1(content, 1, CONTENT_AT) : `${format}`);
  const isDescription = packetTypeOf(TagType.Audio, content, 0) === Packet.Description;
  if (codec === 'aac' && isDescription) return aacTrack(content.subarray(isEnhanced ? CONTENT_AT : 2));
  if (isEnhanced) return audioTrack(codec, codec === 'opus' ? OPUS_RATE : undefined, undefined);
  const own = codec === 'mp3' ? frameTrackAt(content, 1) : undefined;
  const fixed = FIXED_RATES[format];
  return own ?? audioTrack(codec, fixed ?? RATES[(content[0] >> 2) & 3], fixed ? 1 : (content[0] & 1) + 1);
}
