// WAVEFORMATEX, which describes sound in WAV, AVI, ASF and Matroska. Its tags are listed in RFC 2361.
import { u16be, u16le, u32be, u32le } from '../io/bytes.js';
import type { AudioCodec } from './audio-names.js';
import { type AudioTrack, audioTrack } from './track.js';

/** As much of the structure as is read. */
export const WAVE_FORMAT_SIZE = 28;
const EXTENSIBLE = 0xfffe;
/** The first bytes of the GUID that an extensible format names itself by are its old tag. */
const SUBFORMAT_AT = 24;

const TAGS: Readonly<Partial<Record<AudioCodec, readonly number[]>>> = {
  pcm: [0x0001, 0x0003],
  adpcm_ms: [0x0002],
  pcm_alaw: [0x0006],
  pcm_mulaw: [0x0007],
  wmavoice: [0x000a],
  adpcm_ima_oki: [0x0010, 0x0017],
  adpcm_ima_wav: [0x0011, 0x0069],
  adpcm_g726: [0x0014, 0x0040, 0x0045, 0x0064],
  adpcm_yamaha: [0x0020],
  truespeech: [0x0022],
  gsm_ms: [0x0031, 0x0032],
  amr_nb: [0x0038, 0x0057],
  g723_1: [0x0042],
  mp2: [0x0050],
  mp3: [0x0055],
  amr_wb: [0x0058],
  adpcm_ima_dk4: [0x0061],
  adpcm_ima_dk3: [0x0062],
  aac: [0x00ff, 0x1600, 0x4143, 0x706d, 0xa106],
  sipr: [0x0130],
  wmav1: [0x0160],
  wmav2: [0x0161],
  wmapro: [0x0162],
  wmalossless: [0x0163],
  adpcm_ct: [0x0200],
  atrac3: [0x0270],
  adpcm_g722: [0x028f],
  aac_latm: [0x1602],
  ac3: [0x2000],
  dts: [0x2001],
  adpcm_swf: [0x5346],
  vorbis: [0x566f],
  speex: [0xa109],
  atrac3p: [0xbfbf],
  flac: [0xf1ac],
};

export interface WaveFormat {
  readonly track: AudioTrack;
  readonly bytesPerSecond: number;
  /** The length of the smallest piece of the sound that can be decoded. */
  readonly blockSize: number;
  readonly bitsPerSample: number;
}

/** Reads the structure that `bytes` begins with. */
export function readWaveFormat(bytes: Uint8Array, isBigEndian = false): WaveFormat {
  const [u16, u32] = isBigEndian ? [u16be, u32be] : [u16le, u32le];
  const tag = u16(bytes, 0) === EXTENSIBLE ? u16(bytes, SUBFORMAT_AT) : u16(bytes, 0);
  const codec = Object.entries(TAGS).find(([, tags]) => tags.includes(tag))?.[0] ?? 'unknown';
  return {
    track: audioTrack(codec, u32(bytes, 4), u16(bytes, 2)),
    bytesPerSecond: u32(bytes, 8),
    blockSize: u16(bytes, 12),
    bitsPerSample: u16(bytes, 14),
  };
}
