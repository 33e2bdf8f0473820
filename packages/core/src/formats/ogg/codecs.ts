// How each codec is laid in Ogg: what its first packet says, and how long the others play.

import { readTheoraPicture } from '../../codecs/frame-headers.js';
import { audioTrack, OPUS_RATE, type Picture, type Track, videoTrack } from '../../codecs/track.js';
import { videoCodecOf } from '../../codecs/video-fourcc.js';
import { readVorbisModes } from '../../codecs/vorbis.js';
import { isVp8FrameShown } from '../../codecs/vpx.js';
import { hasText, latin1, u16be, u16le, u32be, u32le, u64le } from '../../io/bytes.js';
import { flacFrameAt, readStreamInfo } from '../flac/frame.js';
import { VideoStream } from '../media/video-stream.js';

/** Time is counted in ticks, which are samples or frames. */
export interface OggCodec {
  /** As its header describes it. */
  readonly track: Track;
  /** For a picture whose packets can be searched for other sizes. */
  readonly video?: VideoStream;
  /** Where the codec's own bytes begin in a packet, if not at its start. */
  frameAt?(packet: Uint8Array): number;
  /** Ticks in a second. NaN where the stream cannot be timed. */
  readonly rate: number;
  /** Ticks at the start that are not played. */
  readonly preSkip?: number;
  /** The ticks in the packet that has this place in its stream and begins with these bytes. Undefined for a header. */
  ticksIn(packet: Uint8Array, index: number): number | undefined;
  /** The ticks that a granule position stands for, where that is not their plain count. */
  ticksAt?(granule: number): number;
  /** Is given the end of each header packet. */
  readHeaderEnd?(tail: Uint8Array, index: number): void;
}

const u24be = (bytes: Uint8Array, at: number): number => u32be(bytes, at) >>> 8;

const VORBIS_SETUP = 2;

function vorbis(header: Uint8Array): OggCodec {
  const rate = u32le(header, 12);
  const [short, long] = [1 << (header[28] & 15), 1 << (header[28] >> 4)];
  let modes: boolean[] = [];
  let modeMask = 0;
  let previous = 0;
  return {
    track: audioTrack('vorbis', rate, header[11]),
    rate,
    readHeaderEnd(tail, index) {
      if (index !== VORBIS_SETUP) return;
      modes = readVorbisModes(tail);
      modeMask = (1 << (32 - Math.clz32(Math.max(0, modes.length - 1)))) - 1;
    },
    ticksIn(packet, index) {
      if (index <= VORBIS_SETUP) return undefined;
      if (packet.length === 0 || packet[0] & 1) return 0;
      // Blocks overlap by half, and the first gives nothing.
      const block = modes[(packet[0] >> 1) & modeMask] ? long : short;
      const ticks = previous && (previous + block) / 4;
      previous = block;
      return ticks;
    },
  };
}

/** By configuration (RFC 6716, section 3.1): twelve of SILK, four hybrid ones, and sixteen of CELT. */
const opusFrameSize = (config: number): number =>
  config < 12 ? [480, 960, 1920, 2880][config & 3] : config < 16 ? 480 << (config & 1) : 120 << (config & 3);

/** RFC 7845 */
function opus(header: Uint8Array): OggCodec {
  return {
    track: audioTrack('opus', OPUS_RATE, header[9]),
    rate: OPUS_RATE,
    preSkip: u16le(header, 10),
    ticksIn(packet, index) {
      if (index < 2) return undefined;
      const frames = packet.length === 0 ? 0 : [1, 2, 2, packet[1] & 63][packet[0] & 3];
      return frames * opusFrameSize(packet[0] >> 3);
    },
  };
}

/** RFC 9639, section 10.1 */
function flac(header: Uint8Array): OggCodec {
  const info = readStreamInfo(header, 17);
  return {
    track: audioTrack('flac', info.sampleRate, info.channels),
    rate: info.sampleRate,
    ticksIn(packet) {
      const frame = flacFrameAt(packet, 0, info);
      return frame && (frame.samples * info.sampleRate) / frame.sampleRate;
    },
  };
}

