import { COST, spend } from '../../io/budget.js';
import { latin1, u16le, u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { canUnpack, EXTRA, LOCAL_HEADER, SEE_ZIP64, type ZipEntry } from './reader.js';

const LONGEST_DESCRIPTOR = 24;
/** Info-ZIP's second name follows a version and the checksum of the first. */
const UNICODE_PATH_AT = 5;

export const LOCAL_HEADER_SIZE = 30;

/** An entry as its local header has it. */
export interface LocalEntry extends ZipEntry {
  readonly data: number;
  /** Whether its sizes follow its data. */
  readonly isStreamed: boolean;
}

type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

/** With its name and its extra fields. */
const localHeaderLength = (bytes: Uint8Array, at: number): number =>
  LOCAL_HEADER_SIZE + u16le(bytes, at + 26) + u16le(bytes, at + 28);

/** Where an entry's data begins. Undefined when it has no local header, or cannot be unpacked. */
export function* findData(entry: ZipEntry): Parser<number | undefined> {
  if (!canUnpack(entry)) return undefined;
  const header = yield { offset: entry.offset, length: LOCAL_HEADER_SIZE };
  return u32le(header, 0) === LOCAL_HEADER ? entry.offset + localHeaderLength(header, 0) : undefined;
}

/** Undefined when the bytes are no local header. */
function localEntry(header: Uint8Array, offset: number): Writable<LocalEntry> | undefined {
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
    otherName: undefined,
    data: offset + localHeaderLength(header, 0),
    isStreamed: (header[6] & 8) !== 0,
  };
}

/** With what its extra fields say. */
export function* readLocalHeader(window: ByteWindow, offset: number): Parser<LocalEntry | undefined> {
  if (!window.has(offset, LOCAL_HEADER_SIZE) && !(yield* window.load(offset, LOCAL_HEADER_SIZE))) return undefined;
  const length = localHeaderLength(window.bytes, offset - window.start);
  if (!window.has(offset, length)) yield* window.load(offset, length);
  const header = window.bytes.subarray(offset - window.start, offset - window.start + length);
  spend(3 * COST.record + 4 * length);
  const entry = localEntry(header, offset);
  if (!entry) return undefined;
  for (let body = LOCAL_HEADER_SIZE + u16le(header, 26) + 4; body <= header.length; ) {
    const [id, end] = [u16le(header, body - 4), body + u16le(header, body - 2)];
    if (id === EXTRA.unicodePath) entry.otherName = latin1(header, body + UNICODE_PATH_AT, end);
    if (id === EXTRA.zip64 && entry.packedSize === SEE_ZIP64)
      [entry.size, entry.packedSize] = [u64le(header, body), u64le(header, body + 8)];
    body = end + 4;
  }
  return entry;
}

/** How far a walk goes: in entries, and in streamed data that is searched for the ends of entries. */
export interface Reach {
  readonly entries: number;
  readonly searched: number;
}

const TO_THE_END: Reach = { entries: Number.MAX_SAFE_INTEGER, searched: Number.MAX_SAFE_INTEGER };

/** Shows the entries of a ZIP that has no directory, because it was cut or is still arriving, to `visit`. */
export function* walkLocalHeaders(visit: (entry: ZipEntry) => unknown, reach: Reach = TO_THE_END): Parser<void> {
  const window = new ByteWindow(16 * 1024);
  let searchLeft = reach.searched;
  for (let offset = 0, count = 0; count < reach.entries; count++) {
    spend(3 * COST.record);
    if (!window.has(offset, 1024)) yield* window.load(offset, 1024);
    const entry = localEntry(window.bytes.subarray(offset - window.start), offset);
    if (!entry) return;
    const hasNoSize = entry.isStreamed || entry.packedSize === SEE_ZIP64;
    const start = entry.data;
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
