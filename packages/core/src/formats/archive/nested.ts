// Finds an archive inside another, by its content.
import { COST, release, reserve, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { Zip } from '../catalogue/index.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector } from '../inspector.js';
import type { Search } from '../search.js';
import { entryName } from './summary.js';

/** Enough for the signature of any archive or disk image. */
const START_SIZE = 40 * 1024;
/** A ZIP is told from a document by its entries, so more of it is read. */
const PACKAGE_SIZE = 16 * 1024 * 1024;
const DETECTION_COST = 30 * COST.record;

/** Gives the first bytes of an entry: as many as are asked for, or all that it has. */
export type ReadStart = (length: number) => Parser<Uint8Array>;

/** A program that is a ZIP, as a JAR is, unpacks like any other. A document or a model is not opened so. */
function isArchive(type: FileType | undefined): boolean {
  if (type?.category === 'executable') return isArchive(type.parent);
  return type?.category === 'archive' || type?.category === 'disk-image';
}

/** The type of an entry, if it is an archive. Its name has no say. */
export function* archiveType(read: ReadStart, detectEntry: EntryDetector): Parser<FileType | undefined> {
  let type: FileType | undefined;
  for (const length of [START_SIZE, PACKAGE_SIZE]) {
    const bytes = yield* read(length);
    if (bytes.length === 0) return undefined;
    reserve(2 * bytes.length);
    spend(DETECTION_COST + bytes.length);
    type = detectEntry(bytes, '', true);
    release(2 * bytes.length);
    if (bytes.length < length || !type?.is(Zip)) break;
  }
  return isArchive(type) ? type : undefined;
}

/** `name` is one character a byte. */
export function* judgeEntry(name: string, read: ReadStart, search: Search, detectEntry: EntryDetector): Parser<void> {
  if (!search.isDone && (yield* archiveType(read, detectEntry))) {
    search.note('nested-archive', `another archive (${entryName(name).slice(-60)})`);
  }
}
