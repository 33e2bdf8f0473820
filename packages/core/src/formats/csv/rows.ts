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
  private settled: CsvHeader | undefined = undefined;

  /** `firstLine` is 2 where the first names the delimiter. With `isTrial` it stops after the opening rows. */
  constructor(
    private readonly wants: TableWants,
    private readonly firstLine: number,
    private readonly isTrial: boolean = false,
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
    if (this.settled) {
      if (end > this.settled.cells) this.wideRow = { line: number, values: end };
    } else if (this.counter.opening.length === OPENING_ROWS) {
      if (this.isTrial) return false;
      this.settleHeader();
    }
    return !this.wideRow && !this.counter.isPastLimit;
  }

  /** No file says what its code page is, so the one is taken in which it has the wanted columns. */
  findHeader(): CsvHeader {
    const { columns } = this.wants;
    const tryWith = (decode: ValueDecoder): CsvHeader => {
      const choice = this.counter.findHeader(columns, decode);
      return { ...choice, decode, cells: this.counter.opening[choice.index]?.cellCount ?? 0 };
    };
    let best = tryWith((value) => decodeName(String(value)));
    if (best.missing === 0 || !columns.some((name) => /[^\0-\x7f]/.test(name))) return best;
    if (this.counter.opening.every(({ cells }) => cells.every(({ value }) => readsAsUtf8(String(value))))) return best;
    for (const page of CODE_PAGES) {
      if (best.missing === 0) break;
      const other = tryWith((value) => decodeAs(page, String(value)));
      if (other.missing < best.missing) best = other;
    }
    return best;
  }

  settleHeader(): CsvHeader {
    if (this.settled) return this.settled;
    const header = this.findHeader();
    const wide = this.counter.opening.slice(header.index).find(({ end }) => end > header.cells);
    if (wide) this.wideRow = { line: wide.number, values: wide.end };
    this.counter.setHeader(header.index);
    this.settled = header;
    return header;
  }
}
