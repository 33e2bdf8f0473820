import { hasText, latin1, u16le, u32le } from '../../bytes/read.js';
import {
  dataOffset,
  END_RECORD,
  END_RECORD_SIZE,
  LOCAL_HEADER,
  readZipDirectory,
  walkDirectory,
  type ZipDirectory,
  type ZipEntry,
} from '../../formats/containers/zip.js';
import { readPart } from '../../formats/containers/zip-package.js';
import type { FileType } from '../../formats/file-type.js';
import { PAUSE, type Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { ByteWindow } from '../../source/window.js';
import { findInPackage } from '../document/package.js';
import {
  type ArchiveFacts,
  corrupt,
  type Facts,
  INTACT,
  type Integrity,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import type { Wants } from '../inspector.js';
import { entryName, LONGEST_PATH, Tally } from './tally.js';
import { canUnpack, type Located, Unpacker } from './zip-data.js';

const ENTRIES_BETWEEN_PAUSES = 256;
const isLink = ({ mode }: ZipEntry): boolean => (mode & 0xf000) === 0xa000;

export function* inspectZip(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const { size } = subject;
  const directory = yield* subject.shared(readZipDirectory);
  if (!directory) {
    const end = size - END_RECORD_SIZE;
    const hasEnd = u32le(yield { offset: end, length: 4 }, 0) === END_RECORD;
    return {
      integrity: hasEnd
        ? corrupt('its directory does not fit its entries', end)
        : truncated('it has no directory at its end', size),
    };
  }

  const tally = new Tally(wants);
  const entries: ZipEntry[] = [];
  let isEncrypted = false;
  const badRecord = yield* walkDirectory(directory, (entry) => {
    tally.entries = entries.push(entry);
    tally.unpackedSize += entry.size;
    isEncrypted ||= entry.isEncrypted;
    return tally.entries <= wants.maxEntries;
  });
  const findings = yield* findInPackage(subject, wants, type);
  if (isEncrypted) findings.push({ kind: 'encrypted', detail: 'encrypted entries' });
  const report = (integrity: Integrity, more?: Partial<ArchiveFacts>): Facts => ({
    integrity,
    archive: { ...tally.facts(size), ...more },
    findings,
    end: directory.end,
  });

  if (tally.isOverLimit) return report(unchecked('it is past the limits for an archive'));
  if (badRecord !== undefined || (entries.length - directory.count) % 65_536 !== 0) {
    return report(corrupt('its directory is invalid', badRecord ?? directory.offset));
  }
  if (directory.end > size) return report(truncated('it ends inside its comment', size));
  if (wants.integrity === 'none' && !wants.archive) return report(NOT_ASKED);

  const located = yield* locate(entries, directory, tally);
  if (!Array.isArray(located)) return report(located);
  yield* checkPaths(entries, tally);
  const integrity = wants.integrity === 'deep' ? yield* verify(located) : INTACT;
  return report(integrity, wants.entryTypes ? { entryTypes: yield* detectEntries(located, wants) } : undefined);
}

/** Finds each entry's data, in the order of the file. Its local header must agree with the directory. */
function* locate(entries: ZipEntry[], directory: ZipDirectory, tally: Tally): Parser<Located[] | Integrity> {
  const window = new ByteWindow(16 * 1024);
  const located: Located[] = [];
  let end = 0;
  // Nearly always they are in order already, and sorting many would hold the event loop.
  const isInOrder = entries.every(({ offset }, index) => index === 0 || entries[index - 1].offset <= offset);
  for (const entry of isInOrder ? entries : entries.toSorted((a, b) => a.offset - b.offset)) {
    const { offset, name } = entry;
    tally.overlapping = offset < end;
    if (tally.overlapping) return corrupt('its entries overlap', offset);
    if (!window.has(offset, 30 + name.length)) yield* window.load(offset, 30 + name.length);
    const { bytes } = window;
    const at = offset - window.start;
    const data = dataOffset(entry, bytes, at);
    end = data + entry.packedSize;
    if (u32le(bytes, at) !== LOCAL_HEADER || end > directory.offset) return corrupt('an entry is missing', offset);
    // An unpacker that streams sees only the local name. Old writers differ in slashes and code pages alone.
    if (u16le(bytes, at + 26) !== name.length || !hasText(bytes, at + 30, name)) {
      tally.addPath(latin1(yield { offset: offset + 30, length: u16le(bytes, at + 26) }));
    }
    if (located.push({ entry, data }) % ENTRIES_BETWEEN_PAUSES === 0) yield PAUSE;
  }
  return located;
}

function* checkPaths(entries: ZipEntry[], tally: Tally): Parser<void> {
  for (const [index, entry] of entries.entries()) {
    tally.addPath(entry.name);
    if (entry.otherName !== undefined) tally.addPath(entry.otherName);
    if (isLink(entry)) tally.addLink(entry.name, yield* readPart(entry, LONGEST_PATH + 1), true);
    if (index % ENTRIES_BETWEEN_PAUSES === 0) yield PAUSE;
  }
}

function* verify(located: Located[]): Parser<Integrity> {
  const unpacker = new Unpacker();
  let integrity = INTACT;
  for (const one of located) {
    if (!canUnpack(one.entry)) integrity = unchecked('an entry is encrypted, or packed by a method other than deflate');
    else if (!(yield* unpacker.verify(one)))
      return corrupt('an entry does not match its size or checksum', one.entry.offset);
    yield PAUSE;
  }
  return integrity;
}

function* detectEntries(located: Located[], { tree }: Wants): Parser<ArchiveFacts['entryTypes']> {
  const unpacker = new Unpacker();
  const firstOfType = new Map<string, { name: string; type: FileType }>();
  for (const one of located) {
    const name = entryName(one.entry.name);
    const type = yield* unpacker.detect(one, name, tree);
    if (type && !firstOfType.has(type.id)) firstOfType.set(type.id, { name, type });
    yield PAUSE;
  }
  return [...firstOfType.values()];
}
