// An unpacker that streams goes by local headers alone, and so may see names and entries that the directory omits.
import { findText, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { type ArchiveSummary, LONGEST_PATH } from '../archive/summary.js';
import { type LocatedEntry, unpack } from './entry-data.js';
import { LOCAL_HEADER_SIZE, type LocalEntry, readLocalHeader } from './local-headers.js';
import { DEFLATED, SEE_ZIP64 } from './reader.js';

const LOCAL_MARK = 'PK\x03\x04';
const DESCRIPTOR_MARK = 'PK\x07\x08';
const MARK_SIZE = 4;
const LONGEST_HEADER = LOCAL_HEADER_SIZE + 2 * 0xffff;
/** After its mark, a descriptor has a checksum and then the packed size. */
const DESCRIPTOR_SIZE_AT = 8;

/** Counts the entries that lie where the directory lists none. Programs that update an archive leave such behind. */
export class UnlistedEntries {
  firstName: string | undefined = undefined;
  /** From here on an unpacker may be out of step with the directory, so the data of entries is searched too. */
  private doubtFrom = Number.POSITIVE_INFINITY;
  private measuredUntil = 0;
  private headerBytes = 0;
  private readonly window = new ByteWindow(16 * 1024);

  constructor(private readonly summary: ArchiveSummary) {}

  /** Notes an entry that an unpacker may end elsewhere than the directory does. */
  doubt(offset: number): void {
    this.doubtFrom = Math.min(this.doubtFrom, offset);
  }

  /** With no sizes in its header, an entry ends where its data says so, and another may follow inside its range. */
  *doubtIfEndsEarly(located: LocatedEntry): Parser<void> {
    const { entry, data } = located;
    if (entry.method !== DEFLATED || entry.isEncrypted) return yield* this.doubtIfDescribedEarly(located);
    const end = data + entry.packedSize;
    // Few entries hold the mark, so few are inflated.
    if ((yield* this.find(LOCAL_MARK, data, end)) === end) return;
    const unpacked = yield* unpack(located, (_piece, size) => size <= entry.size);
    if (!unpacked.isWhole || unpacked.end < end) this.doubt(entry.offset);
  }

  /** Data that is not inflated ends at the first descriptor that states the distance to itself. */
  private *doubtIfDescribedEarly({ entry: { offset, packedSize }, data }: LocatedEntry): Parser<void> {
    const { window } = this;
    const end = data + packedSize;
    for (let at = yield* this.find(DESCRIPTOR_MARK, data, end); at < end; ) {
      if (!window.has(at, DESCRIPTOR_SIZE_AT + 4)) yield* window.load(at, DESCRIPTOR_SIZE_AT + 4);
      if (u32le(window.bytes, at - window.start + DESCRIPTOR_SIZE_AT) === at - data) return this.doubt(offset);
      at = yield* this.find(DESCRIPTOR_MARK, at + 1, end);
    }
  }

  /** `starts` and `ends` are those of the listed entries, in the order of the file. */
  *countBetween(starts: Float64Array, ends: Float64Array, directoryAt: number): Parser<void> {
    const { summary } = this;
    for (let index = 0, from = 0; index <= starts.length && !summary.isOverLimit && !summary.overlapping; index++) {
      const to = starts[index] ?? directoryAt;
      if (from < to) yield* this.countIn(from, to, directoryAt);
      from = to >= this.doubtFrom ? to + MARK_SIZE : ends[index];
    }
  }

  *countIn(from: number, to: number, dataEnd: number): Parser<void> {
    const { summary } = this;
    for (let at = yield* this.find(LOCAL_MARK, from, to); at < to && !summary.isOverLimit; ) {
      const entry = yield* readLocalHeader(this.window, at);
      if (!entry) return;
      // Reading long headers that lie over one another would be quadratic.
      this.headerBytes += entry.data - at;
      summary.overlapping ||= this.headerBytes > at + 2 * LONGEST_HEADER;
      if (summary.overlapping) return;
      this.firstName ??= entry.name.slice(0, LONGEST_PATH);
      summary.entries++;
      summary.addPath(entry.name);
      if (entry.otherName !== undefined) summary.addPath(entry.otherName);
      if (at >= this.measuredUntil) yield* this.measure(entry, dataEnd);
      if (Math.max(this.measuredUntil, entry.data + entry.packedSize) > to) this.doubt(at);
      at = yield* this.find(LOCAL_MARK, at + 1, to);
    }
  }

  /** No record vouches for its size, so it is inflated. */
  private *measure(entry: LocalEntry, dataEnd: number): Parser<void> {
    const { summary } = this;
    const room = Math.max(0, dataEnd - entry.data);
    if (entry.method !== DEFLATED || entry.isEncrypted) {
      summary.unpackedSize += entry.size === SEE_ZIP64 ? room : entry.size;
      this.measuredUntil = entry.data + Math.min(entry.packedSize, room);
      return;
    }
    const { end } = yield* unpack({ entry: { ...entry, packedSize: room }, data: entry.data }, (piece) => {
      summary.unpackedSize += piece.length;
      return !summary.isOverLimit;
    });
    this.measuredUntil = end;
  }

  /** The first place from `from` at which the mark begins, or else `to`. */
  private *find(mark: string, from: number, to: number): Parser<number> {
    const { window } = this;
    for (let start = from; start < to; start = window.start + window.bytes.length - MARK_SIZE + 1) {
      if (!window.has(start, MARK_SIZE) && !(yield* window.load(start, MARK_SIZE))) break;
      const found = findText(window.bytes.subarray(0, to + MARK_SIZE - 1 - window.start), mark, start - window.start);
      if (found !== -1) return window.start + found;
    }
    return to;
  }
}
