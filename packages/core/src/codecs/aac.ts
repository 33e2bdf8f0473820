// AudioSpecificConfig: ISO/IEC 14496-3, section 1.6.2.1
import { BitReader } from '../io/bits.js';
import { type AudioTrack, audioTrack } from './track.js';

export const AAC_SAMPLE_RATES: readonly number[] = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350,
];
/** By channel configuration. Under 0, a program config element says. */
export const AAC_CHANNELS: readonly number[] = [0, 1, 2, 3, 4, 5, 6, 8, 0, 0, 0, 7, 8, 24, 8];

const ObjectType = { Ltp: 4, Sbr: 5, LowDelay: 23, Ps: 29, Escape: 31, Als: 36, EnhancedLowDelay: 39 } as const;
const RATE_IS_SPELLED_OUT = 15;
const SBR_SYNC = 0x2b7;
const PS_SYNC = 0x548;

export interface AacConfig {
  readonly track: AudioTrack;
  /** Seconds of sound in one frame. NaN where the rate is invalid. */
  readonly frameDuration: number;
}

/** The track that an AudioSpecificConfig describes. The rate and channels are those that HE-AAC decodes to. */
export function aacTrack(config: Uint8Array): AudioTrack {
  return readAacConfig(new BitReader(config), true).track;
}

/** Extensions can follow only where the config's length is known, so that it `fillsReader`. */
export function readAacConfig(bits: BitReader, fillsReader: boolean): AacConfig {
  let type = readObjectType(bits);
  const coreRate = readSampleRate(bits);
  let channels = AAC_CHANNELS[bits.read(4)];
  let sbrRate: number | undefined;
  let mayBeParametric = true;
  if (type === ObjectType.Sbr || type === ObjectType.Ps) {
    sbrRate = readSampleRate(bits);
    type = readObjectType(bits);
  }
  const isLowDelay = type === ObjectType.LowDelay || type === ObjectType.EnhancedLowDelay;
  const samples = (bits.read(1) ? 960 : 1024) / (isLowDelay ? 2 : 1);
  if (type <= ObjectType.Ltp) {
    if (bits.read(1)) bits.skip(14); // the core coder's delay
    bits.skip(1);
    if (channels === 0) channels = readProgramChannels(bits);
    else if (fillsReader && !sbrRate && bits.read(11) === SBR_SYNC && readObjectType(bits) === ObjectType.Sbr) {
      if (bits.read(1)) sbrRate = readSampleRate(bits);
      if (bits.read(11) === PS_SYNC) mayBeParametric = bits.read(1) === 1;
    }
  }
  // Decoders make stereo of mono HE-AAC unless it says that it has no parametric stereo.
  if (sbrRate && channels === 1 && mayBeParametric) channels = 2;
  const codec = type === ObjectType.Als ? 'mp4als' : 'aac';
  const track = type === 0 ? { audioCodec: codec } : audioTrack(codec, sbrRate ?? coreRate, channels);
  return { track, frameDuration: samples / (coreRate || Number.NaN) };
}

function readObjectType(bits: BitReader): number {
  const type = bits.read(5);
  return type === ObjectType.Escape ? 32 + bits.read(6) : type;
}

function readSampleRate(bits: BitReader): number | undefined {
  const index = bits.read(4);
  return index === RATE_IS_SPELLED_OUT ? bits.read(24) : AAC_SAMPLE_RATES[index];
}

/** Counts the channels of a program config element (section 4.4.1.1). */
export function readProgramChannels(bits: BitReader): number {
  bits.skip(10); // its tag, profile and rate
  const elements = bits.read(4) + bits.read(4) + bits.read(4);
  let channels = bits.read(2); // low-frequency ones
  bits.skip(7); // counts of data and coupling elements
  for (const mixdownSize of [4, 4, 3]) if (bits.read(1)) bits.skip(mixdownSize);
  for (let element = 0; element < elements; element++) {
    channels += 1 + bits.read(1);
    bits.skip(4);
  }
  return channels;
}
