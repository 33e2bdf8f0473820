// What the header of an MPEG audio, ADTS or LOAS frame says of the sound in it.
import {
  AAC_CHANNELS,
  AAC_SAMPLE_RATES,
  type AacConfig,
  readAacConfig,
  readProgramChannels,
} from '../../codecs/aac.js';
import { type AudioTrack, audioTrack } from '../../codecs/track.js';
import { BitReader } from '../../io/bits.js';
import { u16be } from '../../io/bytes.js';
import { type FrameCodec, frameLengthAt, mpegSampleRateAt, mpegSamplesAt, syncAt } from './reader.js';

const SINGLE_CHANNEL = 3;
const AAC_BLOCK_SAMPLES = 1024;
const PROGRAM_CONFIG_ELEMENT = 5;

/** The track that the frame at `at` belongs to. Undefined where there is none, or a LOAS frame with no config. */
export function frameTrackAt(bytes: Uint8Array, at = 0): AudioTrack | undefined {
  const codec = syncAt(bytes, at);
  if (!codec || frameLengthAt(bytes, at, codec) === 0) return undefined;
  if (codec === 'aac_latm') return loasConfigAt(bytes, at)?.track;
  if (codec === 'aac') return audioTrack(codec, adtsSampleRateAt(bytes, at), adtsChannelsAt(bytes, at));
  return audioTrack(codec, mpegSampleRateAt(bytes, at), bytes[at + 3] >> 6 === SINGLE_CHANNEL ? 1 : 2);
}

/** Seconds of sound in the valid frame at `at`. Undefined for a LOAS frame that goes by an earlier config. */
export function frameDurationAt(bytes: Uint8Array, at: number, codec: FrameCodec): number | undefined {
  if (codec === 'aac_latm') return loasConfigAt(bytes, at)?.frameDuration;
  if (codec === 'aac') return (((bytes[at + 6] & 3) + 1) * AAC_BLOCK_SAMPLES) / adtsSampleRateAt(bytes, at);
  return mpegSamplesAt(bytes, at, codec) / mpegSampleRateAt(bytes, at);
}

const adtsSampleRateAt = (bytes: Uint8Array, at: number): number => AAC_SAMPLE_RATES[(bytes[at + 2] >> 2) & 15];

function adtsChannelsAt(bytes: Uint8Array, at: number): number {
  const configuration = (u16be(bytes, at + 2) >> 6) & 7;
  if (configuration > 0) return AAC_CHANNELS[configuration];
  const hasChecksum = (bytes[at + 1] & 1) === 0;
  const bits = new BitReader(bytes, at + (hasChecksum ? 9 : 7));
  return bits.read(3) === PROGRAM_CONFIG_ELEMENT ? readProgramChannels(bits) : 0;
}

/** StreamMuxConfig: ISO/IEC 14496-3, section 1.7.3 */
function loasConfigAt(bytes: Uint8Array, at: number): AacConfig | undefined {
  const usesEarlierConfig = bytes[at + 3] >= 0x80;
  if (usesEarlierConfig) return undefined;
  const bits = new BitReader(bytes, at + 3);
  const skipValue = (): void => bits.skip(8 * (bits.read(2) + 1));
  bits.skip(1);
  const version = bits.read(1);
  if (version === 1) {
    if (bits.read(1)) return undefined; // a reserved syntax
    skipValue(); // buffer fullness
  }
  bits.skip(1);
  const subFrames = bits.read(6) + 1;
  bits.skip(7); // counts of programs and layers
  if (version === 1) skipValue(); // the length of what follows
  const { track, frameDuration } = readAacConfig(bits, false);
  return { track: { ...track, audioCodec: 'aac_latm' }, frameDuration: frameDuration * subFrames };
}
