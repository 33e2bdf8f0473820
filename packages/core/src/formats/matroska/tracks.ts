// RFC 9559, section 5.1.4, and https://www.matroska.org/technical/codec_specs.html
import { aacTrack } from '../../codecs/aac.js';
import { readDecoderConfig } from '../../codecs/parameter-sets.js';
import { audioTrack, OPUS_RATE, type Picture, type Track, videoTrack } from '../../codecs/track.js';
import { codecNames, videoCodecOf } from '../../codecs/video-fourcc.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { latin1 } from '../../io/bytes.js';
import { NO_BYTES } from '../../io/views.js';
import type { NalUnits } from '../media/nal-units.js';
import { AUDIO_TRACK, CODEC_ID, type Fields, fieldsOf, numberIn, textOf, trackTypeOf, VIDEO_TRACK } from './reader.js';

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
const DEFAULT_RATE = 8000;
export const NANOSECONDS = 1e9;

export interface MatroskaTrack {
  readonly number: number;
  /** Only for sound and picture. */
  readonly track?: Track;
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

/** What follows a slash may be only a profile, as in `A_DTS/EXPRESS`. */
function codecOf(id: string): string {
  const codec = codecOfId(id);
  return codec === 'unknown' ? codecOfId(id.split('/')[0]) : codec;
}

export function describeTrack(entry: Fields): MatroskaTrack {
  const type = trackTypeOf(entry);
  const id = textOf(entry.get(CODEC_ID));
  const settings = entry.get(Entry.CodecPrivate) ?? NO_BYTES;
  const video = type === VIDEO_TRACK ? describeVideo(id, settings, fieldsOf(entry.get(Entry.Video))) : undefined;
  return {
    number: numberIn(entry, Entry.Number),
    track: type === AUDIO_TRACK ? describeAudio(id, settings, fieldsOf(entry.get(Entry.Audio))) : video?.track,
    // Frames may be encrypted, or have lost a header that they all share.
    units: entry.has(Entry.ContentEncodings) ? undefined : video?.units,
    frameDuration: numberIn(entry, Entry.DefaultDuration) / NANOSECONDS,
  };
}

/** Where the four-character code is in the settings of a codec that is borrowed from another container. */
const CODE_AT: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['V_MS/VFW/FOURCC', 16],
  ['V_QUICKTIME', 4],
]);

function describeVideo(id: string, settings: Uint8Array, video: Fields): { track: Track; units?: NalUnits } {
  const codeAt = CODE_AT.get(id);
  const codec = codeAt ? videoCodecOf(latin1(settings, codeAt, codeAt + 4)) : codecOf(id);
  const config = readDecoderConfig(codec, settings);
  const stated = { width: numberIn(video, Video.Width), height: numberIn(video, Video.Height) };
  const roll = floatIn(fieldsOf(video.get(Video.Projection)), Video.Roll);
  const isTurned = Math.abs(Math.round(roll / 90)) % 2 === 1;
  return {
    track: videoTrack(codec, shapedBy(video, config?.picture ?? stated), isTurned),
    units: config && { codec, lengthSize: config.lengthSize },
  };
}

/** The display size is in any unit, so it gives only the shape. Browsers ignore the crop, and show the whole picture. */
function shapedBy(video: Fields, coded: Picture): Picture {
  const field = (id: number): number => numberIn(video, id);
  const width = field(Video.Width) - field(Video.CropLeft) - field(Video.CropRight);
  const height = field(Video.Height) - field(Video.CropTop) - field(Video.CropBottom);
  const [across, down] = [field(Video.DisplayWidth), field(Video.DisplayHeight)];
  // In stereo it is the size for one eye.
  if (across + down === 0 || field(Video.StereoMode) > 0) return coded;
  return { ...coded, pixelRatio: ((across || width) * height) / ((down || height) * width) };
}

function describeAudio(id: string, settings: Uint8Array, audio: Fields): Track {
  if (id === 'A_MS/ACM') return readWaveFormat(settings).track;
  const codec = codecOf(id);
  const own = codec === 'aac' && settings.length > 0 ? aacTrack(settings) : undefined;
  const rate = floatIn(audio, Audio.OutputRate) || own?.sampleRate || floatIn(audio, Audio.Rate) || DEFAULT_RATE;
  return audioTrack(codec, codec === 'opus' ? OPUS_RATE : rate, own?.channels || numberIn(audio, Audio.Channels) || 1);
}
