// [MS-CFB]: https://learn.microsoft.com/openspecs/windows_protocols/ms-cfb

import { COST, noteTooComplex, spend } from '../../io/budget.js';
import { u16le, u32le, u64le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { NO_BYTES } from '../../io/views.js';

export const COMPOUND_SIGNATURE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
/** Sector numbers above this one are markers, such as the end of a chain. */
export const LAST_SECTOR = 0xfffffffa;
export const NO_SECTOR: number = LAST_SECTOR + 1;
const FAT_SECTORS_IN_HEADER = 109;
export const ENTRY_SIZE = 128;
/** Detection has no budget, and holds the entries of the root. */
const MAX_ROOT_ENTRIES = 65_536;
/** Of the heap: an entry with its name and its places in two lists and a set, and a number in a growing list. */
const HELD_ENTRY_SIZE = 320;
const HELD_SECTOR_SIZE = 12;

export interface CfbEntry {
  /** Lower case. */
  readonly name: string;
  readonly isStream: boolean;
  readonly left: number;
  readonly right: number;
  readonly child: number;
  readonly classId: number;
  readonly start: number;
  readonly size: number;
}

/** The sectors of a stream, followed only as far as they are needed. */
export class Chain {
  private readonly sectors: number[];

  constructor(
    start: number,
    private readonly next: (sector: number) => Parser<number>,
    /** Stops a chain that loops. */
    private readonly mayReach: (index: number) => boolean,
  ) {
    this.sectors = [start];
  }

  *at(index: number): Parser<number | undefined> {
    const { sectors } = this;
    if (!this.mayReach(index)) return undefined;
    while (sectors.length <= index && sectors[sectors.length - 1] <= LAST_SECTOR) {
      append(sectors, yield* this.next(sectors[sectors.length - 1]), HELD_SECTOR_SIZE);
    }
    return sectors[index] <= LAST_SECTOR ? sectors[index] : undefined;
  }
}

export class CompoundFile {
  readonly sectorSize: number;
  readonly directory: Chain;
  /** Set when an entry that was looked for could not be read. */
  isIncomplete = false;
  /** Set when a sector that was looked for lay past the end of the file. */
  reachedEnd = false;
  /** Set when an entry was reached by two ways. */
  isTangled = false;
  private readonly fatSectors: number[] = [];
  private nextDifat: number;
  private fatCache: { index: number; bytes: Uint8Array } = { index: -1, bytes: NO_BYTES };

  constructor(private readonly subject: Subject) {
    const { head } = subject;
    // Only 9 and 12 are specified, but some readers follow any shift, and must not be shown another file.
    const shift = u16le(head, 30);
    this.sectorSize = shift > 9 && shift <= 16 ? 1 << shift : 512;
    for (let index = 0; index < FAT_SECTORS_IN_HEADER; index++) this.fatSectors.push(u32le(head, 76 + index * 4));
    this.nextDifat = u32le(head, 68);
    this.directory = this.chain(u32le(head, 48));
  }

  offsetOf(sector: number): number {
    return (sector + 1) * this.sectorSize;
  }

  /** The sector after this one in its chain; a marker when there is none or it cannot be read. */
  *next(sector: number): Parser<number> {
    spend(COST.record);
    const perSector = this.sectorSize / 4;
    const index = Math.floor(sector / perSector);
    if (this.offsetOf(sector) >= this.subject.size) return this.pastEnd();
    while (this.fatSectors.length <= index) {
      const difat = yield { offset: this.offsetOf(this.nextDifat), length: this.sectorSize };
      if (difat.length < this.sectorSize) return this.pastEnd();
      for (let at = 0; at < this.sectorSize - 4; at += 4) append(this.fatSectors, u32le(difat, at), HELD_SECTOR_SIZE);
      this.nextDifat = u32le(difat, this.sectorSize - 4);
    }
    if (this.fatCache.index !== index) {
      this.fatCache = {
        index,
        bytes: yield { offset: this.offsetOf(this.fatSectors[index]), length: this.sectorSize },
      };
    }
    const at = (sector % perSector) * 4;
    return at + 4 <= this.fatCache.bytes.length ? u32le(this.fatCache.bytes, at) : this.pastEnd();
  }

  *entry(id: number): Parser<CfbEntry | undefined> {
    const { sectorSize } = this;
    const at = id * ENTRY_SIZE;
    const sector = yield* this.directory.at(Math.floor(at / sectorSize));
    const bytes =
      sector === undefined ? NO_BYTES : yield { offset: this.offsetOf(sector) + (at % sectorSize), length: ENTRY_SIZE };
    if (bytes.length < ENTRY_SIZE) {
      this.reachedEnd ||= sector !== undefined;
      this.isIncomplete = true;
      return undefined;
    }
    spend(10 * COST.record);
    let name = '';
    for (let at = 0; at < 64 && u16le(bytes, at) !== 0; at += 2) name += String.fromCharCode(u16le(bytes, at));
    return {
      // Names compare in upper case, where a dotless i is an I.
      name: name.toUpperCase().toLowerCase(),
      isStream: bytes[66] === 2,
      left: u32le(bytes, 68),
      right: u32le(bytes, 72),
      child: u32le(bytes, 76),
      classId: u32le(bytes, 80),
      start: u32le(bytes, 116),
      // Writers of version 3 leave rubbish in the upper half.
      size: sectorSize === 512 ? u32le(bytes, 120) : u64le(bytes, 120),
    };
  }

  /** The entries of a storage, but for those whose ids are in `seen`, to which it adds. It stops past `maxCount`. */
  *entriesIn(storage: CfbEntry, seen: Set<number>, maxCount: number = Number.POSITIVE_INFINITY): Parser<CfbEntry[]> {
    const entries: CfbEntry[] = [];
    const ids = [storage.child];
    for (const id of ids) {
      if (id > LAST_SECTOR) continue;
      this.isTangled ||= seen.has(id);
      const entry = seen.has(id) ? undefined : yield* this.entry(id);
      seen.add(id);
      if (!entry) continue;
      append(entries, entry, HELD_ENTRY_SIZE);
      if (entries.length > maxCount) break;
      ids.push(entry.left, entry.right);
    }
    return entries;
  }

  chain(start: number): Chain {
    return new Chain(start, this.next.bind(this), (index) => this.offsetOf(index) < this.subject.size);
  }

  private pastEnd(): number {
    this.reachedEnd = true;
    return NO_SECTOR;
  }
}

/** A compound file's root storage. What is embedded in it lies deeper, and does not decide its kind. */
export interface CfbRoot {
  readonly file: CompoundFile;
  readonly root: CfbEntry | undefined;
  /** Of its entries, lower case. */
  readonly names: ReadonlySet<string>;
  /** False when the directory could not be read in full, as in a file that was cut. */
  readonly isWhole: boolean;
}

export function* readCfbRoot(subject: Subject): Parser<CfbRoot> {
  const file = new CompoundFile(subject);
  const root = yield* file.entry(0);
  const entries = root ? yield* file.entriesIn(root, new Set(), MAX_ROOT_ENTRIES) : [];
  if (entries.length > MAX_ROOT_ENTRIES) noteTooComplex('it has too many streams');
  return { file, root, names: new Set(entries.map(({ name }) => name)), isWhole: !file.isIncomplete };
}

/** A probe on a compound file's root storage. */
export function inCfb(question: (cfb: CfbRoot, subject: Subject) => boolean): (subject: Subject) => Parser<boolean> {
  return asking(readCfbRoot, question);
}
