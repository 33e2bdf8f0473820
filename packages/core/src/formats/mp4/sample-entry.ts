// What an entry of an `stsd` box says: ISO/IEC 14496-12, section 12, and the QuickTime File Format.

import { aacTrack } from '../../codecs/aac.js';
import { packingOf } from '../../codecs/audio-fourcc.js';
import { audioTrack, OPUS_RATE, type Picture, type Track, videoTrack } from '../../codecs/track.js';
import { codecNames, videoCodecOf } from '../../codecs/video-fourcc.js';
import { BitReader } from '../../io/bits.js';
import { ITEM_SIZE } from '../../io/budget.js';
import { hasText, latin1, u16be, u32be } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import { boxesIn } from '../isobmff/boxes.js';
import { isVisualEntry, VISUAL_FIELDS } from '../isobmff/reader.js';
import type { NalUnits } from '../media/nal-units.js';
import { VideoStream } from '../media/video-stream.js';

export interface SampleEntry {
  readonly sound?: Track;
  readonly video?: VideoStream;
  /** Whether encryption hides the headers of its frames. */
  readonly isOpaque?: boolean;
  readonly units?: NalUnits;
  /** Bytes of one sample of old QuickTime sound, whose table gives every size as 1. NaN where it is not known. */
  readonly soundSampleSize?: number;
}

/** These only wrap further boxes: QuickTime's decoder settings, and the scheme of an encrypted track. */
const WRAPPERS = ['wave', 'sinf', 'rinf'];

type Extensions = ReadonlyMap<string, Uint8Array>;

function readExtensions(entry: Uint8Array, start: number): Extensions {
  const found = new BudgetedMap<string, Uint8Array>(2 * ITEM_SIZE);
  for (const { type, body } of boxesIn(entry, start, WRAPPERS)) {
    if (!found.has(type)) found.set(type, body);
  }
  return found;
}

/** An encrypted entry keeps its original format in an `frma` box. */
function formatOf(entry: Uint8Array, extensions: Extensions): string {
  const own = latin1(entry, 4, 8);
  const original = /^(?:enc.|drm.|resv)$/.test(own) ? extensions.get('frma') : undefined;
  return original ? latin1(original, 0, 4) : own;
}

/** By object type: https://mp4ra.org/registered-types/object-types */
const objectCodec = /* @__PURE__ */ codecNames({
  mpeg4: '20',
  h264: '21',
  hevc: '23',
  aac: '40,66,67,68',
  mpeg2video: '60,61,62,63,64,65',
  mp3: '69,6b',
  mpeg1video: '6a',
  mjpeg: '6c',
  png: '6d',
  jpeg2000: '6e',
  vc1: 'a3',
  ac3: 'a5',
  eac3: 'a6',
  dts: 'a9,aa,ab,ac',
  opus: 'ad',
  vp9: 'b1',
  flac: 'c1',
  vorbis: 'dd',
  qcelp: 'e1',
});

const Descriptor = { Stream: 3, Decoder: 4, DecoderSpecific: 5 } as const;
const StreamFlag = { Depends: 0x80, HasUrl: 0x40, HasClock: 0x20 } as const;
const DECODER_FIELDS = 13;

/** ISO/IEC 14496-1, section 7.2.6 */
function readStreamDescriptor(esds: Uint8Array): { codec: string; config: Uint8Array | undefined } {
  let at = 4;
  const enter = (tag: number): number => {
    if (esds[at] !== tag) return 0;
    let length = 0;
    for (let left = 4, goesOn = true; goesOn && left > 0; left--) {
      length = (length << 7) | (esds[++at] & 0x7f);
      goesOn = esds[at] >= 0x80;
    }
    at++;
    return length;
  };
  enter(Descriptor.Stream);
  const flags = esds[at + 2];
  at += flags & StreamFlag.Depends ? 5 : 3;
  if (flags & StreamFlag.HasUrl) at += 1 + esds[at];
  if (flags & StreamFlag.HasClock) at += 2;
  enter(Descriptor.Decoder);
  const codec = objectCodec(esds[at]?.toString(16));
  at += DECODER_FIELDS;
  const length = enter(Descriptor.DecoderSpecific);
  return { codec, config: length > 0 ? esds.subarray(at, at + length) : undefined };
}

/** FFmpeg goes by the format where the handler does not say. */
export function kindOfEntry(entry: Uint8Array, handler: string): 'sound' | 'picture' | undefined {
  const format = latin1(entry, 4, 8);
  const isSound = format === 'enca' || soundCodecOf(format) !== 'unknown';
  const isPicture = format === 'encv' || (videoCodecOf(format) !== 'unknown' && !/^(?:mp4s|\0{4})$/.test(format));
  if (handler === 'soun') return isPicture && !isSound ? 'picture' : 'sound';
  if (handler !== '') return 'picture';
  if (isSound) return 'sound';
  return isPicture || isVisualEntry(entry) ? 'picture' : undefined;
}

const SETTINGS = ['avcC', 'hvcC', 'av1C', 'glbl'];

/** How the track's header shows the picture. */
export interface Presentation extends Picture {
  readonly isTurned: boolean;
}

