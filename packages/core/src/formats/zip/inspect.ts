import { COST, reserve, spend } from '../../io/budget.js';
import { u32le } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { ArchiveSummary, entryName } from '../archive/summary.js';
import {
  type ArchiveFacts,
  corrupt,
  type Facts,
  INTACT,
  type Integrity,
  isDamaged,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector, Wants } from '../inspector.js';
import { findInPackage } from '../office/package.js';
import { Unknown } from '../unknown.js';
import { typeOfEntry, verifiedEnd } from './entry-data.js';
import { type LocalEntry, readLocalHeader } from './local-headers.js';
import { addLink, isLink, namesOf } from './paths.js';
import {
  canUnpack,
  DEFLATED,
  END_RECORD,
  END_RECORD_SIZE,
  findDirectory,
  readZip64Record,
  readZipDirectory,
  SEE_ZIP64,
  walkDirectory,
  type ZipDirectory,
  type ZipEntry,
} from './reader.js';
import { UnlistedEntries } from './unlisted-entries.js';

export function* inspectZip(subject: Subject, wants: Wants, type: FileType, detectEntry: EntryDetector): Parser<Facts> {
  const { size } = subject;
  const directory = yield* subject.shared(readZipDirectory);
  if (!directory) {
    const end = size - END_RECORD_SIZE;
    const hasEnd = u32le(yield { offset: end, length: 4 }, 0) === END_RECORD;
    return {
      integrity: hasEnd
        ? corrupt('its directory does not fit its entries', end)
        : truncated('it has no directory at its end', size),
      archive: yield* salvage(size, wants, undefined),
      findings: yield* findInPackage(subject, wants, type),
    };
  }

  const walk = new ZipWalk(directory, wants, detectEntry);
  const integrity = yield* walk.passes(size);
  // Nothing is unpacked from an archive that its counts refuse.
  const findings = wants.archive && walk.summary.isOverLimit ? [] : yield* findInPackage(subject, wants, type);
  if (walk.isEncrypted) findings.push({ kind: 'encrypted', detail: 'encrypted entries' });
  const archive = {
    ...walk.summary.facts(size),
    ...(isDamaged(integrity) && !walk.summary.overlapping && (yield* salvage(size, wants, directory))),
    ...(wants.entryTypes && { entryTypes: [...walk.firstOfType.values()] }),
  };
  return { integrity, archive, findings, end: yield* endOf(directory, size) };
}

/** Where damage does not refuse an archive, what a forgiving unpacker would get out of it still counts. */
function* salvage(size: number, wants: Wants, directory: ZipDirectory | undefined): Parser<ArchiveFacts | undefined> {
  if (wants.integrity !== 'none' || !wants.archive) return undefined;
  const summary = new ArchiveSummary(wants);
  yield* new UnlistedEntries(summary).countIn(0, size, size);
  if (directory) {
    yield* walkDirectory(directory, function* (entry) {
      for (const name of namesOf(entry, entry)) summary.addPath(name);
      if (isLink(entry)) yield* addLink(summary, entry, [entry.name]);
      return true;
    });
  }
  return summary.facts(size);
}

/** Unpackers take the last end record, so another archive in the comment counts as data after this one. */
function* endOf({ endRecord, end }: ZipDirectory, size: number): Parser<number> {
  const commentAt = endRecord + END_RECORD_SIZE;
  const last = end > commentAt ? yield* findDirectory(size, true) : null;
  return last && last.count > 0 && last.endRecord > endRecord && last.endRecord < end ? commentAt : end;
}

/** Some unpackers prefer the ZIP64 record, and others the plain one. */
function* hasTwoDirectories({ offset, size, endRecord }: ZipDirectory): Parser<boolean> {
  const wide = yield* readZip64Record(endRecord);
  if (!wide) return false;
  const [, wideSize, wideOffset] = wide;
  const plainOffset = u32le(yield { offset: endRecord + 16, length: 4 }, 0);
  return wideSize !== size || wideOffset !== offset || (plainOffset !== SEE_ZIP64 && plainOffset !== offset % 2 ** 32);
}

/** Each pass reads the directory again, so that of each entry only a few numbers are kept. */
class ZipWalk {
  readonly summary: ArchiveSummary;
  readonly firstOfType = new Map<string, { name: string; type: FileType }>();
  isEncrypted = false;
  /** Where each entry's data begins, in the order of the directory. */
  private data = new Float64Array(0);
  /** Where each entry begins and ends, in the order of the file once none overlap. */
  private starts = this.data;
  private ends = this.data;
  /** 1 for each entry whose sizes follow its data and whose end is yet to be found, in the order of the directory. */
  private streamed = new Uint8Array(0);
  private readonly unlisted: UnlistedEntries;

  constructor(
    private readonly directory: ZipDirectory,
    private readonly wants: Wants,
    private readonly detectEntry: EntryDetector,
  ) {
    this.summary = new ArchiveSummary(wants);
    this.unlisted = new UnlistedEntries(this.summary);
  }

