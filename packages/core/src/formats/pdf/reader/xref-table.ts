import { BudgetedSet } from '../../../io/collections.js';
import type { Parser } from '../../../io/parser.js';
import type { PdfFile } from './file.js';
import { NumberMap } from './number-map.js';
import { attempt, Dictionary, isCount, Stream, type Value } from './values.js';
import { FREE, type Row, readSectionRows } from './xref-rows.js';
import { previousOffset, type Section, type StartXref } from './xref-sections.js';

/** Viewers look no further from the end for `startxref`. */
const START_MARK_REACH = 1024;

/** The cross-references of all the revisions of a file, newest first. */
export class XrefTable {
  readonly rows = new NumberMap();
  /** The offsets of the objects that an update has replaced or freed. */
  readonly superseded = new BudgetedSet<number>();
  /** The offsets of the sections, as a cross-reference stream need not list itself. */
  readonly sections = new BudgetedSet<number>();
  /** How many of the rows are offsets. */
  offsetCount = 0;
  /** The newest that names a catalog. */
  trailer = new Dictionary();
  /** Whether some viewer could take other rows from the same sections. */
  isDoubtful = false;
  /** Whether a viewer may give up on it, though it can be read. */
  isIrregular = false;
  /** Of the objects in use, where they are not 0. */
  readonly generations = new NumberMap();
  private readonly fromHybrid = new NumberMap();

  private constructor(
    private readonly file: PdfFile,
    private readonly base: number,
  ) {}

  /** Undefined when any section cannot be read. */
  static *read(file: PdfFile, startXref: StartXref): Parser<XrefTable | undefined> {
    const table = new XrefTable(file, startXref.base);
    const isRead = yield* attempt(table.readChain(startXref));
    return isRead === true ? table : undefined;
  }

  private *readChain(startXref: StartXref): Parser<boolean> {
    const seen = this.sections;
    let offset: number | undefined = startXref.section.offset;
    while (offset !== undefined && !seen.has(offset)) {
      seen.add(offset);
      const section: Section | undefined = yield* this.readRows(offset, false);
      if (!section) return false;
      const { trailer } = section;
      if (this.trailer.get('Root') === null) this.trailer = trailer;
      if (this.trailer.get('Root') === null) this.isIrregular = true;
      if (section.isAmbiguous || trailer.getAll('Prev').length > 1) this.isDoubtful = true;
      const hybrid = trailer.get('XRefStm');
      if (isCount(hybrid) && !seen.has(this.base + hybrid)) {
        seen.add(this.base + hybrid);
        if (!(yield* this.readRows(this.base + hybrid, true))) this.isDoubtful = true;
      }
      offset = previousOffset(section, this.base);
    }
    if (this.base !== this.file.header || this.rows.get(0)) this.isIrregular = true;
    const isLoop = offset !== undefined;
    if (isLoop || (seen.size > 1 && (yield* mayMissUpdates(this.file, startXref)))) this.isDoubtful = true;
    else if (yield* mayMissUpdates(this.file, startXref)) this.isIrregular = true;
    return true;
  }

  private *readRows(offset: number, isHybrid: boolean): Parser<Section | undefined> {
    let highest = -1;
    const add = (number: number, stated: Row, generation: number): void => {
      if (generation > 0 && stated > 0 && !this.rows.has(number)) this.generations.set(number, generation);
      // Only a section that goes back on itself can list an object twice.
      if (number <= highest && this.rows.has(number)) this.isDoubtful = true;
      highest = Math.max(highest, number);
      this.add(number, stated > 0 ? this.base + stated : stated, isHybrid);
    };
    const section = yield* readSectionRows(this.file, offset, add);
    if (section && isIrregular(section)) this.isIrregular = true;
    return section;
  }

  private add(number: number, row: Row, isHybrid: boolean): void {
    const newer = this.rows.get(number);
    // The table of a hybrid file calls free what its stream holds.
    if (newer === undefined || (isHybrid && newer === FREE)) {
      this.rows.set(number, row);
      if (row > 0) this.offsetCount++;
      if (isHybrid && row !== FREE) this.fromHybrid.set(number, row);
    } else if (row !== newer && row !== FREE) {
      if (row > 0) this.superseded.add(row);
      if (isHybrid || this.fromHybrid.has(number)) this.isDoubtful = true;
    }
  }
}

function isIrregular({ trailer, isIrregular }: Section): boolean {
  const hybrid = trailer.get('XRefStm');
  return isIrregular || trailer.hasRepeatedKey || (hybrid !== null && (!isCount(hybrid) || trailer instanceof Stream));
}

export interface Linearization {
  readonly dictionary: Dictionary;
  readonly end: number;
  /** Viewers go by it only while the length that it states is right. */
  readonly isInForce: boolean;
}

/** The first object, if it is the dictionary of a file that is laid out for the web, and where that ends. */
export function* readLinearization(file: PdfFile): Parser<Linearization | undefined> {
  const first = yield* file.objectAt(file.header);
  if (!(first?.value instanceof Dictionary) || first.value.get('Linearized') === null) return undefined;
  const fits = (length: Value): boolean =>
    length === file.size || length === file.size - file.header || Number.isNaN(length);
  return {
    dictionary: first.value,
    end: first.end,
    isInForce: first.hasSecondReading || first.value.getAll('L').some(fits),
  };
}

/** Viewers start at the front of a linearized file whose stated length is right, whatever `startxref` says. */
function* mayMissUpdates(file: PdfFile, { mark, section }: StartXref): Parser<boolean> {
  if (file.size - mark > START_MARK_REACH) return true;
  const linearization = yield* readLinearization(file);
  if (!linearization?.isInForce) return false;
  return (yield* file.skipBlank(linearization.end)) !== section.offset;
}
