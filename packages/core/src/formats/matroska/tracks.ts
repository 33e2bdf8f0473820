// RFC 9559, section 5.1.4, and https://www.matroska.org/technical/codec_specs.html

import { aacTrack } from '../../codecs/aac.js';
import { audioTrack, OPUS_RATE, type Track, videoTrack } from '../../codecs/track.js';
import { codecNames, videoCodecOf } from '../../codecs/video-fourcc.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { COST, reserve, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { NO_BYTES } from '../../io/views.js';
import { bodyAt } from '../isobmff/boxes.js';
import { VISUAL_FIELDS } from '../isobmff/reader.js';
import type { NalUnits } from '../media/nal-units.js';
import { BITMAP_HEADER, VideoStream } from '../media/video-stream.js';
import {
  AUDIO_TRACK,
  CODEC_ID,
  childrenOf,
  type Fields,
  fieldsOf,
  numberIn,
  textOf,
  trackTypeOf,
  VIDEO_TRACK,
} from './reader.js';

const Entry = {
  Number: 0xd7,
  DefaultDuration: 0x23e383,
  CodecPrivate: 0x63a2,
  ContentEncodings: 0x6d80,
  Video: 0xe0,
  Audio: 0xe1,
} as const;
const Video = {
  Width: 0xb0,
  Height: 0xba,
  CropBottom: 0x54aa,
  CropTop: 0x54bb,
  CropLeft: 0x54cc,
  CropRight: 0x54dd,
  DisplayWidth: 0x54b0,
  DisplayHeight: 0x54ba,
  StereoMode: 0x53b8,
  Projection: 0x7670,
  Roll: 0x7675,
} as const;
const Audio = { Rate: 0xb5, OutputRate: 0x78b5, Channels: 0x9f } as const;
const Encoding = {
  Entry: 0x6240,
  Scope: 0x5032,
  Type: 0x5033,
  Compression: 0x5034,
  Algorithm: 0x4254,
  Settings: 0x4255,
} as const;
const [FRAMES_ONLY, ENCRYPTION, HEADER_STRIPPING] = [1, 1, 3];
const ENTRY_COST = 50 * COST.record;
const DEFAULT_RATE = 8000;
export const NANOSECONDS = 1e9;

export interface MatroskaTrack {
  readonly number: number;
  readonly sound?: Track;
  readonly video?: VideoStream;
  /** What has been taken off the start of each frame. Undefined where the frames cannot be read. */
  readonly framePrefix?: Uint8Array;
  readonly units?: NalUnits;
  /** In seconds, or zero. */
  readonly frameDuration: number;
}

export function floatIn(fields: Fields, id: number): number {
  const bytes = fields.get(id);
  if (bytes?.length !== 4 && bytes?.length !== 8) return 0;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return bytes.length === 4 ? view.getFloat32(0) : view.getFloat64(0);
}

const codecOfId = /* @__PURE__ */ codecNames({
  h264: 'V_MPEG4/ISO/AVC',
  hevc: 'V_MPEGH/ISO/HEVC',
  vvc: 'V_MPEGI/ISO/VVC',
  vp8: 'V_VP8',
  vp9: 'V_VP9',
  av1: 'V_AV1',
  mpeg4: 'V_MPEG4/ISO/SP,V_MPEG4/ISO/ASP,V_MPEG4/ISO/AP',
  msmpeg4v3: 'V_MPEG4/MS/V3',
  mpeg1video: 'V_MPEG1',
  mpeg2video: 'V_MPEG2',
  mjpeg: 'V_MJPEG',
  theora: 'V_THEORA',
  prores: 'V_PRORES',
  ffv1: 'V_FFV1',
  dirac: 'V_DIRAC',
  rawvideo: 'V_UNCOMPRESSED',
  rv10: 'V_REAL/RV10',
  rv20: 'V_REAL/RV20',
  rv30: 'V_REAL/RV30',
  rv40: 'V_REAL/RV40',
  aac: 'A_AAC',
  opus: 'A_OPUS',
  vorbis: 'A_VORBIS',
  flac: 'A_FLAC',
  alac: 'A_ALAC',
  pcm: 'A_PCM',
  mp1: 'A_MPEG/L1',
  mp2: 'A_MPEG/L2',
  mp3: 'A_MPEG/L3',
  ac3: 'A_AC3',
  eac3: 'A_EAC3',
  dts: 'A_DTS',
  truehd: 'A_TRUEHD',
  mlp: 'A_MLP',
  tta: 'A_TTA1',
  wavpack: 'A_WAVPACK4',
  cook: 'A_REAL/COOK',
  ra_144: 'A_REAL/14_4',
  ra_288: 'A_REAL/28_8',
  sipr: 'A_REAL/SIPR',
  atrac3: 'A_REAL/ATRC',
});

/** Players go by the start of an id. What follows may be only a profile, as in `A_DTS/EXPRESS`. */
function codecOf(id: string): string {
  let codec = 'unknown';
  for (let length = id.length; length > 0 && codec === 'unknown'; length--) codec = codecOfId(id.slice(0, length));
  return codec;
}

