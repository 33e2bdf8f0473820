import { crc32 } from './crc32.js';
import type { ByteRange, Parser } from './parser.js';

const PIECE = 256 * 1024;

/** The CRC-32 of a range that lies within the file, read a piece at a time. */
export function* crcOfRange({ offset, length }: ByteRange): Parser<number> {
  let crc = 0;
  for (let done = 0; done < length; done += PIECE) {
    const piece = yield { offset: offset + done, length: Math.min(PIECE, length - done) };
    crc = crc32(piece, 0, piece.length, crc);
  }
  return crc;
}
