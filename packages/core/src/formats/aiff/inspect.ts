// AIFF 1.3 and AIFF-C (https://www.mmsp.ece.mcgill.ca/Documents/AudioFormats/AIFF/AIFF.html)
import { packingOf } from '../../codecs/audio-fourcc.js';
import { audioTrack } from '../../codecs/track.js';
import { hasText, latin1, u16be, u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { recording } from '../media/recording.js';
import { readSoundChunks } from '../riff/sound-chunks.js';

const LAYOUT = { isBigEndian: true, formatId: 'COMM', soundId: 'SSND' };
/** Without the code of the compression, which AIFF-C adds. */
const COMMON_SIZE = 18;
/** The sound's chunk opens with an offset and a block size. */
const SOUND_HEADER_SIZE = 8;
const EXPONENT_BIAS = 16_383;

export function* inspectAiff(subject: Subject, wants: Wants): Parser<Facts> {
  const { offset, head } = yield* subject.shared(readUntagged);
  const chunks = yield* readSoundChunks(offset, subject.size, LAYOUT, wants.sampledDuration);
  const { integrity, format, sound, length } = chunks;
  if (!format || format.start.length < COMMON_SIZE) {
    return { integrity: integrity === INTACT ? corrupt('it has no valid format chunk', offset) : integrity };
  }
  const common = format.start;
  const [channels, statedSamples, bitDepth] = [u16be(common, 0), u32be(common, 2), u16be(common, 6)];
  // A float of 80 bits.
  const sampleRate = u64be(common, 10) * 2 ** (u16be(common, 8) - EXPONENT_BIAS - 63);
  const isCompressed = hasText(head, 8, 'AIFC') && common.length >= COMMON_SIZE + 4;
  const { codec, sampleSize } = packingOf(isCompressed ? latin1(common, COMMON_SIZE, COMMON_SIZE + 4) : 'NONE');
  const track = audioTrack(codec, Math.round(sampleRate), channels);
  if (!sound) {
    // A file of no samples needs no chunk for them.
    const isEmpty = statedSamples === 0 && offset + 8 + u32be(head, 4) <= subject.size;
    return isEmpty ? recording(INTACT, wants, track, 0) : { integrity };
  }
  const frameSize = channels * (sampleSize ?? (codec === 'pcm' ? Math.ceil(bitDepth / 8) : Number.NaN));
  const counted = Math.max(0, length - SOUND_HEADER_SIZE - u32be(sound.start, 0)) / frameSize;
  const isStatedOnly = Number.isNaN(frameSize) && !wants.sampledDuration;
  // Some writers overstate the chunk's length.
  const hasEverySample = codec === 'pcm' && statedSamples > 0 && counted >= statedSamples;
  const samples = isStatedOnly ? statedSamples : counted;
  return recording(hasEverySample ? INTACT : integrity, wants, track, samples / sampleRate);
}
