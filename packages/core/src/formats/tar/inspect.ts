import { COST, spend, tooComplex } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { concat } from '../../io/views.js';
import { ByteWindow } from '../../io/window.js';
import { ArchiveSummary } from '../archive/summary.js';
import { corrupt, type Facts, INTACT, type Integrity, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import {
  countEntry,
  dataSizeOf,
  describeEntry,
  hasPlainSize,
  isExtension,
  KIND,
  kindOf,
  Overrides,
  statedSize,
} from './entry.js';
import { hasTarChecksum, TAR_BLOCK } from './reader.js';

const LONGEST_METADATA = 1024 * 1024;
/** A header is summed, and a dozen of its fields are read as text. */
const HEADER_COST = 12 * COST.record;
const WINDOW = 32 * TAR_BLOCK;
/** Writers fill up a record of 20 blocks after the end mark, some with whatever their buffer held. */
const RECORD = 20 * TAR_BLOCK;
/** Where an old GNU sparse header, and each further block of its map, says that another block follows. */
const MAP_GOES_ON = { header: 482, block: 504 } as const;

/** Is shown each entry that has data. `hasMap` is for a sparse file, whose data is not the file as it unpacks. */
type EntryVisitor = (
  entry: { name: string; hasMap: boolean },
  read: (length: number) => Parser<Uint8Array>,
) => Parser<void>;

const padded = (size: number): number => Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;

export function* inspectTar(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const summary = new ArchiveSummary(wants);
  const walk = new TarWalk(summary, subject);
  const integrity = yield* walk.entries();
  const { strayAt = size } = walk;
  const isPadding = size % RECORD === 0 && size - strayAt < RECORD;
  return { integrity, archive: summary.facts(size), end: isPadding ? size : strayAt };
}

/**
 * Reads only forwards, so it can follow a stream that is being inflated. Extractors go on past end marks and bad
 * blocks to the next header, and so does this.
 */
export class TarWalk {
  /** The first block after the end mark that belongs to no entry. */
  strayAt: number | undefined = undefined;
  private readonly window = new ByteWindow(WINDOW);
  private readonly global = new Overrides();
  private own = new Overrides();
  private offset = 0;
  private fault: Integrity | undefined = undefined;
  /** Past the end mark, and in content that does not open as a tar, entries count but nothing is missing. */
  private hasEnded = false;
  /** Set once extractors may differ on where an entry ends. From then on, a header inside data is a fault. */
  private isInDoubt = false;

  /** The size of `content` is read only once its end has been reached. */
  constructor(
    private readonly summary: ArchiveSummary,
    private readonly content: { readonly size: number },
    private readonly visit?: EntryVisitor,
  ) {}

  *entries(): Parser<Integrity> {
    while (!this.summary.isOverLimit) {
      const { offset } = this;
      const block = this.window.has(offset, TAR_BLOCK) ? this.takeBlock() : yield* this.nextBlock();
      if (isBlank(block)) this.hasEnded ||= block.length === TAR_BLOCK;
      else if (hasTarChecksum(block)) yield* this.readEntry(block);
      else if (offset === 0) this.hasEnded = true;
      else if (this.hasEnded) this.strayAt ??= offset;
      else if (block.length < TAR_BLOCK) this.fault ??= this.cut();
      else this.fault ??= corrupt('a header fails its checksum', offset);
      if (block.length === TAR_BLOCK) continue;
      const isCut = !this.hasEnded && (this.content.size < offset || !this.own.isEmpty);
      return this.fault ?? (isCut ? this.cut() : INTACT);
    }
    return this.summary.pastLimits();
  }

  private *readEntry(header: Uint8Array): Parser<void> {
    spend(HEADER_COST);
    const kind = kindOf(header);
    this.isInDoubt ||= !hasPlainSize(header);
    if (isExtension(kind)) return yield* this.readExtension(kind, statedSize(header));

    const { size, isSure } = dataSizeOf(header, this.own, this.global);
    countEntry(header, size, this.own, this.global, this.summary);
    const { own } = this;
    if (!own.isEmpty) this.own = new Overrides();
    const staysInDoubt = this.isInDoubt || !isSure;
    let mapGoesOn = kind === KIND.sparse && header[MAP_GOES_ON.header] !== 0;
    // An extractor that knows no sparse files ends this entry early, and is back in step at the next.
    this.isInDoubt = staysInDoubt || mapGoesOn;
    while (mapGoesOn) mapGoesOn = (yield* this.nextDataBlock())[MAP_GOES_ON.block] > 0;
    const end = this.offset + padded(size);
    if (size > 0 && this.visit) yield* this.visit(describeEntry(header, own), this.dataReader(size));
    if (size >= 0) yield* this.skipData(end);
    else this.fault ??= corrupt('an entry has no valid size', this.offset);
    this.isInDoubt = staysInDoubt;
  }

  private *readExtension(kind: string, size: number): Parser<void> {
    // Some extractors take a pending size for that of this header.
    this.isInDoubt ||= this.own.of('size').length > 0 || this.global.of('size').length > 0;
    const overrides = kind === KIND.global ? this.global : this.own;
    if (!(size >= 0)) {
      this.fault ??= corrupt('an extended header has no valid size', this.offset);
      return;
    }
    if (size > LONGEST_METADATA) tooComplex('an extended header is too long');
    spend(COST.scannedByte * size);
    let text = '';
    for (let left = size; left > 0; left -= TAR_BLOCK) text += latin1(yield* this.nextDataBlock(), 0, left);
    const known = overrides.names;
    overrides.read(kind, text);
    if (kind === KIND.global) for (const name of overrides.names) if (!known.includes(name)) this.summary.addPath(name);
    if (overrides.areTooMany) tooComplex('an entry has too many names');
  }

  /** Gives the start of the entry's data, and keeps it, since it cannot go back for it. */
  private dataReader(size: number): (length: number) => Parser<Uint8Array> {
    const blocks: Uint8Array[] = [];
    const next = (): Parser<Uint8Array> => this.nextDataBlock();
    return function* (length) {
      const wanted = Math.min(length, size);
      while (blocks.length * TAR_BLOCK < wanted && blocks.at(-1)?.length !== 0) blocks.push(yield* next());
      return concat(blocks).subarray(0, wanted);
    };
  }

  private *skipData(end: number): Parser<void> {
    for (let isOpen = this.isInDoubt && !this.summary.isOverLimit; isOpen && this.offset < end; ) {
      isOpen = (yield* this.nextDataBlock()).length > 0;
    }
    this.offset = end;
  }

  private *nextDataBlock(): Parser<Uint8Array> {
    const { offset } = this;
    const block = yield* this.nextBlock();
    if (this.isInDoubt && hasTarChecksum(block)) this.fault ??= corrupt('its entries can be read in two ways', offset);
    return block;
  }

  /** Short, or empty, at the end of the content. */
  private *nextBlock(): Parser<Uint8Array> {
    const { window, offset } = this;
    if (!window.has(offset, 1)) yield* window.load(offset, TAR_BLOCK);
    return this.takeBlock();
  }

  private takeBlock(): Uint8Array {
    spend(COST.record);
    const at = this.offset - this.window.start;
    this.offset += TAR_BLOCK;
    return this.window.bytes.subarray(at, at + TAR_BLOCK);
  }

  private cut(): Integrity {
    return truncated('it ends before its end mark', this.content.size);
  }
}

function isBlank(block: Uint8Array): boolean {
  for (let at = 0; at < block.length; at++) if (block[at] !== 0) return false;
  return true;
}
