// ITU-T T.81, table B.1
import type { Parser } from '../../../source/parser.js';
import type { ByteWindow } from '../../../source/window.js';

export const SOF_PROGRESSIVE = 0xc2;
export const DHT = 0xc4;
export const RST0 = 0xd0;
export const SOI = 0xd8;
export const EOI = 0xd9;
export const SOS = 0xda;
export const DQT = 0xdb;
export const DRI = 0xdd;
export const APP0 = 0xe0;
export const APP1 = 0xe1;

export const isRestart = (marker: number): boolean => (marker & 0xf8) === RST0;

export const isFrameStart = (marker: number): boolean =>
  (marker & 0xf0) === 0xc0 && marker !== DHT && marker !== 0xc8 && marker !== 0xcc;

/** After FF, a zero is a stuffed byte, another FF is fill, and a restart belongs to the coded data. */
const endsData = (next: number): boolean => next !== 0 && next !== 0xff && !isRestart(next);

/** The offset of the next marker from `from` on, past coded data or stray bytes; -1 when the file ends first. */
export function* findMarker(window: ByteWindow, from: number): Parser<number> {
  for (let offset = from; window.has(offset, 2) || (yield* window.load(offset, 2)); ) {
    const at = markerIn(window.bytes, offset - window.start);
    if (at !== -1) return window.start + at;
    offset = window.start + window.bytes.length - 1;
  }
  return -1;
}

/** Takes four bytes at a step. This loop is nearly all that a structure check of a photo costs. */
function markerIn(bytes: Uint8Array, from: number): number {
  const last = bytes.length - 1;
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = from;
  for (; at + 8 <= last; at += 8) {
    if ((ffBeforeNonZero(words, at) | ffBeforeNonZero(words, at + 4)) === 0) continue;
    for (let byte = at; byte < at + 8; byte++) if (bytes[byte] === 0xff && endsData(bytes[byte + 1])) return byte;
  }
  for (; at < last; at++) if (bytes[at] === 0xff && endsData(bytes[at + 1])) return at;
  return -1;
}

/** Sets the top bit of each of four bytes that is FF and is followed by a byte other than zero. */
function ffBeforeNonZero(words: DataView, at: number): number {
  const word = words.getInt32(at, true);
  const next = words.getInt32(at + 1, true);
  return ((word & 0x7f7f7f7f) + 0x01010101) & word & (((next & 0x7f7f7f7f) + 0x7f7f7f7f) | next) & 0x80808080;
}
