import { hasText, latin1, u16le, u32le } from '../../bytes/read.js';
import {
  canUnpack,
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
import { corrupt, type Facts, INTACT, type Integrity, isDamaged, NOT_ASKED, truncated, unchecked } from '../facts.js';
import type { Wants } from '../inspector.js';
import { entryName, LONGEST_PATH, PAST_LIMITS, Tally } from './tally.js';
import { Unpacker } from './zip-data.js';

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

  const walk = new ZipWalk(directory, wants);
  const integrity = yield* walk.passes(size);
  const findings = yield* findInPackage(subject, wants, type);
  if (walk.isEncrypted) findings.push({ kind: 'encrypted', detail: 'encrypted entries' });
  const archive = {
    ...walk.tally.facts(size),
    ...(wants.entryTypes && { entryTypes: [...walk.firstOfType.values()] }),
  };
  return { integrity, archive, findings, end: directory.end };
}

/** Each pass reads the directory again, so that of each entry only a few numbers are kept. */
class ZipWalk {
  readonly tally: Tally;
  readonly firstOfType = new Map<string, { name: string; type: FileType }>();
  isEncrypted = false;
  /** Where each entry's data begins, in the order of the directory. */
  private data = new Float64Array(0);

  constructor(
    private readonly directory: ZipDirectory,
    private readonly wants: Wants,
  ) {
    this.tally = new Tally(wants);
  }

  *passes(size: number): Parser<Integrity> {
    const { directory, tally, wants } = this;
    const badRecord = yield* walkDirectory(directory, (entry) => {
      tally.unpackedSize += entry.size;
      this.isEncrypted ||= entry.isEncrypted;
      return ++tally.entries <= wants.maxEntries;
    });
    if (tally.isOverLimit) return PAST_LIMITS;
    if (badRecord !== undefined || (tally.entries - directory.count) % 65_536 !== 0) {
      return corrupt('its directory is invalid', badRecord ?? directory.offset);
    }
    if (directory.end > size) return truncated('it ends inside its comment', size);
    if (wants.integrity === 'none' && !wants.archive) return NOT_ASKED;
    return (yield* this.locate()) ?? (wants.integrity === 'deep' || wants.entryTypes ? yield* this.unpack() : INTACT);
  }

  /** Finds each entry's local header, and looks at its names. Nothing is unpacked until no entries overlap. */
  private *locate(): Parser<Integrity | undefined> {
    const { directory, tally } = this;
    const [data, starts, ends] = [0, 0, 0].map(() => new Float64Array(tally.entries));
    const window = new ByteWindow(16 * 1024);
    let index = 0;
    let fault: Integrity | undefined;
    yield* walkDirectory(directory, function* (entry) {
      const { offset, name } = entry;
      if (!window.has(offset, 30 + name.length)) yield* window.load(offset, 30 + name.length);
      const { bytes } = window;
      const at = offset - window.start;
      data[index] = dataOffset(entry, bytes, at);
      starts[index] = offset;
      ends[index] = data[index] + entry.packedSize;
      if (u32le(bytes, at) !== LOCAL_HEADER || ends[index++] > directory.offset)
        fault = corrupt('an entry is missing', offset);
      // An unpacker that streams sees only the local name. Old writers differ in slashes and code pages alone.
      if (u16le(bytes, at + 26) !== name.length || !hasText(bytes, at + 30, name)) {
        tally.addPath(latin1(yield { offset: offset + 30, length: Math.min(u16le(bytes, at + 26), LONGEST_PATH + 1) }));
      }
      tally.addPath(name);
      if (entry.otherName !== undefined) tally.addPath(entry.otherName);
      if (isLink(entry)) tally.addLink(name, yield* readPart(entry, LONGEST_PATH + 1), true);
      return !fault;
    });
    this.data = data;
    if (fault) return fault;
    const overlap = yield* firstOverlap(starts, ends);
    tally.overlapping = overlap !== undefined;
    return overlap === undefined ? undefined : corrupt('its entries overlap', overlap);
  }

  private *unpack(): Parser<Integrity> {
    const { data, firstOfType, wants } = this;
    const unpacker = new Unpacker();
    let index = 0;
    let integrity = INTACT;
    yield* walkDirectory(this.directory, function* (entry) {
      const located = { entry, data: data[index++] };
      if (wants.entryTypes) {
        const name = entryName(entry.name);
        const type = yield* unpacker.detect(located, name, wants.tree);
        if (type && !firstOfType.has(type.id)) firstOfType.set(type.id, { name, type });
      }
      if (wants.integrity !== 'deep') return true;
      if (!canUnpack(entry)) integrity = unchecked('an entry is encrypted, or packed by a method other than deflate');
      else if (!(yield* unpacker.verify(located)))
        integrity = corrupt('an entry does not match its size or checksum', entry.offset);
      return !isDamaged(integrity);
    });
    return integrity;
  }
}

/** Ranges are apart exactly when, with starts and ends each in order, no start comes before the end ahead of it. */
function* firstOverlap(starts: Float64Array, ends: Float64Array): Parser<number | undefined> {
  const find = (): number | undefined => starts.find((start, index) => index > 0 && start < ends[index - 1]);
  // Nearly always the directory is in the order of the file.
  if (find() === undefined) return undefined;
  for (const offsets of [starts, ends]) {
    offsets.sort();
    yield PAUSE;
  }
  return find();
}
