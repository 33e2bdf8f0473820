import { COST, release, spend, tooComplex } from '../../io/budget.js';
import { allocate, append } from '../../io/collections.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity, truncated, unchecked } from '../facts.js';
import { BAD, Band, skipDc, skipSequential } from './blocks.js';
import { CodedData } from './coded-data.js';
import { type Component, type Frame, isProgressive, type Scan } from './headers.js';
import { HuffmanTable } from './huffman.js';
import { Marker } from './reader.js';

/** A scan of a few bytes can cover every block, so their number is limited. Encoders write about ten. */
const MAX_SCANS = 256;
const UNITS_BETWEEN_PAUSES = 4096;
/** Three bytes can say that 32,767 blocks are empty. So many at once take fewer bits than the coded data keeps at hand. */
const [SHORT_RUN, BLOCKS_AT_ONCE] = [4, 2048];
const AC_SLOT = 0x10;
/** A block takes this much work, however few bits it has. */
const BLOCK_COST = 4;
/** A Huffman table, and the scan that holds it. */
const BAND_SCAN_SIZE = 4096;

/** Passes over one minimum coded unit. */
type SkipUnit = (data: DataView, position: number, unit: number) => number;

interface UnitReader {
  readonly skip: SkipUnit;
  readonly band?: Band;
}

/** What earlier scans of a progressive frame have given of a component. */
interface Progress {
  /** The bit reached for each coefficient, or -1. */
  readonly bits: Int8Array;
  readonly bandScans: BandScan[];
}

/** Where the data of a scan begins, and how it is divided. */
interface ScanData {
  readonly offset: number;
  readonly units: number;
  /** The units between two restart markers. */
  readonly interval: number;
}

/** A scan of AC coefficients that is still to be walked. */
interface BandScan extends ScanData {
  readonly scan: Scan;
  readonly table: HuffmanTable;
}

/** Walks the Huffman-coded data of a frame's scans, with no inverse DCT. */
export class ScanWalker {
  restartInterval = 0;
  private readonly definitions = new Map<number, Uint8Array>();
  private readonly progress = new Map<Component, Progress>();
  private readonly data: CodedData;
  private scans = 0;

  constructor(
    window: ByteWindow,
    private readonly fileSize: number,
    /** Whether data may follow the last block of a scan. */
    private readonly allowsLeftover: boolean,
  ) {
    this.data = new CodedData(window);
  }

  /** Where the last scan ended, or where it begins if it was put off. */
  get offset(): number {
    return this.data.offset;
  }

  defineTable(slot: number, definition: Uint8Array): void {
    this.definitions.set(slot, definition);
  }

  /** Undefined when the scan that begins at `offset` is whole, or is put off until `finish`. */
  *walk(frame: Frame, scan: Scan, offset: number): Parser<Integrity | undefined> {
    // Video frames leave their tables out and rely on the ones that the standard suggests.
    if (this.definitions.size === 0) return unchecked('it has no Huffman tables of its own');
    if (this.scans === 0) spend(COST.scannedByte * (this.fileSize - offset));
    if (++this.scans > MAX_SCANS) tooComplex('it has too many scans');
    if (isProgressive(frame) && !this.advance(scan)) return corrupt('its scans are out of order', offset);
    const units = countUnits(frame, scan);
    const where = { offset, units, interval: this.restartInterval || units };
    // Every block takes a bit of the first scan, so a size that is only claimed costs nothing.
    spend(BLOCK_COST * Math.min(units * blocksIn(scan), 8 * this.fileSize));
    if (isProgressive(frame) && scan.first > 0) return this.putOff(scan, where);
    const reader = this.readerFor(frame, scan);
    return reader ? yield* this.walkScan(reader, where) : missingTable(offset);
  }

  /**
   * Walks the scans of AC coefficients. They need 64 bits for each block of their component, so one component is
   * taken at a time, which keeps the largest image within the budget.
   */
  *finish(): Parser<Integrity | undefined> {
    for (const { bandScans } of this.progress.values()) {
      // A DC scan has come first and spent a bit on each block, so this is in proportion to the file.
      const memory = allocate(8 * (bandScans[0]?.units ?? 0));
      const nonZero = new Int32Array(memory.buffer);
      for (const bandScan of bandScans) {
        const { first, last, previousBit } = bandScan.scan;
        const band = new Band(bandScan.table, first, last, nonZero, previousBit > 0);
        const skip = (previousBit === 0 ? band.skipFirst : band.skipRefinement).bind(band);
        const fault = yield* this.walkScan({ band, skip }, bandScan);
        if (fault) return fault;
      }
      release(memory.length);
    }
    return undefined;
  }

  private putOff(scan: Scan, where: ScanData): Integrity | undefined {
    const [{ acTable, component }] = scan.parts;
    const table = this.tableAt(AC_SLOT + acTable);
    const progress = this.progress.get(component);
    if (!table || !progress) return missingTable(where.offset);
    append(progress.bandScans, { ...where, scan, table }, BAND_SCAN_SIZE);
    this.data.begin(where.offset);
    return undefined;
  }

