// [MS-CFB] 2.3 to 2.7

import { COST, reserve, spend } from '../../io/budget.js';
import { u32le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { PAUSE, type Parser, servedLength } from '../../io/parser.js';
import { LARGE_PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { concat } from '../../io/views.js';
import { type CfbEntry, Chain, type CompoundFile, LAST_SECTOR, NO_SECTOR } from './reader.js';

export const MINI_STREAM_CUTOFF = 4096;
const MINI_SECTOR_SIZE = 64;

/** Gives less than was asked for where a stream or its chain ends. */
type Read = (offset: number, length: number) => Parser<Uint8Array>;

export interface Storage {
  /** Lower case. */
  readonly name: string;
  readonly entry: CfbEntry;
  readonly entries: readonly CfbEntry[];
}

/** The storages and streams of a compound file, to any depth. */
export class CompoundContents {
  /** The root's comes first. */
  readonly storages: Storage[] = [];
  private readonly readMiniTable: Read;
  private readonly readMiniStream: Read;

  private constructor(
    private readonly subject: Subject,
    private readonly file: CompoundFile,
    root: CfbEntry,
  ) {
    this.readMiniTable = this.inSectors(u32le(subject.head, 60));
    this.readMiniStream = this.inSectors(root.start);
  }

  static *list(subject: Subject, file: CompoundFile, root: CfbEntry): Parser<CompoundContents> {
    const contents = new CompoundContents(subject, file, root);
    const seen = new Set<number>();
    const parents = [root];
    for (const parent of parents) {
      const entries = yield* file.entriesIn(parent, seen);
      append(contents.storages, { name: parent.name, entry: parent, entries });
      for (const entry of entries) if (!entry.isStream && entry.child <= LAST_SECTOR) parents.push(entry);
    }
    return contents;
  }

  /** Whether other programs could find other entries or bytes in it than this reader does. */
  get isAmbiguous(): boolean {
    const { file, subject } = this;
    return file.isIncomplete || file.isTangled || u32le(subject.head, 56) !== MINI_STREAM_CUTOFF;
  }

  /** What a stream states, or less where the file could not hold that. */
  sizeOf(stream: CfbEntry): number {
    return Math.min(stream.size, this.subject.size);
  }

  /** Runs a parser over a stream as if that were the file. */
  *parse<Result>(stream: CfbEntry, parser: Parser<Result>): Parser<Result> {
    const read = this.open(stream);
    let step = parser.next();
    while (!step.done) {
      const length = servedLength(step.value, this.sizeOf(stream));
      step = parser.next(length === 0 ? yield PAUSE : yield* read(step.value.offset, length));
    }
    return step.value;
  }

  /** Undefined when some of it is missing. The bytes stay reserved until released. */
  *readWhole(stream: CfbEntry): Parser<Uint8Array | undefined> {
    reserve(this.sizeOf(stream));
    const bytes = yield* this.open(stream)(0, this.sizeOf(stream));
    return bytes.length === stream.size ? bytes : undefined;
  }

  private open({ start, size }: CfbEntry): Read {
    if (size >= MINI_STREAM_CUTOFF) return this.inSectors(start);
    const { readMiniTable, readMiniStream } = this;
    function* next(sector: number): Parser<number> {
      const bytes = yield* readMiniTable(sector * 4, 4);
      return bytes.length === 4 ? u32le(bytes, 0) : NO_SECTOR;
    }
    const chain = new Chain(start, next, (index) => index * MINI_SECTOR_SIZE < MINI_STREAM_CUTOFF);
    return along(chain, MINI_SECTOR_SIZE, readMiniStream);
  }

  private inSectors(start: number): Read {
    const { file } = this;
    return along(file.chain(start), file.sectorSize, function* (offset, length) {
      return yield { offset: file.offsetOf(0) + offset, length };
    });
  }
}

/** Reads along a chain of sectors, of which `readSectors` has the first at offset 0. */
function along(chain: Chain, sectorSize: number, readSectors: Read): Read {
  return function* (offset, length) {
    const pieces: Uint8Array[] = [];
    for (let at = offset; at < offset + length; ) {
      const sector = yield* chain.at(Math.floor(at / sectorSize));
      if (sector === undefined) break;
      spend(COST.record);
      const index = Math.floor(at / sectorSize);
      // Sectors that follow one another are read at once.
      let count = 1;
      const goesOn = (): boolean => (index + count) * sectorSize < offset + length && count * sectorSize < LARGE_PIECE;
      while (goesOn() && (yield* chain.at(index + count)) === sector + count) count++;
      const wanted = Math.min(count * sectorSize - (at % sectorSize), offset + length - at);
      const piece = yield* readSectors(sector * sectorSize + (at % sectorSize), wanted);
      pieces.push(piece);
      if (piece.length < wanted) break;
      at += wanted;
    }
    return concat(pieces);
  };
}
