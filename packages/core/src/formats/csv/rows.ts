import { isPauseDue } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { TableWants } from '../inspector.js';
import { CODE_PAGES, decodeAs, decodeName, readsAsUtf8 } from '../table/encoding.js';
import { type HeaderChoice, OPENING_ROWS, SheetCounter, type ValueDecoder } from '../table/sheet-counter.js';
import type { CsvHandler } from './parser.js';

export interface CsvHeader extends HeaderChoice {
  readonly decode: ValueDecoder;
  /** How many cells it has, with those that have no name. */
  readonly cells: number;
}

/** A row with more values than the header has cells. */
export interface WideRow {
  readonly line: number;
  readonly values: number;
}

/** Counts the rows that a `CsvParser` finds, and holds them to the header. */
export class CsvRows implements CsvHandler {
  readonly counter: SheetCounter;
  wideRow: WideRow | undefined = undefined;
  private isSettled = false;

  /** `firstLine` is 2 where the first names the delimiter. With no `header` it stops after the opening rows. */
  constructor(
    private readonly wants: TableWants,
    private readonly firstLine: number,
    private readonly header?: CsvHeader,
  ) {
    this.counter = new SheetCounter(wants);
  }

  wantsText(): boolean {
    return this.counter.keepsValues && !this.counter.isRowTooWide;
  }

  cell(column: number, text: string): void {
    this.counter.addCell(column, text);
  }

  row(line: number, cells: number, end: number): boolean {
    if (end === 0) return true;
    const number = line + this.firstLine - 1;
    this.counter.endRow(number, 1, cells);
    if (!this.header) return this.counter.opening.length < OPENING_ROWS && !this.counter.isPastLimit;
    if (this.counter.opening.length === OPENING_ROWS) this.settle(this.header);
    else if (this.isSettled && end > this.header.cells) this.wideRow = { line: number, values: end };
    return !this.wideRow && !this.counter.isPastLimit;
  }

  /** No file says what its code page is, so the one is taken in which it has the wanted columns. */
  *findHeader(): Parser<CsvHeader> {
    let best = yield* this.headerAs((value) => decodeName(String(value)));
    if (best.missing === 0 || !this.wants.columns.some((name) => /[^\0-\x7f]/.test(name))) return best;
    if (yield* this.opensAsUtf8()) return best;
    for (const page of CODE_PAGES) {
      if (best.missing === 0) break;
      const other = yield* this.headerAs((value) => decodeAs(page, String(value)));
      if (other.missing < best.missing) best = other;
    }
    return best;
  }

  /** Holds the opening rows to the header, once they have all come. */
  settle({ index, cells }: CsvHeader): void {
    if (this.isSettled) return;
    this.isSettled = true;
    const wide = this.counter.opening.slice(index).find(({ end }) => end > cells);
    if (wide) this.wideRow = { line: wide.number, values: wide.end };
    this.counter.setHeader(index);
  }

  private *headerAs(decode: ValueDecoder): Parser<CsvHeader> {
    const choice = yield* this.counter.findHeader(this.wants.columns, decode);
    return { ...choice, decode, cells: this.counter.opening[choice.index]?.cellCount ?? 0 };
  }

  private *opensAsUtf8(): Parser<boolean> {
    for (const { cells } of this.counter.opening) {
      for (const { value } of cells) {
        if (!readsAsUtf8(String(value))) return false;
        if (isPauseDue()) yield PAUSE;
      }
    }
    return true;
  }
}
