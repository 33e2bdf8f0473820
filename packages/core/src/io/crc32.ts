import { nativeZlib } from './native.js';
import type { ByteRange, Parser } from './parser.js';
import { eachPiece } from './pieces.js';

/** Below this length, the call into zlib costs more than it saves. */
const NATIVE_FROM = 96;

let table: Int32Array | undefined;

function buildTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_unused, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
}

/** The CRC-32 of PNG, ZIP and gzip over `bytes[start..end)`, continuing from `previous`. */
export function crc32(bytes: Uint8Array, start = 0, end: number = bytes.length, previous = 0): number {
  const zlib = end - start >= NATIVE_FROM ? nativeZlib() : null;
  if (zlib) return zlib.crc32(bytes.subarray(start, end), previous);
  table ??= buildTable();
  const steps = table;
  let crc = ~previous;
  for (let at = start; at < end; at++) crc = steps[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The CRC-32 of a range that lies within the file. */
export function* crcOfRange(range: ByteRange): Parser<number> {
  let crc = 0;
  yield* eachPiece(range, (piece) => {
    crc = crc32(piece, 0, piece.length, crc);
  });
  return crc;
}
