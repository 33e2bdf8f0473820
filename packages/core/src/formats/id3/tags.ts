// The tags that stand after sound, or between two files that were joined.
import { hasText, u32le } from '../../io/bytes.js';
import { id3SizeAt } from './reader.js';

export const ID3V1_SIZE = 128;
/** Enough to tell any tag and its length. */
export const TAG_HEADER_SIZE = 16;
const APE_HEADER_SIZE = 32;
const LYRICS = 'LYRICSBEGIN';

/** The length of the tag at `at`, as far as its start tells, or 0 where there is none. */
export function tagSizeAt(bytes: Uint8Array, at: number): number {
  if (hasText(bytes, at, 'TAG')) return ID3V1_SIZE;
  if (hasText(bytes, at, 'APETAGEX')) return APE_HEADER_SIZE + u32le(bytes, at + 12);
  return hasText(bytes, at, LYRICS) ? LYRICS.length : id3SizeAt(bytes, at);
}
