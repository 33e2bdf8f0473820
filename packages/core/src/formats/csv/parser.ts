// RFC 4180, as leniently as spreadsheets read it: any line end, and a quote inside an unquoted cell is text.
import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';

const [LINE_FEED, CARRIAGE_RETURN, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];

/** The most that a spreadsheet holds in a cell. The text of a longer one is cut. */
export const LONGEST_CELL = 32_767;

const [CELL_START, UNQUOTED, QUOTED, AFTER_QUOTE] = [0, 1, 2, 3];

export interface CsvHandler {
  /** Whether the text is wanted of a cell whose value begins with this byte. */
  wantsText(first: number): boolean;
  /** Is shown each cell that holds more than white space. `text` has one character a byte, and is `''` unless wanted. */
  cell(column: number, text: string): void;
  /** `cells` counts the empty ones too, and `end` is the column after the last value. It returns false to stop. */
  row(line: number, cells: number, end: number): boolean;
}

/** Splits bytes into rows and cells, piece by piece, in memory that no input can grow. */
export class CsvParser {
  /** Where the row that is being read begins. */
  rowLine = 1;
  /** The line of the first quote that is never closed, or only by one that opens a later cell. */
  unclosedQuote: number | undefined = undefined;
  /** How many quoted cells go on after their closing quote, as they do when the delimiter is another. */
  strayQuotes = 0;
  private line = 1;
  private state = CELL_START;
  private previous = 0;
  private column = 0;
  private rowEnd = 0;
  private quoteLine = 0;
  /** Whether the cell begins with white space. */
  private isIndented = false;
  private hasValue = false;
  private isKept = false;
  private text = '';

  /** With `allowsIndent`, a quote after white space quotes the cell too, though no further than the line's end. */
  constructor(
    private readonly delimiter: number,
    private readonly handler: CsvHandler,
    private readonly allowsIndent: boolean = true,
  ) {}

  /** False once the handler has stopped it. */
  write(bytes: Uint8Array): boolean {
    spend(COST.scannedByte * bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      if (this.state === CELL_START) at = this.readPlainCells(bytes, at);
      if (at >= bytes.length) break;
      if (this.state === QUOTED) at = this.readQuoted(bytes, at);
      else if (this.state === UNQUOTED) at = this.readUnquoted(bytes, at);
      else if (!this.isMark(bytes[at])) at = this.readCellStart(bytes, at);
      if (at >= bytes.length) break;
      if (!this.readMark(bytes, at)) return false;
    }
    this.previous = bytes.at(-1) ?? this.previous;
    return true;
  }

  end(): void {
    if (this.state === QUOTED && !this.isIndented) this.unclosedQuote ??= this.quoteLine;
    this.endRow();
  }

  /** The short way through a run of cells that are unquoted and only counted, as most are. */
  private readPlainCells(bytes: Uint8Array, from: number): number {
    const { delimiter, handler } = this;
    const { length } = bytes;
    let start = from;
    while (start < length) {
      const first = bytes[start];
      if (first <= QUOTE || first === delimiter || handler.wantsText(first)) break;
      let at = start + 1;
      for (; at < length; at++) if (bytes[at] === delimiter || bytes[at] <= CARRIAGE_RETURN) break;
      if (at === length || bytes[at] !== delimiter) {
        this.state = UNQUOTED;
        this.hasValue = true;
        this.isKept = false;
        return at;
      }
      handler.cell(this.column, '');
      this.rowEnd = ++this.column;
      this.isIndented = false;
      start = at + 1;
    }
    return start;
  }

  private isMark(byte: number): boolean {
    return byte === this.delimiter || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === QUOTE;
  }

  /** Each of these three reads text, and gives the place of the next mark. */
  private readCellStart(bytes: Uint8Array, from: number): number {
    let at = from;
    if (this.state === AFTER_QUOTE && bytes[at] > SPACE) {
      this.strayQuotes++;
      if (this.quoteLine < this.line) this.unclosedQuote ??= this.quoteLine;
    } else if (this.state === CELL_START && this.allowsIndent && bytes[at] <= SPACE) {
      this.isIndented = true;
      while (at < bytes.length && bytes[at] <= SPACE && !this.isMark(bytes[at])) at++;
      if (at === bytes.length || bytes[at] <= SPACE || bytes[at] === QUOTE) return at;
    }
    this.state = UNQUOTED;
    return this.readUnquoted(bytes, at);
  }

  private readUnquoted(bytes: Uint8Array, from: number): number {
    const { delimiter } = this;
    let at = from;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === delimiter || (byte <= CARRIAGE_RETURN && (byte === LINE_FEED || byte === CARRIAGE_RETURN))) break;
    }
    this.addText(bytes, from, at);
    return at;
  }

  private readQuoted(bytes: Uint8Array, from: number): number {
    let at = from;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= QUOTE && (byte === QUOTE || byte === LINE_FEED || byte === CARRIAGE_RETURN)) break;
    }
    this.addText(bytes, from, at);
    return at;
  }

  private readMark(bytes: Uint8Array, at: number): boolean {
    const byte = bytes[at];
    if (byte === QUOTE) {
      if (this.state === AFTER_QUOTE) this.addText(bytes, at, at + 1);
      else if (this.state === CELL_START) this.quoteLine = this.line;
      this.state = this.state === QUOTED ? AFTER_QUOTE : QUOTED;
      return true;
    }
    if (byte === this.delimiter) {
      this.endCell();
      return true;
    }
    const endsLine = byte === CARRIAGE_RETURN || (at > 0 ? bytes[at - 1] : this.previous) !== CARRIAGE_RETURN;
    if (endsLine) this.line++;
    if (this.state !== QUOTED || this.isIndented) return !endsLine || this.endRow();
    this.addText(bytes, at, at + 1);
    return true;
  }

  private addText(bytes: Uint8Array, from: number, to: number): void {
    let at = from;
    if (!this.hasValue) {
      while (at < to && bytes[at] <= SPACE) at++;
      if (at === to) return;
      this.hasValue = true;
      this.isKept = this.handler.wantsText(bytes[at]);
    }
    if (this.isKept && this.text.length < LONGEST_CELL) {
      spend(COST.record);
      this.text += latin1(bytes, at, Math.min(to, at + LONGEST_CELL - this.text.length));
    }
  }

  private endCell(): void {
    if (this.hasValue) {
      this.handler.cell(this.column, this.text);
      this.rowEnd = this.column + 1;
      this.hasValue = false;
      if (this.isKept) this.text = '';
    }
    this.column++;
    this.isIndented = false;
    this.state = CELL_START;
  }

  private endRow(): boolean {
    this.endCell();
    const goesOn = this.handler.row(this.rowLine, this.column, this.rowEnd);
    this.column = this.rowEnd = 0;
    this.rowLine = this.line;
    return goesOn;
  }
}