  *passes(size: number): Parser<Integrity> {
    const { directory, summary, wants } = this;
    const badRecord = yield* walkDirectory(directory, (entry) => {
      summary.unpackedSize += entry.size;
      this.isEncrypted ||= entry.isEncrypted;
      return ++summary.entries <= wants.maxEntries || !wants.archive;
    });
    if (summary.isOverLimit) return summary.pastLimits();
    if (badRecord !== undefined || (summary.entries - directory.count) % 65_536 !== 0) {
      return corrupt('its directory is invalid', badRecord ?? directory.offset);
    }
    if (directory.end > size) return truncated('it ends inside its comment', size);
    if (wants.integrity === 'none' && !wants.archive) return NOT_ASKED;
    if (yield* hasTwoDirectories(directory)) return corrupt('it has two directories', directory.endRecord);
    const fault = yield* this.locate();
    if (fault) return fault;
    const integrity = wants.integrity === 'deep' || wants.entryTypes ? yield* this.unpack() : INTACT;
    if (wants.archive && !isDamaged(integrity) && this.streamed.includes(1)) yield* this.searchStreamed();
    yield* this.countUnlisted();
    if (summary.overlapping) return corrupt('its entries overlap', directory.offset);
    // Entries need not be unpacked in the order of the directory, so any link may come before any path.
    if (summary.hasLinks) yield* this.checkPathsAgain();
    return summary.isOverLimit ? summary.pastLimits() : integrity;
  }

  /** Finds each entry's local header, and looks at its names. Nothing is unpacked until no entries overlap. */
  private *locate(): Parser<Integrity | undefined> {
    const { directory, summary, unlisted } = this;
    reserve(summary.entries * (1 + 3 * Float64Array.BYTES_PER_ELEMENT));
    const streamed = new Uint8Array(summary.entries);
    const [data, starts, ends] = [0, 0, 0].map(() => new Float64Array(summary.entries));
    [this.data, this.starts, this.ends, this.streamed] = [data, starts, ends, streamed];
    const window = new ByteWindow(16 * 1024);
    let index = 0;
    let headerBytes = 0;
    let fault: Integrity | undefined;
    yield* walkDirectory(directory, function* (entry) {
      const local = yield* readLocalHeader(window, entry.offset);
      if (!local || local.data + entry.packedSize > directory.offset) {
        fault = corrupt('an entry is missing', entry.offset);
        return false;
      }
      if (local.isStreamed && entry.packedSize > 0) streamed[index] = 1;
      if (!endsAlike(entry, local)) unlisted.doubt(entry.offset);
      data[index] = local.data;
      starts[index] = entry.offset;
      ends[index++] = local.data + entry.packedSize;
      // Headers that cannot all fit overlap, and reading one long header again and again would be quadratic.
      headerBytes += local.data - entry.offset;
      if (headerBytes > directory.offset) return false;
      const names = namesOf(entry, local);
      for (const name of names) summary.addPath(name);
      if (isLink(entry)) yield* addLink(summary, entry, names);
      return true;
    });
    if (fault) return fault;
    const overlap = yield* firstOverlap(starts.subarray(0, index), ends.subarray(0, index));
    summary.overlapping = overlap !== undefined;
    return overlap === undefined ? undefined : corrupt('its entries overlap', overlap);
  }

  private *unpack(): Parser<Integrity> {
    const { data, firstOfType, wants, detectEntry, unlisted, streamed } = this;
    let index = -1;
    let integrity = INTACT;
    yield* walkDirectory(this.directory, function* (entry) {
      const located = { entry, data: data[++index] };
      if (wants.entryTypes) {
        const name = entryName(entry.name);
        const type = yield* typeOfEntry(located, name, detectEntry);
        if (type && !firstOfType.has(type.id)) firstOfType.set(type.id, { name, type });
      }
      if (wants.integrity !== 'deep') return true;
      const end = canUnpack(entry) ? yield* verifiedEnd(located) : undefined;
      if (!canUnpack(entry)) integrity = unchecked('an entry is encrypted, or packed by a method other than deflate');
      else if (end === undefined) integrity = corrupt('an entry does not match its size or checksum', entry.offset);
      else if (end < located.data + entry.packedSize) unlisted.doubt(entry.offset);
      else if (entry.method === DEFLATED) streamed[index] = 0;
      return !isDamaged(integrity);
    });
    return integrity;
  }

  private *searchStreamed(): Parser<void> {
    const { data, streamed, unlisted } = this;
    let index = -1;
    yield* walkDirectory(this.directory, function* (entry) {
      if (streamed[++index]) yield* unlisted.doubtIfEndsEarly({ entry, data: data[index] });
      return true;
    });
  }

  private *countUnlisted(): Parser<void> {
    const { unlisted, directory } = this;
    yield* unlisted.countBetween(this.starts, this.ends, directory.offset);
    const rest = directory.offset + directory.size;
    if (directory.end - rest > END_RECORD_SIZE) yield* unlisted.countIn(rest, directory.end, directory.end);
    if (unlisted.firstName === undefined || this.firstOfType.has(Unknown.id)) return;
    this.firstOfType.set(Unknown.id, { name: entryName(unlisted.firstName), type: Unknown });
  }

  private *checkPathsAgain(): Parser<void> {
    const { summary } = this;
    const window = new ByteWindow(16 * 1024);
    yield* walkDirectory(this.directory, function* (entry) {
      for (const name of namesOf(entry, (yield* readLocalHeader(window, entry.offset)) ?? entry)) summary.addPath(name);
      return true;
    });
  }
}

function endsAlike(entry: ZipEntry, local: LocalEntry): boolean {
  const hasNoSize = local.isStreamed && (local.packedSize === 0 || local.packedSize === SEE_ZIP64);
  return local.method === entry.method && (hasNoSize || local.packedSize === entry.packedSize);
}

/** Ranges are apart exactly when, with starts and ends each in order, no start comes before the end ahead of it. */
function* firstOverlap(starts: Float64Array, ends: Float64Array): Parser<number | undefined> {
  const find = (): number | undefined => starts.find((start, index) => index > 0 && start < ends[index - 1]);
  // Nearly always the directory is in the order of the file.
  if (find() === undefined) return undefined;
  for (const offsets of [starts, ends]) {
    spend(COST.record * offsets.length);
    offsets.sort();
    yield PAUSE;
  }
  return find();
}
