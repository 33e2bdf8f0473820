// WAV and AIFF are both a list of chunks, of which one describes the sound and one holds it.
import { u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { corrupt, INTACT, type Integrity } from '../facts.js';
import { cutBeforeSound, cutInsideSound } from '../media/recording.js';
import { isCode, isPlaceholder, type RiffChunk, RiffReader } from './reader.js';

export const CHUNK_HEADER_SIZE = 8;
const FILE_HEADER_SIZE = 12;
/** Up to the sound's chunk, with an extensible format and a `fact` chunk. */
const LONGEST_PLAIN_HEADER = 72;
/** The start of a tag, in a chunk or not. Their sizes are often wrong. */
const TAG = /^(?:id3|ID3|TAG|APET|LIST)/;
/** What SoX states in an AIFF that it writes to a pipe, give or take a block. */
const SOX_PLACEHOLDER = 0x7f00_0000;

export interface ChunkLayout {
  readonly isBigEndian: boolean;
  readonly formatId: string;
  readonly soundId: string;
}

export interface SoundChunks {
  integrity: Integrity;
  format?: RiffChunk;
  /** WAV's count of samples. */
  fact?: RiffChunk;
  sound?: RiffChunk;
  /** The bytes of sound that the file holds. */
  length: number;
  /** What RF64 states as the size of the sound. */
  ds64Size?: number;
  /** Whether the sound may go on past its stated length. */
  isOpenEnded?: boolean;
}

/**
 * Tags may follow the sound, and the size in the file's header is often wrong, so only the sound is judged. With
 * `distrustsLength`, whatever follows it and is no chunk counts as sound, as it does for some players.
 */
export function* readSoundChunks(
  start: number,
  size: number,
  layout: ChunkLayout,
  distrustsLength: boolean,
): Parser<SoundChunks> {
  const reader = new RiffReader(layout.isBigEndian);
  const found: SoundChunks = { integrity: INTACT, length: 0, isOpenEnded: distrustsLength };
  let isPadded = false;
  for (let offset = start + FILE_HEADER_SIZE; !found.sound || !found.format || found.isOpenEnded; ) {
    let chunk = yield* reader.chunk(offset);
    // Some writers leave out the byte that pads a chunk of odd length.
    if (isPadded && chunk && !fits(chunk, size)) {
      const unpadded = yield* reader.chunk(offset - 1);
      if (unpadded && (fits(unpadded, size) || unpadded.id === layout.soundId)) chunk = unpadded;
    }
    if (!chunk) break;
    if (found.sound && !fits(chunk, size)) {
      if (found.isOpenEnded && !TAG.test(chunk.id)) found.length += size - offset;
      break;
    }
    if (!isCode(chunk.id)) return { ...found, integrity: corrupt('a chunk is invalid', offset) };
    const length = addChunk(found, chunk, layout, size);
    isPadded = length % 2 === 1;
    offset = chunk.offset + CHUNK_HEADER_SIZE + length + Number(isPadded);
  }
  return found.sound ? found : { ...found, integrity: cutBeforeSound(size) };
}

/** Returns the length of the chunk's body, which for the sound may not be the one that it states. */
function addChunk(found: SoundChunks, chunk: RiffChunk, { formatId, soundId }: ChunkLayout, fileSize: number): number {
  if (chunk.id === formatId) found.format ??= chunk;
  else if (chunk.id === 'fact') found.fact ??= chunk;
  else if (chunk.id === 'ds64') found.ds64Size = u64le(chunk.start, 8);
  if (chunk.id !== soundId) return chunk.size;
  const stated = found.sound ? chunk.size : (found.ds64Size ?? chunk.size);
  const length = Math.min(stated, fileSize - chunk.offset - CHUNK_HEADER_SIZE);
  if (stated === 0) found.isOpenEnded = true;
  else if (stated > length && !isUnstated(stated) && !countsHeader(chunk, stated, length))
    found.integrity = cutInsideSound(fileSize);
  found.sound ??= chunk;
  found.length += length;
  return length;
}

/** Some recorders state the size of the whole file, or of the RIFF chunk, as that of a WAV's sound. */
function countsHeader({ id, offset }: RiffChunk, stated: number, held: number): boolean {
  const excess = stated - held;
  return (
    id === 'data' &&
    held > 0 &&
    offset <= LONGEST_PLAIN_HEADER &&
    (excess === offset || excess === offset + CHUNK_HEADER_SIZE)
  );
}

const fits = ({ id, offset, size }: RiffChunk, fileSize: number): boolean =>
  isCode(id) && offset + CHUNK_HEADER_SIZE + size <= fileSize;

/** Whether a length that reaches past the end was left by a writer that could not seek back. */
function isUnstated(length: number): boolean {
  if (length > 0xffff_ffff) return length > Number.MAX_SAFE_INTEGER;
  return isPlaceholder(length) || Math.abs(length - SOX_PLACEHOLDER) <= 0xff;
}
