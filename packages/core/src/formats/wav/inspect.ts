// RIFF WAVE, its big-endian form, and RF64 (EBU Tech 3306)
import { readWaveFormat, WAVE_FORMAT_SIZE, type WaveFormat } from '../../codecs/wave-format.js';
import { hasText, u32be, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, isDamaged } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { recording } from '../media/recording.js';
import { FrameWalk } from '../mpeg-audio/frame-walk.js';
import { CHUNK_HEADER_SIZE, readSoundChunks } from '../riff/sound-chunks.js';

/** The oldest form, which has no bit depth. */
const SHORTEST_FORMAT = 14;

export function* inspectWav(subject: Subject, wants: Wants): Parser<Facts> {
  const { offset: start, head } = yield* subject.shared(readUntagged);
  const isBigEndian = hasText(head, 0, 'RIFX');
  const layout = { isBigEndian, formatId: 'fmt ', soundId: 'data' };
  const chunks = yield* readSoundChunks(start, subject.size, layout, wants.sampledDuration);
  const { integrity, format: formatChunk, fact, sound, length } = chunks;
  if (!sound) return { integrity };
  const formatSize = Math.min(formatChunk?.size ?? 0, WAVE_FORMAT_SIZE);
  const bytes = yield { offset: (formatChunk?.offset ?? 0) + CHUNK_HEADER_SIZE, length: formatSize };
  const format = readWaveFormat(bytes, isBigEndian);
  const { track } = format;
  if (formatSize < SHORTEST_FORMAT || !track.channels) {
    return { integrity: corrupt('it has no valid format chunk', sound.offset) };
  }
  if (!wants.media) return { integrity };

  const { audioCodec, sampleRate = Number.NaN } = track;
  if (audioCodec === 'mp3' || audioCodec === 'mp2') {
    const offset = sound.offset + CHUNK_HEADER_SIZE;
    const walk = yield* new FrameWalk({ codec: audioCodec, offset }).to(offset + length);
    if (walk.frames > 0) return recording(integrity, wants, walk.track, walk.duration);
  }
  const counted = samplesIn(length, format, track.channels) / sampleRate;
  if (!Number.isNaN(counted) || wants.sampledDuration) return recording(integrity, wants, track, counted);
  const statedSamples = fact && !isDamaged(integrity) ? (isBigEndian ? u32be : u32le)(fact.start, 0) : 0;
  return recording(integrity, wants, track, statedSamples / sampleRate || length / format.bytesPerSecond);
}

/** As decoders count them, who heed no stated byte rate. NaN for a codec whose blocks have no fixed length. */
function samplesIn(length: number, { track, blockSize, bitsPerSample }: WaveFormat, channels: number): number {
  /** Each block opens with a header for each channel, which holds some samples itself. */
  function inBlocks(headerSize: number, headerSamples: number, bits: number): number {
    const inBlock = (size: number): number =>
      size < headerSize * channels ? 0 : Math.floor(((size / channels - headerSize) * 8) / bits) + headerSamples;
    return Math.floor(length / blockSize) * inBlock(blockSize) + inBlock(length % blockSize);
  }
  switch (track.audioCodec) {
    case 'pcm': {
      const packedSize = Math.ceil(bitsPerSample / 8) * channels;
      const isInWiderSlots = bitsPerSample === 24 && blockSize === 4 * channels;
      return Math.floor(length / (isInWiderSlots || packedSize === 0 ? blockSize : packedSize));
    }
    case 'pcm_alaw':
    case 'pcm_mulaw':
      return Math.floor(length / channels);
    case 'adpcm_ima_wav':
      return inBlocks(4, 1, bitsPerSample || 4);
    case 'adpcm_ima_dk4':
      return inBlocks(4, 1, 4);
    case 'adpcm_ms':
      return inBlocks(7, 2, 4);
    case 'adpcm_g726':
      return (length * 8) / bitsPerSample / channels;
    case 'adpcm_g722':
    case 'adpcm_yamaha':
    case 'adpcm_ima_oki':
    case 'adpcm_ct':
      return (length * 2) / channels;
    case 'gsm_ms':
      return Math.floor(length / Math.min(blockSize, 65)) * 320;
    case 'truespeech':
      return Math.floor(length / 32) * 240;
    default:
      return Number.NaN;
  }
}