  private *walkScan(reader: UnitReader, { offset, units, interval }: ScanData): Parser<Integrity | undefined> {
    const { data } = this;
    data.begin(offset);
    for (let unit = 0, restarts = 0; ; restarts++) {
      const end = Math.min(unit + interval, units);
      const fault = yield* this.walkUnits(reader, unit, end);
      if (fault) return fault;
      if (end === units && this.allowsLeftover) return undefined;
      if (!(yield* data.skipRest())) return corrupt('image data is left over after the last block', data.offset);
      if (end === units) return undefined;
      if (data.marker !== Marker.RST0 + (restarts & 7)) return this.damage('a restart marker is missing');
      if (reader.band) reader.band.emptyRun = 0;
      data.begin(data.offset + 2);
      unit = end;
    }
  }

  private *walkUnits(reader: UnitReader, from: number, end: number): Parser<Integrity | undefined> {
    const { data } = this;
    for (let unit = from; unit < end; ) {
      if (data.position > data.safeUntil) yield* data.refill();
      unit = skipUnits(data, reader, unit, Math.min(end, unit + UNITS_BETWEEN_PAUSES));
      if (data.position === BAD) return this.damage('its image data holds a bad code');
      if (data.bitsLeft < 0) return this.damage('its image data has too few blocks');
      yield PAUSE;
    }
    return undefined;
  }

  private damage(reason: string): Integrity {
    const { marker, offset } = this.data;
    return marker === -1 ? truncated('it ends inside the image data', offset) : corrupt(reason, offset);
  }

  /** Each scan must take up where the last one of its band left off. */
  private advance({ parts, first, last, previousBit, bit }: Scan): boolean {
    return parts.every(({ component }) => {
      const progress = this.progress.get(component) ?? { bits: new Int8Array(64).fill(-1), bandScans: [] };
      this.progress.set(component, progress);
      const follows = progress.bits.subarray(first, last + 1).every((reached) => Math.max(reached, 0) === previousBit);
      progress.bits.fill(bit, first, last + 1);
      return follows && progress.bits[0] !== -1;
    });
  }

  private tableAt(slot: number): HuffmanTable | undefined {
    const definition = this.definitions.get(slot);
    const table = definition && new HuffmanTable(definition);
    return table?.isValid ? table : undefined;
  }

  private readerFor(frame: Frame, scan: Scan): UnitReader | undefined {
    const { parts, previousBit } = scan;
    const perBlock = (slotOf: (part: Scan['parts'][number]) => number): HuffmanTable[] | undefined => {
      const tables = parts.flatMap((part) =>
        new Array(blocksPerUnit(scan, part.component)).fill(this.tableAt(slotOf(part))),
      );
      return tables.includes(undefined) ? undefined : tables;
    };

    if (isProgressive(frame) && previousBit > 0) {
      const blocks = blocksIn(scan);
      return { skip: (_data, position) => position + blocks };
    }
    const dc = perBlock(({ dcTable }) => dcTable);
    const ac = isProgressive(frame) ? [] : perBlock(({ acTable }) => AC_SLOT + acTable);
    return dc && ac && { skip: (data, position) => skipBlocks(data, position, dc, ac) };
  }
}

const missingTable = (offset: number): Integrity =>
  corrupt('a scan needs a Huffman table that is missing or invalid', offset);

function skipUnits(data: CodedData, { skip, band }: UnitReader, from: number, end: number): number {
  const { view, safeUntil } = data;
  let { position } = data;
  let unit = from;
  while (unit < end && position <= safeUntil && position !== BAD) {
    if (band && band.emptyRun > SHORT_RUN) {
      const runEnd = Math.min(end, unit + Math.min(band.emptyRun, BLOCKS_AT_ONCE));
      position += band.skipEmpty(unit, runEnd);
      unit = runEnd;
    } else position = skip(view, position, unit++);
  }
  data.position = position;
  return unit;
}

/** With no AC tables, the blocks hold only their DC coefficient. */
function skipBlocks(data: DataView, start: number, dc: HuffmanTable[], ac: HuffmanTable[]): number {
  let position = start;
  for (let block = 0; block < dc.length && position !== BAD; block++) {
    position = ac.length > 0 ? skipSequential(data, position, dc[block], ac[block]) : skipDc(data, position, dc[block]);
  }
  return position;
}

function blocksPerUnit({ parts }: Scan, { across, down }: Component): number {
  return parts.length === 1 ? 1 : across * down;
}

const blocksIn = (scan: Scan): number =>
  scan.parts.reduce((sum, { component }) => sum + blocksPerUnit(scan, component), 0);

/** ITU-T T.81, section A.2: a scan of one component has a unit for each of its blocks. */
function countUnits({ width, height, components }: Frame, { parts }: Scan): number {
  const { across, down } = parts.length === 1 ? parts[0].component : { across: 1, down: 1 };
  const widest = Math.max(...components.map((component) => component.across));
  const tallest = Math.max(...components.map((component) => component.down));
  return Math.ceil((width * across) / (8 * widest)) * Math.ceil((height * down) / (8 * tallest));
}
