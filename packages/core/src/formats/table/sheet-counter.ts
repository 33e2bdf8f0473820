import { COST, ITEM_SIZE, isPauseDue, release, reserve, spend, tooComplex } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { TableWants } from '../inspector.js';
import { missingColumns } from './column-names.js';
import { headerByWidth, type RowExtent } from './header.js';

/** The header is one of this many rows at the top that hold a value. */
const HEADER_CANDIDATES = 30;
/** Once the rows at the top take this much memory, no later one is taken for the header. */
const MOST_HELD = 8 * 1024 * 1024;

/** So many rows with a value are kept: those that may be the header, and some to compare them with. */
export const OPENING_ROWS: number = HEADER_CANDIDATES + 10;

/** A cell's text, or its number among a workbook's shared strings. */
export type CellValue = string | number;

/** Gives the text of a value that was kept. */
export type ValueDecoder = (value: CellValue) => string;

interface Cell {
  readonly column: number;
  readonly repeats: number;
  readonly value: CellValue;
}

export interface OpeningRow extends RowExtent {
  readonly start: number;
  readonly cells: readonly Cell[];
}

export interface HeaderChoice {
  /** Among the opening rows. */
  readonly index: number;
  /** How many of the wanted columns it lacks. */
  readonly missing: number;
}

export interface SheetShape {
  readonly columns: string[];
  readonly rows: number;
  readonly headerRow: number;
  /** From the first column that holds a value to the last. */
  readonly width: number;
}

/** Far more than a spreadsheet has, since tables of measurements can be that wide. */
const MOST_COLUMNS = 250_000;

const NONE = Number.POSITIVE_INFINITY;

/** Counts the rows and columns of one sheet. It is shown only the cells that hold a value. */
export class SheetCounter {
  readonly opening: OpeningRow[] = [];
  /** With the header and any titles. */
  private rows = 0;
  private start = NONE;
  private end = 0;
  private mostFilled = 0;
  /** The first column with a value below the opening rows. */
  private laterStart = NONE;
  private rowStart = NONE;
  private rowEnd = 0;
  private rowFilled = 0;
  private cells: Cell[] = [];
  private held = 0;
  private candidates = HEADER_CANDIDATES;
  private headerIndex = HEADER_CANDIDATES - 1;

  constructor(private readonly limits: TableWants) {}

  /** Whether the row that is being read may be the header, so that its values are wanted. */
  get keepsValues(): boolean {
    return this.rows < this.candidates;
  }

  get width(): number {
    return Math.max(this.end - this.start, this.mostFilled);
  }

  /** Whether a maximum is sure to be passed, wherever the header turns out to be. */
  get isPastLimit(): boolean {
    return this.wouldPassLimit(this.rows, this.width);
  }

  /** The same for a sheet of this size, with its header and titles. */
  wouldPassLimit(rows: number, width: number): boolean {
    return rows - this.headerIndex - 1 > this.limits.maxRows || width > this.limits.maxColumns;
  }

  addCell(column: number, value: CellValue, repeats = 1): void {
    if (column < this.rowStart) this.rowStart = column;
    if (column + repeats > this.rowEnd) this.rowEnd = column + repeats;
    this.rowFilled += repeats;
    if (!this.keepsValues) return;
    this.hold(ITEM_SIZE + (typeof value === 'string' ? 2 * value.length : 0));
    this.cells.push({ column, repeats, value });
  }

  /** Whether the row that is being read has already passed the maximum, so that its end need not be waited for. */
  get isRowTooWide(): boolean {
    return this.rowFilled > this.limits.maxColumns;
  }

  /** Ends a row, which stands `repeats` times in the sheet. */
  endRow(number: number, repeats = 1, cellCount = 0): void {
    const { rowStart: start, rowEnd: end, rowFilled: filled, cells } = this;
    if (filled === 0) return;
    let kept = 0;
    for (; kept < repeats && this.rows + kept < OPENING_ROWS; kept++) {
      this.hold(2 * ITEM_SIZE);
      this.opening.push({ number: number + kept, start, end, filled, cellCount, cells });
    }
    if (kept < repeats && start < this.laterStart) this.laterStart = start;
    this.rows += repeats;
    if (this.held > MOST_HELD) this.candidates = Math.min(this.candidates, this.rows);
    if (start < this.start) this.start = start;
    if (end > this.end) this.end = end;
    if (filled > this.mostFilled) this.mostFilled = filled;
    if (cells.length > 0) this.cells = [];
    this.rowStart = NONE;
    this.rowEnd = this.rowFilled = 0;
  }

  /** Adds rows below the opening ones, whose values lie between two columns. */
  addLaterRows(count: number, start: number, end: number): void {
    this.rows += count;
    this.laterStart = Math.min(this.laterStart, start);
    this.start = Math.min(this.start, start);
    this.end = Math.max(this.end, end);
  }

  /** The index of the first opening row that is as wide as the table. */
  headerByWidth(): number {
    spend(COST.record * this.opening.length ** 2);
    return headerByWidth(this.opening, this.candidates);
  }

  /** The first opening row that has the wanted columns; failing that, the one that has most, or the table's own. */
  *findHeader(wanted: readonly string[], decode: ValueDecoder): Parser<HeaderChoice> {
    let best = { index: this.headerByWidth(), missing: wanted.length };
    for (const [index, { cells }] of this.opening.slice(0, this.candidates).entries()) {
      if (best.missing === 0) break;
      const missing = (yield* missingColumns(cells, wanted, ({ value }) => decode(value))).length;
      if (missing < best.missing) best = { index, missing };
    }
    return best;
  }

  /** Settles which row is the header, and lets go of the values of the others. */
  setHeader(index: number): void {
    this.headerIndex = index;
    const header = this.opening[index];
    if (!header) return;
    const start = Math.min(this.laterStart, ...this.opening.slice(index).map((row) => row.start));
    this.opening.splice(0, this.opening.length, { ...header, start });
    this.releaseValues();
    for (const { value } of header.cells) this.hold(ITEM_SIZE + (typeof value === 'string' ? 2 * value.length : 0));
  }

  /** After `setHeader`. Empty columns to the left of the table are no part of it. */
  *shape(decode: ValueDecoder): Parser<SheetShape> {
    const { width } = this;
    const [header] = this.opening;
    if (!header) return { columns: [], rows: 0, headerRow: 1, width };
    // A header that is too wide is refused whatever it says, so no more of it is spelled out than shows that.
    const length = Math.min(header.end - header.start, Math.floor(this.limits.maxColumns) + 1);
    if (length > MOST_COLUMNS) tooComplex('it has too many columns');
    reserve(16 * length);
    const columns = new Array<string>(length).fill('');
    for (const { column, repeats, value } of header.cells) {
      const [name, at] = [decode(value).trim(), column - header.start];
      // Each copy is a string of its own once the facts have left a worker.
      reserve((32 + 2 * name.length) * Math.min(repeats, length));
      columns.fill(name, at, at + repeats);
      if (isPauseDue()) yield PAUSE;
    }
    return { columns, rows: this.rows - this.headerIndex - 1, headerRow: header.number, width };
  }

  /** Gives back to the budget what the opening rows took. */
  releaseValues(): void {
    release(this.held);
    this.held = 0;
  }

  private hold(size: number): void {
    reserve(size);
    this.held += size;
  }
}