export function readVisualEntry(entry: Uint8Array, shown: Presentation): SampleEntry {
  const extensions = readExtensions(entry, VISUAL_FIELDS);
  const format = formatOf(entry, extensions);
  const esds = extensions.get('esds');
  const described = esds && readStreamDescriptor(esds);
  // A descriptor overrules the format, as it does in FFmpeg.
  const isDescribed = described && (format === 'mp4v' || described.codec !== 'unknown');
  const codec = isDescribed ? described.codec : videoCodecOf(format);
  const spacing = extensions.get('pasp');
  const spacingRatio = spacing && u32be(spacing, 0) / u32be(spacing, 4);
  const video = new VideoStream(codec, { width: u16be(entry, 32), height: u16be(entry, 34) }, (coded) => {
    const pixelRatio = spacingRatio ?? stretchOf(coded, shown) ?? coded.pixelRatio;
    return videoTrack(codec, { ...coded, pixelRatio }, shown.isTurned);
  });
  if (described?.config) video.configure(described.config);
  // Of several, players take the first, which is read last so that its layout holds.
  for (const [type, body] of [...extensions].reverse()) if (SETTINGS.includes(type)) video.configure(body);
  const isEncrypted = format !== latin1(entry, 4, 8);
  // Common Encryption leaves the lengths and the parameter sets of H.264 and HEVC in the clear.
  const isOpaque = isEncrypted && !(video.units && hasText(entry, 4, 'encv'));
  return { video, units: isEncrypted ? undefined : video.units, isOpaque };
}

/** A header that scales one side alone gives the shape of the pixels. Other sizes there are crops, or mistakes. */
function stretchOf(coded: Picture, shown: Picture): number | undefined {
  const isStretched = shown.height === coded.height && shown.width > 0 && shown.width !== coded.width;
  return isStretched ? shown.width / coded.width : undefined;
}

/** The codes that are not Apple's own. */
const soundCodec = /* @__PURE__ */ codecNames({
  pcm: 'ipcm,fpcm',
  aac: 'mp4a',
  mp3: 'mp3 ,ms\0U',
  mp2: 'ms\0P',
  ac3: 'sac3,ms \0',
  eac3: 'ec-3',
  ac4: 'ac-4',
  apple_apac: 'apac',
  truehd: 'mlpa',
  dts: 'dtsc,dtsh,dtsl,dtse,dtsx,DTS ',
  mpegh_3d_audio: 'mha1,mhm1',
  amr_wb: 'sawb',
  qcelp: 'Qclq,sqcp',
  evrc: 'sevc',
  adpcm_ms: 'ms\0\x02',
  adpcm_ima_wav: 'ms\0\x11',
  speex: 'spex,SPXN',
  nellymoser: 'nmos',
  wmav2: 'WMA2',
});

function soundCodecOf(format: string): string {
  const { codec } = packingOf(format);
  return codec === 'unknown' ? soundCodec(format) : codec;
}

/** The length of a sound entry's own fields, by its QuickTime version. */
const SOUND_FIELDS = [36, 52, 72];

/** In an ISO file, whose `stsd` box then has a version too, an entry of version 1 has no further fields. */
export function readSoundEntry(entry: Uint8Array, isIsoVersion: boolean): SampleEntry {
  const version = isIsoVersion ? 0 : u16be(entry, 16);
  const extensions = readExtensions(entry, SOUND_FIELDS[version] ?? entry.length);
  const format = formatOf(entry, extensions);
  const esds = extensions.get('esds');
  const stream = esds && readStreamDescriptor(esds);
  const codec = stream?.codec ?? soundCodecOf(format);
  const stated =
    version === 2 && entry.length >= SOUND_FIELDS[2]
      ? { sampleRate: new DataView(entry.buffer, entry.byteOffset).getFloat64(40), channels: u32be(entry, 48) }
      : { sampleRate: u16be(entry, 32), channels: u16be(entry, 24) };
  const own: Track = codec === 'aac' && stream?.config ? aacTrack(stream.config) : soundByCodec(codec, extensions);
  return {
    sound: audioTrack(own.audioCodec ?? codec, own.sampleRate || stated.sampleRate, own.channels || stated.channels),
    soundSampleSize: soundSampleSize(entry, version, format),
  };
}

function soundSampleSize(entry: Uint8Array, version: number, format: string): number {
  // Bytes a packet over samples a packet.
  if (version === 1) return u32be(entry, 44) / u32be(entry, 36);
  if (version === 2) return u32be(entry, 64) / u32be(entry, 68);
  const { codec, sampleSize = codec === 'pcm' ? u16be(entry, 26) / 8 : Number.NaN } = packingOf(format);
  return u16be(entry, 24) * sampleSize;
}

/** For these codecs the entry holds only defaults. */
function soundByCodec(codec: string, extensions: Extensions): Track {
  if (codec === 'amr_nb' || codec === 'amr_wb') return { sampleRate: codec === 'amr_nb' ? 8000 : 16_000, channels: 1 };
  if (codec === 'opus') return { sampleRate: OPUS_RATE, channels: extensions.get('dOps')?.[1] };
  const [alac, flac, ac3, eac3] = ['alac', 'dfLa', 'dac3', 'dec3'].map((type) => extensions.get(type));
  if (alac) return { sampleRate: u32be(alac, 24), channels: alac[13] };
  if (flac) return { sampleRate: u32be(flac, 18) >>> 12, channels: ((flac[20] >> 1) & 7) + 1 };
  if (ac3) return { channels: readDolbyChannels(ac3, 10, false) };
  return eac3 ? { channels: readDolbyChannels(eac3, 28, true) } : {};
}

/** ETSI TS 102 366, annex F: by coding mode, and by each bit of the places that dependent streams add. */
const MODE_CHANNELS = [2, 1, 2, 3, 3, 4, 4, 5];
const PLACE_CHANNELS = [1, 1, 2, 2, 2, 1, 1, 2, 2];

function readDolbyChannels(content: Uint8Array, modeAt: number, isEnhanced: boolean): number {
  const bits = new BitReader(content);
  bits.skip(modeAt);
  const channels = MODE_CHANNELS[bits.read(3)] + bits.read(1);
  bits.skip(3);
  const hasDependents = isEnhanced && bits.read(4) > 0;
  return hasDependents ? PLACE_CHANNELS.reduce((sum, count) => sum + count * bits.read(1), channels) : channels;
}
