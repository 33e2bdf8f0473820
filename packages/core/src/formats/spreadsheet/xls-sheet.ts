// [MS-XLS] 2.4; for BIFF2 to 5, https://www.openoffice.org/sc/excelfileformat.pdf, section 5
import { COST, ITEM_SIZE, release, reserve, spend } from '../../io/budget.js';
import { latin1, u16le, u32le } from '../../io/bytes.js';
import { BudgetedSet } from '../../io/collections.js';
import { isBeginRecord } from '../office/biff.js';
import { decodeAs } from '../table/encoding.js';
import { type CellValue, OPENING_ROWS, type SheetCounter } from '../table/sheet-counter.js';
import { charactersAt, holdsValue } from './biff-records.js';
import type { BlankStrings } from './blank-strings.js';

/** In BIFF2 the records of cells have these numbers alone, and later most have 0x200 added. */
const [INTEGER, NUMBER, LABEL, BOOLEAN, FORMULA, FORMULA_TEXT] = [2, 3, 4, 5, 6, 7];
const [RK, MANY_RK, RICH_LABEL, SHARED_LABEL, FORMULA_4] = [0x27e, 0xbd, 0xd6, 0xfd, 0x406];
const [TEXT_RESULT, EMPTY_RESULT] = [0, 3];
const [CHART, MODULE] = [0x20, 0x06];

/** How a workbook writes its text. */
export interface BiffText {
  /** Before BIFF8. From then on text is Unicode. */
  codePage: string | undefined;
  readonly blanks: BlankStrings;
}

/** Text after a length of `lengthSize` bytes. */
export function textAt(body: Uint8Array, at: number, lengthSize: 1 | 2, { codePage }: BiffText): string {
  const length = lengthSize === 1 ? body[at] : u16le(body, at);
  const start = at + lengthSize;
  if (codePage) return decodeAs(codePage, latin1(body, start, start + length));
  return charactersAt(body, start + 1, length, (body[start] & 1) === 1);
}

interface KeptRow {
  readonly cells: [column: number, value: CellValue][];
  size: number;
}

/** Gathers the cells of a sheet, which may come in any order, and hands them to a counter in the order of rows. */
export class BiffSheet {
  isGrid = true;
  private readonly rows = new BudgetedSet<number>();
  /** The first rows of the sheet among those seen so far. */
  private readonly opening = new Map<number, KeptRow>();
  private lastOpening = -1;
  private start = Number.POSITIVE_INFINITY;
  private end = 0;
  private laterStart = Number.POSITIVE_INFINITY;
  private isBiff2 = false;
  /** The formula whose text is in a later record. */
  private formula: { row: number; column: number } | undefined = undefined;

  constructor(
    private readonly counter: SheetCounter,
    private readonly text: BiffText,
  ) {}

  /** False once no more of the sheet is needed. */
  visit(type: number, body: Uint8Array): boolean {
    if (isBeginRecord(type)) {
      this.isBiff2 = type === 0x0009;
      this.isGrid = ![CHART, MODULE].includes(u16le(body, 2));
      return this.isGrid;
    }
    const [row, column] = [u16le(body, 0), u16le(body, 2)];
    if (type === MANY_RK) {
      for (let at = 6; at + 6 <= body.length; at += 6) this.add(row, column + at / 6 - 1, rkText(body, at));
    } else if (type === RK) this.add(row, column, rkText(body, 6));
    else if (type === SHARED_LABEL) {
      if (!this.text.blanks.has(u32le(body, 6))) this.add(row, column, u32le(body, 6));
    } else if (type === RICH_LABEL) this.add(row, column, textAt(body, 6, 2, this.text));
    else if (type === FORMULA_4) this.addFormula(row, column, body, 6);
    else if ((type & ~0x200) <= FORMULA_TEXT) this.addEarlyCell(type, row, column, body);
    return !this.counter.wouldPassLimit(this.rows.size, this.end - this.start);
  }

  finish(): void {
    const { counter } = this;
    for (const [row, { cells, size }] of [...this.opening].sort(([a], [b]) => a - b)) {
      release(size);
      for (const [column, value] of cells) counter.addCell(column, value);
      counter.endRow(row + 1);
    }
    counter.addLaterRows(this.rows.size - this.opening.size, this.laterStart, this.end);
    this.rows.clear();
  }

  /** The kinds of cell that there have been since BIFF2. */
  private addEarlyCell(type: number, row: number, column: number, body: Uint8Array): void {
    const kind = type & 0xff;
    // Some exporters write BIFF2's records in a later format.
    const isEarly = type === kind && (this.isBiff2 || kind < FORMULA);
    const [at, lengthSize] = isEarly ? ([7, 1] as const) : ([6, 2] as const);
    if (type === INTEGER) this.add(row, column, String(u16le(body, at)));
    else if (kind === NUMBER) this.add(row, column, String(floatAt(body, at)));
    else if (kind === LABEL) this.add(row, column, textAt(body, at, lengthSize, this.text));
    else if (kind === BOOLEAN) this.add(row, column, truthText(body[at], body[at + 1] !== 0));
    else if (kind === FORMULA) this.addFormula(row, column, body, at);
    else if (kind === FORMULA_TEXT && this.formula) {
      this.add(this.formula.row, this.formula.column, textAt(body, 0, lengthSize, this.text));
      this.formula = undefined;
    }
  }

  private addFormula(row: number, column: number, body: Uint8Array, at: number): void {
    const result = body[at];
    if (u16le(body, at + 6) !== 0xffff) this.add(row, column, String(floatAt(body, at)));
    else if (result === TEXT_RESULT) this.formula = { row, column };
    else if (result !== EMPTY_RESULT) this.add(row, column, truthText(body[at + 2], result !== 1));
  }

  private add(row: number, column: number, value: CellValue): void {
    spend(COST.record);
    if (typeof value === 'string' && !holdsValue(value)) return;
    if (!this.rows.has(row)) this.addRow(row);
    this.start = Math.min(this.start, column);
    this.end = Math.max(this.end, column + 1);
    const kept = this.opening.get(row);
    if (!kept) {
      this.laterStart = Math.min(this.laterStart, column);
      return;
    }
    const size = ITEM_SIZE + 2 * String(value).length;
    reserve(size);
    kept.size += size;
    kept.cells.push([column, value]);
  }

  private addRow(row: number): void {
    const { opening } = this;
    this.rows.add(row);
    if (opening.size === OPENING_ROWS) {
      if (row > this.lastOpening) return;
      const dropped = opening.get(this.lastOpening);
      for (const [column] of dropped?.cells ?? []) this.laterStart = Math.min(this.laterStart, column);
      release(dropped?.size ?? 0);
      opening.delete(this.lastOpening);
    }
    spend(10 * COST.record);
    opening.set(row, { cells: [], size: 0 });
    this.lastOpening = Math.max(...opening.keys());
  }
}

const truthText = (value: number, isError: boolean): string => (isError ? '#ERROR' : value ? 'TRUE' : 'FALSE');

const FLOAT = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

function floatOf(high: number, low: number): number {
  FLOAT.setUint32(0, high);
  FLOAT.setUint32(4, low);
  return FLOAT.getFloat64(0);
}

const floatAt = (bytes: Uint8Array, at: number): number => floatOf(u32le(bytes, at + 4), u32le(bytes, at));

/** Section 2.5.217: thirty bits of an integer or a float, which may stand for hundredths. */
function rkText(bytes: Uint8Array, at: number): string {
  const bits = u32le(bytes, at);
  const value = bits & 2 ? bits >> 2 : floatOf(bits & ~3, 0);
  return String(bits & 1 ? value / 100 : value);
}
