// ITU-T T.81, table B.1
import { asBuffer } from '../../../bytes/native.js';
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

/** After FF, 0 is a stuffed byte, 1 means nothing, another FF is fill, and a restart belongs to the coded data. */
const endsData = (next: number): boolean => next > 1 && next !== 0xff && !isRestart(next);

/** The offset of the next marker from `from` on, past coded data or stray bytes; -1 when the file ends first. */
export function* findMarker(window: ByteWindow, from: number): Parser<number> {
  for (let offset = from; window.has(offset, 2) || (yield* window.load(offset, 2)); ) {
    const at = markerIn(window.bytes, offset - window.start);
    if (at !== -1) return window.start + at;
    offset = window.start + window.bytes.length - 1;
  }
  return -1;
}

/** This search is nearly all that a structure check of a photo costs. */
function markerIn(view: Uint8Array, from: number): number {
  const bytes = asBuffer(view) ?? view;
  const last = bytes.length - 1;
  let at = bytes.indexOf(0xff, from);
  while (at !== -1 && at < last && !endsData(bytes[at + 1])) at = bytes.indexOf(0xff, at + 1);
  return at === last ? -1 : at;
}
