import { latin1, u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { dataOffset, LOCAL_HEADER, SEE_ZIP64, type ZipEntry } from './reader.js';

const MAX_ENTRIES = 2000;
/** How much streamed data is searched for the ends of entries. */
const MAX_SEARCH = 4 * 1024 * 1024;
const LONGEST_DESCRIPTOR = 24;

export const LOCAL_HEADER_SIZE = 30;

/** Whether a local header says that the entry's sizes follow its data. */
export const isStreamed = (header: Uint8Array): boolean => (header[6] & 8) !== 0;

/** Undefined when the bytes are no local header. */
export function localEntry(header: Uint8Array, offset: number): ZipEntry | undefined {
  if (header.length < LOCAL_HEADER_SIZE || u32le(header, 0) !== LOCAL_HEADER) return undefined;
  return {
    name: latin1(header, LOCAL_HEADER_SIZE, LOCAL_HEADER_SIZE + u16le(header, 26)),
    isEncrypted: (header[6] & 1) === 1,
    method: u16le(header, 8),
    crc: u32le(header, 14),
    packedSize: u32le(header, 18),
    size: u32le(header, 22),
    offset,
    mode: 0,
  };
}

/** Shows the entries of a ZIP that has no directory, because it was cut or is still arriving, to `visit`. */
export function* walkLocalHeaders(visit: (entry: ZipEntry) => unknown): Parser<void> {
  const window = new ByteWindow(16 * 1024);
  let searchLeft = MAX_SEARCH;
  for (let offset = 0, count = 0; count < MAX_ENTRIES; count++) {
    if (!window.has(offset, 1024)) yield* window.load(offset, 1024);
    const header = window.bytes.subarray(offset - window.start);
    const entry = localEntry(header, offset);
    if (!entry) return;
    const hasNoSize = isStreamed(header) || entry.packedSize === SEE_ZIP64;
    const start = dataOffset(entry, header, 0);
    const next = hasNoSize ? yield* findNextHeader(window, start, searchLeft) : start + entry.packedSize;
    visit(hasNoSize ? { ...entry, packedSize: (next ?? start + searchLeft) - start } : entry);
    if (next === undefined) return;
    if (hasNoSize) searchLeft -= next - start;
    offset = next;
  }
}

/** The header after a streamed entry. Its descriptor must state the distance, or this is a header of a nested ZIP. */
function* findNextHeader(window: ByteWindow, start: number, limit: number): Parser<number | undefined> {
  for (let from = start; from < start + limit; ) {
    const context = from - LONGEST_DESCRIPTOR;
    if (!window.has(context, 64) && !(yield* window.load(context, LONGEST_DESCRIPTOR + 4))) return undefined;
    const { bytes } = window;
    const last = bytes.length - 4;
    for (let at = bytes.indexOf(0x50, from - window.start); at !== -1 && at <= last; at = bytes.indexOf(0x50, at + 1)) {
      if (u32le(bytes, at) !== LOCAL_HEADER) continue;
      const distance = window.start + at - start;
      // Each form of descriptor: sizes of 4 or 8 bytes, with or without its signature.
      const narrow = distance - u32le(bytes, at - 8);
      const wide = distance - u32le(bytes, at - 16);
      if (narrow === 12 || narrow === 16 || wide === 20 || wide === 24) return window.start + at;
    }
    from = window.start + last + 1;
  }
  return undefined;
}