/** The Speex manual, section 7.3 */
function speex(header: Uint8Array): OggCodec {
  const rate = u32le(header, 36);
  const ticks = u32le(header, 56) * (u32le(header, 64) || 1);
  return {
    track: audioTrack('speex', rate, u32le(header, 48)),
    rate,
    ticksIn: (_packet, index) => (index < 2 ? undefined : ticks),
  };
}

/** From this version on, a granule position counts its own frame. */
const THEORA_3_2_1 = 0x03_02_01;

/** The Theora specification, sections 6.2 and A.2 */
function theora(header: Uint8Array): OggCodec {
  const keyFrameUnit = 2 ** ((u16be(header, 40) >> 5) & 31);
  const uncounted = u24be(header, 7) < THEORA_3_2_1 ? 1 : 0;
  const picture = readTheoraPicture(header);
  return {
    track: videoTrack('theora', picture),
    video: new VideoStream('theora', picture),
    rate: u32be(header, 22) / u32be(header, 26),
    ticksIn: (packet) => (packet[0] >= 0x80 ? undefined : 1),
    ticksAt: (granule) => Math.floor(granule / keyFrameUnit) + (granule % keyFrameUnit) + uncounted,
  };
}

/** https://people.freedesktop.org/~slomo/ogg-vp8/ogg-vp8.pdf */
function vp8(header: Uint8Array): OggCodec {
  const stated = { width: u16be(header, 8), height: u16be(header, 10) };
  const pixelRatio = u24be(header, 12) / u24be(header, 15);
  const display = (picture: Picture): Track => videoTrack('vp8', { ...picture, pixelRatio });
  return {
    track: display(stated),
    video: new VideoStream('vp8', stated, display),
    rate: u32be(header, 18) / u32be(header, 22),
    ticksIn: (packet) => (hasText(packet, 0, 'OVP80') ? undefined : Number(isVp8FrameShown(packet[0]))),
    ticksAt: (granule) => Math.floor(granule / 2 ** 32),
  };
}

/** OGM states the length of a frame in units of 100 ns. */
function ogmVideo(header: Uint8Array): OggCodec {
  const codec = videoCodecOf(latin1(header, 9, 13));
  const stated = { width: u32le(header, 45), height: u32le(header, 49) };
  return {
    track: videoTrack(codec, stated),
    video: new VideoStream(codec, stated),
    // Three bits of the first byte count the bytes of a duration.
    frameAt: (packet) => (packet[0] & 1 ? packet.length : 1 + ((packet[0] >> 6) | ((packet[0] & 2) << 1))),
    rate: 1e7 / u64le(header, 17),
    ticksIn: (packet) => (packet[0] & 1 ? undefined : 1),
  };
}

const untimed = (track: Track): OggCodec => ({ track, rate: Number.NaN, ticksIn: () => 0 });

const CODECS: readonly (readonly [signature: string, read: (header: Uint8Array) => OggCodec])[] = [
  ['\x01vorbis', vorbis],
  ['OpusHead', opus],
  ['\x7fFLAC', flac],
  ['Speex   ', speex],
  ['\x80theora', theora],
  ['OVP80', vp8],
  ['\x01video', ogmVideo],
  ['\x01audio', () => untimed({ audioCodec: 'unknown' })],
  ['\x01Direct Show', () => untimed({ videoCodec: 'unknown' })],
  ['fLaC', () => untimed({ audioCodec: 'flac' })],
  ['CELT    ', () => untimed({ audioCodec: 'celt' })],
  ['PCM     ', () => untimed({ audioCodec: 'pcm' })],
  ['BBCD', () => untimed({ videoCodec: 'dirac' })],
];

/** By a stream's first packet. Undefined for what is neither sound nor picture, such as subtitles or an index. */
export function oggCodecOf(header: Uint8Array): OggCodec | undefined {
  return CODECS.find(([signature]) => hasText(header, 0, signature))?.[1](header);
}
