import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { concat } from '../../io/views.js';
import { judgeEntry } from '../archive/nested.js';
import { ArchiveSummary } from '../archive/summary.js';
import type { Finding } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector, Wants } from '../inspector.js';
import { scanPackage } from '../office/active/package.js';
import { Search, wantsDocumentKinds } from '../search.js';
import { unpack } from './entry-data.js';
import { findData, walkLocalHeaders } from './local-headers.js';
import { readZipDirectory, walkDirectory, type ZipDirectory, type ZipEntry } from './reader.js';

/** An entry with the longest name that a window of local headers holds. */
const HELD_ENTRY_SIZE = 16 * 1024;

/** A document is searched for what Office would run or load, and any other ZIP for archives. */
export function* scanZip(
  subject: Subject,
  wants: Wants,
  type: FileType,
  detectEntry: EntryDetector,
): Parser<Finding[]> {
  const search = new Search(wants.activeKinds);
  const isDocument = type.category === 'document';
  if (!(isDocument ? wantsDocumentKinds(wants) : wants.activeKinds.includes('nested-archive'))) return [];
  const directory = yield* subject.shared(readZipDirectory);
  if (!directory) search.note('unreadable', 'no directory');
  else if (yield* isRefusedByCounts(directory, wants)) return [];
  else if (isDocument) yield* scanPackage(subject, search);
  else yield* scanEntries(directory, search, detectEntry);
  return search.findings;
}

/** Nothing is unpacked from an archive that the `archive` rule refuses. */
function* isRefusedByCounts(directory: ZipDirectory, wants: Wants): Parser<boolean> {
  if (!wants.archive) return false;
  const summary = new ArchiveSummary(wants);
  yield* walkDirectory(directory, ({ size }) => {
    summary.entries++;
    summary.unpackedSize += size;
    return !summary.isOverLimit;
  });
  return summary.isOverLimit;
}

function* scanEntries(directory: ZipDirectory, search: Search, detectEntry: EntryDetector): Parser<void> {
  const listed = new BudgetedSet<number>();
  const badRecord = yield* walkDirectory(directory, function* (entry) {
    listed.add(entry.offset);
    yield* scanEntry(entry, search, detectEntry);
    return !search.isDone;
  });
  if (badRecord !== undefined) search.note('unreadable', 'a damaged directory');
  if (search.isDone) return;
  // An unpacker that streams also finds the entries that the directory leaves out.
  const unlisted: ZipEntry[] = [];
  yield* walkLocalHeaders((entry) => listed.has(entry.offset) || append(unlisted, entry, HELD_ENTRY_SIZE));
  for (const entry of unlisted) yield* scanEntry(entry, search, detectEntry);
}

function* scanEntry(entry: ZipEntry, search: Search, detectEntry: EntryDetector): Parser<void> {
  if (entry.packedSize === 0) return;
  const data = yield* findData(entry);
  if (data === undefined) return search.note('unreadable', 'an entry that is packed by a method other than deflate');
  function* read(length: number): Parser<Uint8Array> {
    const pieces: Uint8Array[] = [];
    const { isWhole, size } = yield* unpack({ entry, data: data ?? 0 }, (piece, soFar) => {
      if (piece.length > 0) pieces.push(piece.slice());
      return soFar < length;
    });
    if (!isWhole && size < length) search.note('unreadable', 'an entry that cannot be unpacked');
    return concat(pieces).subarray(0, length);
  }
  yield* judgeEntry(entry.name, read, search, detectEntry);
}
