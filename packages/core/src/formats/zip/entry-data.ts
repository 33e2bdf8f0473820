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
export interface Located {
  readonly entry: ZipEntry;
  readonly data: number;
}

/** Unpacks entries in memory, a piece at a time, and never further than they say they go. */
export class Unpacker {
  /** How far into the file the last entry's data went. */
  endedAt = 0;

  /** Whether an entry unpacks to its stated size and checksum. */
  *verify(located: Located): Parser<boolean> {
    let size = 0;
    let crc = 0;
    const isWhole = yield* this.unpack(located, (piece) => {
      size += piece.length;
      crc = crc32(piece, 0, piece.length, crc);
      return size <= located.entry.size;
    });
    return isWhole && size === located.entry.size && crc === located.entry.crc;
  }

  /** Undefined for a folder, an empty file, and the metadata that macOS adds. */
  *detect(located: Located, name: string, detectEntry: EntryDetector): Parser<FileType | undefined> {
    const { entry } = located;
    if (!canUnpack(entry)) return Unknown;
    for (const limit of DETECT_SIZES) {
      const pieces: Uint8Array[] = [];
      let size = 0;
      const isWhole = yield* this.unpack(located, (piece) => {
        size += piece.length;
        return pieces.push(piece.slice()) > 0 && size < limit && size <= entry.size;
      });
      if (size === 0 && !isWhole) return Unknown;
      const bytes = concat(pieces);
      if (size === 0 || isMacMetadata(name, bytes)) return undefined;
      const type = detectEntry(bytes, name, size < limit || size >= entry.size || limit === DETECT_SIZES.at(-1));
      if (type) return type;
    }
    return Unknown;
  }

  /** True when the data ended properly and `take` wanted all of it. */
  *unpack({ entry, data }: Located, take: (piece: Uint8Array) => boolean): Parser<boolean> {
    const packed = { offset: data, length: entry.packedSize };
    this.endedAt = data;
    // Some writers mark an empty entry as deflated and give it no data.
    if (entry.method === STORED || entry.packedSize === 0) {
      const stoppedAt = yield* eachPiece(packed, (piece) => {
        this.endedAt += piece.length;
        return take(piece);
      });
      return stoppedAt === undefined;
    }
    const { state, read } = yield* inflate(packed, 'raw', take);
    this.endedAt += read;
    return state === 'done';
  }
}

function isMacMetadata(name: string, bytes: Uint8Array): boolean {
  return name.startsWith('__MACOSX/')
    ? hasText(bytes, 0, '\0\x05\x16\x07')
    : name.endsWith('.DS_Store') && hasText(bytes, 4, 'Bud1');
}
