// ID3v2 (https://id3.org/id3v2.4.0-structure), MPEG audio (ISO/IEC 11172-3) and ADTS (ISO/IEC 13818-7)
import { hasText } from '../../bytes/read.js';
import type { Parser } from '../../source/parser.js';
import { asking, type Subject } from '../../source/subject.js';
import { notText, wideCharsetOf } from '../text/charset.js';

export type AudioCodec = 'mp1' | 'mp2' | 'mp3' | 'aac' | 'flac' | 'ape';

const MAX_TAGS = 8;
const SEARCH_SIZE = 12 * 1024;
const FRAMES_TO_BE_SURE = 4;
const LONGEST_FRAME = 1441;

/** In units of 8 kbit/s: MPEG-1 layers 1, 2 and 3; then MPEG-2 layer 1, and its layers 2 and 3. */
const BIT_RATES = [
  [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56],
  [4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48],
  [4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40],
  [4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32],
  [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20],
];

function frameAt(bytes: Uint8Array, at: number): { codec: AudioCodec; length: number } | undefined {
  if (bytes[at] !== 0xff || bytes[at + 1] < 0xe0 || at + 6 > bytes.length) return undefined;
  const [version, layer, third] = [(bytes[at + 1] >> 3) & 3, 4 - ((bytes[at + 1] >> 1) & 3), bytes[at + 2]];
  if (layer === 4) {
    const length = ((bytes[at + 3] & 3) << 11) | (bytes[at + 4] << 3) | (bytes[at + 5] >> 5);
    return version >= 2 && ((third >> 2) & 15) < 13 && length >= 7 ? { codec: 'aac', length } : undefined;
  }
  const isMpeg1 = version === 3;
  const bitRate = BIT_RATES[isMpeg1 ? layer - 1 : Math.min(layer + 2, 4)][(third >> 4) - 1] * 8000;
  const sampleRate = [44_100, 48_000, 32_000][(third >> 2) & 3] / [4, 0, 2, 1][version];
  const [slots, slotSize] = layer === 1 ? [12, 4] : [layer === 3 && !isMpeg1 ? 72 : 144, 1];
  const length = (Math.floor((slots * bitRate) / sampleRate) + ((third >> 1) & 1)) * slotSize;
  // A reserved version or rate has made the length NaN or too short for a header.
  return length > 4 ? { codec: `mp${layer}` as AudioCodec, length } : undefined;
}

/** Eleven set bits are common in any data, so the frames that follow have to be where this one says. */
function codecAt(bytes: Uint8Array, start: number, mayEnd: boolean): AudioCodec | undefined {
  const codec = frameAt(bytes, start)?.codec;
  for (let at = start, count = 0; codec && count < FRAMES_TO_BE_SURE; count++) {
    if (mayEnd && (at + 6 > bytes.length || hasText(bytes, at, 'TAG'))) break;
    const frame = frameAt(bytes, at);
    if (frame?.codec !== codec) return undefined;
    at += frame.length;
  }
  return codec;
}

function tagSize(header: Uint8Array): number {
  const [version, , flags, ...size] = header.subarray(3, 10);
  if (!hasText(header, 0, 'ID3') || !(version >= 2 && version <= 4) || size.length < 4) return 0;
  return size.reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0) + (version === 4 && flags & 0x10 ? 20 : 10);
}

function* readAudioCodec({ head }: Subject): Parser<AudioCodec | null> {
  // FF FE is both a frame header and the mark of UTF-16 text.
  if (!notText(head) || (head[1] === 0xfe && wideCharsetOf(head) && !codecAt(head, 0, false))) return null;
  let offset = 0;
  for (let tags = 0; tags < MAX_TAGS; tags++) {
    const size = tagSize(yield { offset, length: 10 });
    if (size === 0) break;
    offset += size;
  }
  const bytes = yield { offset, length: SEARCH_SIZE };
  const start = bytes.findIndex((byte) => byte !== 0);
  if (hasText(bytes, start, 'fLaC')) return 'flac';
  if (hasText(bytes, start, 'MAC ')) return 'ape';
  const first = codecAt(bytes, start, offset > 0 || start === 0);
  if (first) return first;
  // Taggers leave rubbish after a tag, and recorders begin in the middle of a frame.
  const reach = offset > 0 ? bytes.length : LONGEST_FRAME;
  for (let at = bytes.indexOf(0xff); at !== -1 && at < reach; at = bytes.indexOf(0xff, at + 1)) {
    const codec = codecAt(bytes, at, false);
    if (codec) return codec;
  }
  // A tag alone is an MP3 that was cut; a tag in front of something else is not.
  return offset > 0 && (start === -1 || bytes[start] === 0xff) ? 'mp3' : null;
}

/** A probe for this codec, behind any ID3 tags. */
export function hasAudio(codec: AudioCodec): (subject: Subject) => Parser<boolean> {
  return asking(readAudioCodec, (found) => found === codec);
}
