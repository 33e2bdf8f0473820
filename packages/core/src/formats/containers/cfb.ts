// [MS-CFB]: https://learn.microsoft.com/openspecs/windows_protocols/ms-cfb
import { u16le, u32le, u64le } from '../../bytes/read.js';
import { concat, NO_BYTES } from '../../bytes/views.js';
import type { Parser } from '../../source/parser.js';
import { asking, type Subject } from '../../source/subject.js';

/** Sector numbers above this one are markers, such as the end of a chain. */
export const LAST_SECTOR = 0xfffffffa;
export const MINI_STREAM_CUTOFF = 4096;
const FAT_SECTORS_IN_HEADER = 109;
const ENTRY_SIZE = 128;
const MINI_SECTOR_SIZE = 64;
const MAX_CFB_ENTRIES = 65_536;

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
      sectors.push(yield* this.next(sectors[sectors.length - 1]));
    }
    return sectors[index] <= LAST_SECTOR ? sectors[index] : undefined;
  }
}

export class CompoundFile {
  readonly sectorSize: number;
  /** Set when an entry that was looked for could not be read. */
  isIncomplete = false;
  /** Set when a sector that was looked for lay past the end of the file. */
  reachedEnd = false;
  private readonly fatSectors: number[] = [];
  private nextDifat: number;
  private fatCache: { index: number; bytes: Uint8Array } = { index: -1, bytes: NO_BYTES };
  private readonly directory: Chain;

  constructor(private readonly subject: Subject) {
    const { head } = subject;
    this.sectorSize = u16le(head, 30) === 12 ? 4096 : 512;
    for (let index = 0; index < FAT_SECTORS_IN_HEADER; index++) this.fatSectors.push(u32le(head, 76 + index * 4));
    this.nextDifat = u32le(head, 68);
    this.directory = this.chain(u32le(head, 48));
  }

  offsetOf(sector: number): number {
    return (sector + 1) * this.sectorSize;
  }