export function describeTrack(entry: Fields): MatroskaTrack {
  spend(ENTRY_COST);
  const type = trackTypeOf(entry);
  const id = textOf(entry.get(CODEC_ID));
  const settings = entry.get(Entry.CodecPrivate) ?? NO_BYTES;
  const common = {
    number: numberIn(entry, Entry.Number),
    frameDuration: numberIn(entry, Entry.DefaultDuration) / NANOSECONDS,
  };
  // Players differ in whether they go by the type or by the codec.
  if (type !== VIDEO_TRACK && !id.startsWith('V_')) {
    const isSound = type === AUDIO_TRACK || id.startsWith('A_');
    return isSound ? { ...common, sound: describeAudio(id, settings, fieldsOf(entry.get(Entry.Audio))) } : common;
  }
  const video = describeVideo(id, settings, fieldsOf(entry.get(Entry.Video)));
  const encodings = entry.get(Entry.ContentEncodings);
  if (!encodings) return { ...common, video, units: video.units, framePrefix: NO_BYTES };
  return { ...common, video, framePrefix: readEncodings(encodings, video) };
}

/** The header that was stripped from each frame. No player shows encrypted frames unasked, but packed ones may hide a size. */
function readEncodings(encodings: Uint8Array, video: VideoStream): Uint8Array | undefined {
  let [count, encoding] = [0, fieldsOf()];
  for (const [id, content] of childrenOf(encodings))
    if (id === Encoding.Entry && count++ === 0) encoding = fieldsOf(content);
  if (count === 0) return NO_BYTES;
  if (count === 1 && numberIn(encoding, Encoding.Type) === ENCRYPTION) return undefined;
  const compression = fieldsOf(encoding.get(Encoding.Compression));
  const isOfFrames = !encoding.has(Encoding.Scope) || numberIn(encoding, Encoding.Scope) === FRAMES_ONLY;
  if (count === 1 && isOfFrames && numberIn(compression, Encoding.Algorithm) === HEADER_STRIPPING) {
    const prefix = compression.get(Encoding.Settings) ?? NO_BYTES;
    reserve(prefix.length);
    return Uint8Array.from(prefix);
  }
  video.isComplete = false;
  return undefined;
}

/** A codec may be borrowed from another container, with the header that describes it there. */
function unwrapCodec(id: string, header: Uint8Array): { codec: string; settings: Uint8Array } {
  if (id === 'V_MS/VFW/FOURCC')
    return { codec: videoCodecOf(latin1(header, 16, 20)), settings: header.subarray(BITMAP_HEADER) };
  if (id !== 'V_QUICKTIME') return { codec: codecOf(id), settings: header };
  const codec = videoCodecOf(latin1(header, 4, 8));
  return { codec, settings: bodyAt(header.subarray(VISUAL_FIELDS), codec === 'hevc' ? 'hvcC' : 'avcC') };
}

function describeVideo(id: string, header: Uint8Array, video: Fields): VideoStream {
  const { codec, settings } = unwrapCodec(id, header);
  const stated = { width: numberIn(video, Video.Width), height: numberIn(video, Video.Height) };
  const roll = floatIn(fieldsOf(video.get(Video.Projection)), Video.Roll);
  const isTurned = Math.abs(Math.round(roll / 90)) % 2 === 1;
  const pixelRatio = pixelRatioOf(video);
  const stream = new VideoStream(codec, stated, (coded) =>
    videoTrack(codec, { ...coded, pixelRatio: pixelRatio ?? coded.pixelRatio }, isTurned),
  );
  stream.configure(settings);
  return stream;
}

/** The display size is in any unit, so it gives only the shape. Browsers ignore the crop, and show the whole picture. */
function pixelRatioOf(video: Fields): number | undefined {
  const field = (id: number): number => numberIn(video, id);
  const width = field(Video.Width) - field(Video.CropLeft) - field(Video.CropRight);
  const height = field(Video.Height) - field(Video.CropTop) - field(Video.CropBottom);
  const [across, down] = [field(Video.DisplayWidth), field(Video.DisplayHeight)];
  // In stereo it is the size for one eye.
  if (across + down === 0 || field(Video.StereoMode) > 0) return undefined;
  return ((across || width) * height) / ((down || height) * width);
}

function describeAudio(id: string, settings: Uint8Array, audio: Fields): Track {
  if (id === 'A_MS/ACM') return readWaveFormat(settings).track;
  const codec = codecOf(id);
  const own = codec === 'aac' && settings.length > 0 ? aacTrack(settings) : undefined;
  const rate = floatIn(audio, Audio.OutputRate) || own?.sampleRate || floatIn(audio, Audio.Rate) || DEFAULT_RATE;
  return audioTrack(
    own?.audioCodec ?? codec,
    codec === 'opus' ? OPUS_RATE : rate,
    own?.channels || numberIn(audio, Audio.Channels) || 1,
  );
}
