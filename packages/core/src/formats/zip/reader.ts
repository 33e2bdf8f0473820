// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, section 4.3
import { COST, noteTooComplex, spend } from '../../io/budget.js';
import { latin1, u16le, u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';

export const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
export const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END_RECORD = 0x06064b50;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_END_RECORD_SIZE = 56;
export const SEE_ZIP64 = 0xffffffff;
export const END_RECORD_SIZE = 22;
/** Each costs a read, which may be a request to a remote store. */
const END_CANDIDATES = 16;

export const STORED = 0;
export const DEFLATED = 8;
export const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 } as const;

export interface ZipDirectory {
  readonly offset: number;
  readonly size: number;
  /** As stated. Writers without ZIP64 let it wrap at 65,536. */
  readonly count: number;
  /** Where the archive begins. Above 0 when it was appended to something. */
  readonly base: number;
  /** Where its end record is. */
  readonly endRecord: number;
  /** Where the archive ends, after its comment. */
  readonly end: number;
}

export interface ZipEntry {
  /** One character a byte. */
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  /** Where its local header is. */
  readonly offset: number;
  /** Unix type and permission bits, or 0. */
  readonly mode: number;
  /** Info-ZIP's second, UTF-8 name, which unpackers prefer. One character a byte. */
  readonly otherName?: string;
}

/** Finds the directory from the end of a file. With `appended`, the archive need not begin at byte 0. */
export function* findDirectory(size: number, appended: boolean): Parser<ZipDirectory | null> {
  // Without a comment the record is the last thing in the file, so a short read comes first.
  for (const reach of [END_RECORD_SIZE, END_RECORD_SIZE + 0xffff]) {
    const start = Math.max(0, size - reach);
    const tail = yield { offset: start, length: size - start };
    let tries = END_CANDIDATES;
    for (let at = tail.length - END_RECORD_SIZE; at >= 0; at--) {
      if (tail[at] !== 0x50 || u32le(tail, at) !== END_RECORD) continue;
      if (tries-- === 0) {
        noteTooComplex('it has too many end records');
        return null;
      }
      const directory = yield* readEndRecord(tail.subarray(at), start + at);
      if (directory && (appended || directory.base === 0)) return directory;
    }
  }
  return null;
}

export function readZipDirectory(subject: Subject): Parser<ZipDirectory | null> {
  return findDirectory(subject.size, false);
}

function* readEndRecord(record: Uint8Array, position: number): Parser<ZipDirectory | null> {
  let [count, size, stated, directoryEnd] = [u16le(record, 10), u32le(record, 12), u32le(record, 16), position];
  const wide = stated + size === position ? undefined : yield* readZip64Record(position);
  if (wide) [count, size, stated, directoryEnd] = wide;
  const offset = directoryEnd - size;
  if (offset < stated) return null;
  if (size > 0 ? u32le(yield { offset, length: 4 }, 0) !== CENTRAL_HEADER : count > 0) return null;
  const end = position + END_RECORD_SIZE + u16le(record, 20);
  return { offset, size, count, base: offset - stated, endRecord: position, end };
}

/** The count, size, stated offset and end of the directory, by the ZIP64 record before the end record at `position`. */
export function* readZip64Record(position: number): Parser<number[] | undefined> {
  const locatorAt = position - ZIP64_LOCATOR_SIZE;
  const locator = yield { offset: locatorAt, length: ZIP64_LOCATOR_SIZE };
  if (u32le(locator, 0) !== ZIP64_LOCATOR) return undefined;
  // In an appended archive the locator's offset is wrong, but the record is nearly always just before it.
  for (const offset of [u64le(locator, 8), locatorAt - ZIP64_END_RECORD_SIZE]) {
    const wide = yield { offset, length: ZIP64_END_RECORD_SIZE };
    if (u32le(wide, 0) === ZIP64_END_RECORD) return [u64le(wide, 32), u64le(wide, 40), u64le(wide, 48), offset];
  }
  return undefined;
}

/** Shows each entry of the directory to `visit` until it returns false. Gives the offset of a bad record, if any. */
export function* walkDirectory(
  directory: ZipDirectory,
  visit: (entry: ZipEntry) => boolean | Parser<boolean>,
): Parser<number | undefined> {
  const end = directory.offset + directory.size;
  const window = new ByteWindow(Math.min(directory.size, 64 * 1024));
  let text = '';
  for (let offset = directory.offset; offset < end; ) {
    let at = offset - window.start;
    if (!window.has(offset, 46) || !window.has(offset, recordLength(window.bytes, at))) {
      if (!(yield* window.load(offset, 46))) return offset;
      const length = recordLength(window.bytes, 0);
      if (!window.has(offset, length) && !(yield* window.load(offset, length))) return offset;
      // One conversion for all the names in the window is much faster than one each.
      text = latin1(window.bytes);
      at = 0;
    }
    const { bytes } = window;
    if (u32le(bytes, at) !== CENTRAL_HEADER) return offset;
    spend(3 * COST.record + 4 * u16le(bytes, at + 30));
    const goesOn = visit(centralEntry(bytes, at, text));
    if (!(typeof goesOn === 'boolean' ? goesOn : yield* goesOn)) return undefined;
    offset += recordLength(bytes, at);
  }
  return undefined;
}

function recordLength(bytes: Uint8Array, at: number): number {
  return 46 + u16le(bytes, at + 28) + u16le(bytes, at + 30) + u16le(bytes, at + 32);
}

function centralEntry(bytes: Uint8Array, at: number, text: string): ZipEntry {
  const nameEnd = at + 46 + u16le(bytes, at + 28);
  const extraEnd = nameEnd + u16le(bytes, at + 30);
  let size = u32le(bytes, at + 24);
  let packedSize = u32le(bytes, at + 20);
  let offset = u32le(bytes, at + 42);
  let otherName: string | undefined;
  for (let field = nameEnd; field + 4 <= extraEnd; field += 4 + u16le(bytes, field + 2)) {
    const id = u16le(bytes, field);
    if (id === EXTRA.unicodePath)
      otherName = text.slice(field + 9, Math.min(extraEnd, field + 4 + u16le(bytes, field + 2)));
    if (id !== EXTRA.zip64) continue;
    // The ZIP64 field holds only the values that did not fit, in this order.
    let next = field - 4;
    const widen = (value: number): number => {
      if (value !== SEE_ZIP64) return value;
      next += 8;
      return u64le(bytes, next);
    };
    [size, packedSize, offset] = [widen(size), widen(packedSize), widen(offset)];
  }
  return {
    name: text.slice(at + 46, nameEnd),
    isEncrypted: (bytes[at + 8] & 1) === 1,
    method: u16le(bytes, at + 10),
    crc: u32le(bytes, at + 16),
    packedSize,
    size,
    offset,
    mode: u16le(bytes, at + 40),
    otherName,
  };
}

export const canUnpack = ({ isEncrypted, method }: ZipEntry): boolean =>
  !isEncrypted && (method === STORED || method === DEFLATED);