  /** The sector after this one in its chain; a marker when there is none or it cannot be read. */
  *next(sector: number): Parser<number> {
    const perSector = this.sectorSize / 4;
    const index = Math.floor(sector / perSector);
    if (this.offsetOf(sector) >= this.subject.size) return this.pastEnd();
    while (this.fatSectors.length <= index) {
      const difat = yield { offset: this.offsetOf(this.nextDifat), length: this.sectorSize };
      if (difat.length < this.sectorSize) return this.pastEnd();
      for (let at = 0; at < this.sectorSize - 4; at += 4) this.fatSectors.push(u32le(difat, at));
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
    const bytes = id < MAX_CFB_ENTRIES ? yield* this.readChain(this.directory, id * ENTRY_SIZE, ENTRY_SIZE) : NO_BYTES;
    if (bytes.length < ENTRY_SIZE) {
      this.isIncomplete = true;
      return undefined;
    }
    let name = '';
    for (let at = 0; at < 64 && u16le(bytes, at) !== 0; at += 2) name += String.fromCharCode(u16le(bytes, at));
    return {
      name: name.toLowerCase(),
      isStream: bytes[66] === 2,
      left: u32le(bytes, 68),
      right: u32le(bytes, 72),
      child: u32le(bytes, 76),
      classId: u32le(bytes, 80),
      start: u32le(bytes, 116),
      // Writers of version 3 leave rubbish in the upper half.
      size: this.sectorSize === 512 ? u32le(bytes, 120) : u64le(bytes, 120),
    };
  }

  /** Whether the directory's last sector, whose spare entries nothing points to, is all there. */
  *hasWholeDirectory(): Parser<boolean> {
    for (let index = 0; ; index++) {
      const sector = yield* this.directory.at(index);
      if (sector === undefined) return true;
      if (this.offsetOf(sector + 1) > this.subject.size) return false;
    }
  }

  /** The entries of a storage; with `deep`, those of the storages in it too. */
  *entriesIn(storage: CfbEntry, deep: boolean): Parser<CfbEntry[]> {
    const entries: CfbEntry[] = [];
    // A Set visits what is added to it while it is being walked, and each id only once.
    const ids = new Set([storage.child]);
    for (const id of ids) {
      const entry = id <= LAST_SECTOR ? yield* this.entry(id) : undefined;
      if (!entry) continue;
      entries.push(entry);
      ids.add(entry.left).add(entry.right);
      if (deep && !entry.isStream) ids.add(entry.child);
    }
    return entries;
  }

  /** A function that reads ranges of a stream. */
  open(stream: CfbEntry, root: CfbEntry): (offset: number, length: number) => Parser<Uint8Array> {
    const within = (offset: number, length: number): number => Math.min(length, stream.size - offset);
    if (stream.size >= MINI_STREAM_CUTOFF) {
      const chain = this.chain(stream.start);
      return (offset, length) => this.readChain(chain, offset, within(offset, length));
    }
    const [miniFat, miniStream] = [this.chain(u32le(this.subject.head, 60)), this.chain(root.start)];
    const read = this.readChain.bind(this);
    function* nextMini(sector: number): Parser<number> {
      return u32le(yield* read(miniFat, sector * 4, 4), 0);
    }
    const chain = new Chain(stream.start, nextMini, (index) => index * MINI_SECTOR_SIZE < MINI_STREAM_CUTOFF);
    return (offset, length) =>
      readSectors(chain, MINI_SECTOR_SIZE, offset, within(offset, length), (sector, from, wanted) =>
        read(miniStream, sector * MINI_SECTOR_SIZE + from, wanted),
      );
  }

  private chain(start: number): Chain {
    return new Chain(start, this.next.bind(this), (index) => this.offsetOf(index) < this.subject.size);
  }

  private readChain(chain: Chain, offset: number, length: number): Parser<Uint8Array> {
    return readSectors(chain, this.sectorSize, offset, length, this.readSector.bind(this));
  }

  private *readSector(sector: number, from: number, length: number): Parser<Uint8Array> {
    const bytes = yield { offset: this.offsetOf(sector) + from, length };
    this.reachedEnd ||= bytes.length < length;
    return bytes;
  }

  private pastEnd(): number {
    this.reachedEnd = true;
    return LAST_SECTOR + 1;
  }
}

function* readSectors(
  chain: Chain,
  sectorSize: number,
  offset: number,
  length: number,
  read: (sector: number, from: number, length: number) => Parser<Uint8Array>,
): Parser<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let at = offset; at < offset + length; ) {
    const sector = yield* chain.at(Math.floor(at / sectorSize));
    if (sector === undefined) break;
    const wanted = Math.min(sectorSize - (at % sectorSize), offset + length - at);
    pieces.push(yield* read(sector, at % sectorSize, wanted));
    at += wanted;
  }
  return concat(pieces);
}

/** A compound file's root storage. What is embedded in it lies deeper, and does not decide its kind. */
export interface CfbRoot {
  readonly file: CompoundFile;
  readonly root: CfbEntry | undefined;
  /** By lower-case name. */
  readonly entries: ReadonlyMap<string, CfbEntry>;
  /** False when the directory could not be read in full, as in a file that was cut. */
  readonly isWhole: boolean;
}

export function* readCfbRoot(subject: Subject): Parser<CfbRoot> {
  const file = new CompoundFile(subject);
  const root = yield* file.entry(0);
  const entries = root ? yield* file.entriesIn(root, false) : [];
  return { file, root, entries: new Map(entries.map((entry) => [entry.name, entry])), isWhole: !file.isIncomplete };
}

/** A probe on a compound file's root storage. */
export function inCfb(question: (cfb: CfbRoot, subject: Subject) => boolean): (subject: Subject) => Parser<boolean> {
  return asking(readCfbRoot, question);
}
