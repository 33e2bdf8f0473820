// Sun and NeXT audio (https://pubs.opengroup.org/external/auformat.html)
import type { AudioCodec } from '../../codecs/audio-names.js';
import { audioTrack } from '../../codecs/track.js';
import { u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Facts, INTACT } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { cutBeforeSound, cutInsideSound, recording } from '../media/recording.js';
import { isPlaceholder } from '../riff/reader.js';

const HEADER_SIZE = 24;

const ENCODINGS: Readonly<Record<number, readonly [codec: AudioCodec, bitsPerSample: number]>> = {
  1: ['pcm_mulaw', 8],
  2: ['pcm', 8],
  3: ['pcm', 16],
  4: ['pcm', 24],
  5: ['pcm', 32],
  6: ['pcm', 32],
  7: ['pcm', 64],
  23: ['adpcm_g726le', 4],
  24: ['adpcm_g722', 4],
  25: ['adpcm_g726le', 3],
  26: ['adpcm_g726le', 5],
  27: ['pcm_alaw', 8],
};

export function* inspectAu(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const { offset, head } = yield* subject.shared(readUntagged);
  const held = size - offset - Math.max(HEADER_SIZE, u32be(head, 4));
  if (held < 0) return { integrity: cutBeforeSound(size) };
  const [stated, sampleRate, channels] = [u32be(head, 8), u32be(head, 16), u32be(head, 20)];
  const [codec, bits] = ENCODINGS[u32be(head, 12)] ?? ['unknown', Number.NaN];
  // Some writers count the header too.
  const integrity = stated > size && !isPlaceholder(stated) ? cutInsideSound(size) : INTACT;
  // Players go on to the end of the file, whatever length is stated.
  const duration = (held * 8) / bits / channels / sampleRate;
  return recording(integrity, wants, audioTrack(codec, sampleRate, channels), duration);
}
