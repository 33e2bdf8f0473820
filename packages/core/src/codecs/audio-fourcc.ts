// Apple's four-character codes for the codecs of AIFF-C and CAF.
import type { AudioCodec } from './audio-names.js';

export interface Packing {
  readonly codec: AudioCodec;
  /** Bytes that a sample of one channel takes, where the codec fixes that. */
  readonly sampleSize?: number;
}

const PACKINGS: Readonly<Record<string, Packing>> = {
  NONE: { codec: 'pcm' },
  lpcm: { codec: 'pcm' },
  twos: { codec: 'pcm' },
  sowt: { codec: 'pcm' },
  'raw ': { codec: 'pcm', sampleSize: 1 },
  in24: { codec: 'pcm', sampleSize: 3 },
  in32: { codec: 'pcm', sampleSize: 4 },
  '23ni': { codec: 'pcm', sampleSize: 4 },
  fl32: { codec: 'pcm', sampleSize: 4 },
  fl64: { codec: 'pcm', sampleSize: 8 },
  alaw: { codec: 'pcm_alaw', sampleSize: 1 },
  ulaw: { codec: 'pcm_mulaw', sampleSize: 1 },
  ima4: { codec: 'adpcm_ima_qt', sampleSize: 34 / 64 },
  G722: { codec: 'adpcm_g722', sampleSize: 1 / 2 },
  'GSM ': { codec: 'gsm', sampleSize: 33 / 160 },
  agsm: { codec: 'gsm', sampleSize: 33 / 160 },
  MAC3: { codec: 'mace3', sampleSize: 1 / 3 },
  MAC6: { codec: 'mace6', sampleSize: 1 / 6 },
  QDMC: { codec: 'qdmc' },
  QDM2: { codec: 'qdm2' },
  Qclp: { codec: 'qcelp' },
  'aac ': { codec: 'aac' },
  aach: { codec: 'aac' },
  aacp: { codec: 'aac' },
  alac: { codec: 'alac' },
  flac: { codec: 'flac' },
  opus: { codec: 'opus' },
  ilbc: { codec: 'ilbc' },
  samr: { codec: 'amr_nb' },
  'ac-3': { codec: 'ac3' },
  '.mp2': { codec: 'mp2' },
  '.mp3': { codec: 'mp3' },
};

/** SGI's programs write some of them in capitals. */
export function packingOf(code: string): Packing {
  return PACKINGS[code] ?? PACKINGS[code.toLowerCase()] ?? { codec: 'unknown' };
}
