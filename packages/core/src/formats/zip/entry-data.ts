import { release, reserve } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import { inflate } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import { concat } from '../../io/views.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector } from '../inspector.js';
import { Unknown } from '../unknown.js';
import { canUnpack, STORED, type ZipEntry } from './reader.js';

/** How much of an entry is unpacked to name it: first a little, then, for a container, up to the second figure. */
const DETECT_SIZES = [64 * 1024, 16 * 1024 * 1024];

/** An entry whose local header has been found. */
export interface LocatedEntry {
  readonly entry: ZipEntry;
  readonly data: number;
}

/** Where an entry's data ends, if it unpacks to its stated size and checksum. */
export function* verifiedEnd(located: LocatedEntry): Parser<number | undefined> {
  const { entry } = located;
  let crc = 0;
  const { isWhole, size, end } = yield* unpack(located, (piece, soFar) => {
    crc = crc32(piece, 0, piece.length, crc);
    return soFar <= entry.size;
  });
  return isWhole && size === entry.size && crc === entry.crc ? end : undefined;
}

/** Undefined for a folder, an empty file, and the metadata that macOS adds. */
export function* typeOfEntry(
  located: LocatedEntry,
  name: string,
  detectEntry: EntryDetector,
): Parser<FileType | undefined> {
  const { entry } = located;
  if (!canUnpack(entry)) return Unknown;
  for (const limit of DETECT_SIZES) {
    const pieces: Uint8Array[] = [];
    const { isWhole, size } = yield* unpack(located, (piece, soFar) => {
      // Once as a piece, and once joined.
      reserve(2 * piece.length);
      pieces.push(piece.slice());
      return soFar < limit && soFar <= entry.size;
    });
    if (size === 0 && !isWhole) return Unknown;
    const bytes = concat(pieces);
    release(2 * size);
    if (size === 0 || isMacMetadata(name, bytes)) return undefined;
    const type = detectEntry(bytes, name, size < limit || size >= entry.size || limit === DETECT_SIZES.at(-1));
    if (type) return type;
  }
  return Unknown;
}

/** `isWhole` when the data ended properly and `take` wanted all of it. `end` is how far into the file it went. */
export function* unpack(
  { entry, data }: LocatedEntry,
  take: (piece: Uint8Array, sizeSoFar: number) => boolean,
  pieceSize?: number,
): Parser<{ isWhole: boolean; size: number; end: number }> {
  const packed = { offset: data, length: entry.packedSize };
  let size = 0;
  const count = (piece: Uint8Array): boolean => {
    size += piece.length;
    return take(piece, size);
  };
  // Some writers mark an empty entry as deflated and give it no data.
  if (entry.method === STORED || entry.packedSize === 0) {
    const stoppedAt = yield* eachPiece(packed, count, pieceSize);
    return { isWhole: stoppedAt === undefined, size, end: data + size };
  }
  const { state, read } = yield* inflate(packed, 'raw', count, pieceSize);
  return { isWhole: state === 'done', size, end: data + read };
}

function isMacMetadata(name: string, bytes: Uint8Array): boolean {
  return name.startsWith('__MACOSX/')
    ? hasText(bytes, 0, '\0\x05\x16\x07')
    : name.endsWith('.DS_Store') && hasText(bytes, 4, 'Bud1');
}
