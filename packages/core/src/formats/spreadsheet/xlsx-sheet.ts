// ECMA-376 part 1, sections 18.3.1.4 and 18.3.1.73
import type { Inflater } from '../../io/inflate.js';
import type { Parser } from '../../io/parser.js';
import type { SheetCounter } from '../table/sheet-counter.js';
import type { ZipEntry } from '../zip/reader.js';
import { RichText, type SharedStrings, unescapeText } from './shared-strings.js';
import { unreadable } from './unreadable.js';
import { XmlPart } from './xml-part.js';
import type { XmlScanner, XmlVisitor } from './xml-scanner.js';

const LAST_COLUMN = 16_383;

/** Counts the cells of a sheet. False for one that is a chart or a dialog, and has none. */
export function* countSheet(
  entry: ZipEntry,
  counter: SheetCounter,
  strings: SharedStrings,
  inflater: Inflater,
): Parser<boolean> {
  const sheet = new SheetVisitor(counter, strings);
  const part = new XmlPart(entry, sheet, inflater);
  for (yield* part.read(); sheet.awaitedString !== undefined; yield* part.read()) {
    if (!(yield* strings.readTo(sheet.awaitedString))) unreadable('a cell refers to text that is missing');
    sheet.addSharedString(sheet.awaitedString);
  }
  sheet.endRow();
  return sheet.isGrid || counter.opening.length > 0;
}

class SheetVisitor implements XmlVisitor {
  isGrid = true;
  /** The shared string that the scanner has paused for. */
  awaitedString: number | undefined = undefined;
  private row = 0;
  private column = -1;
  private isInCell = false;
  private isInValue = false;
  private hasFormula = false;
  private type: string | undefined = undefined;
  private readonly content = new RichText();

  constructor(
    private readonly counter: SheetCounter,
    private readonly strings: SharedStrings,
  ) {}

  open(tag: XmlScanner): void {
    if (tag.is('c')) this.openCell(tag);
    else if (this.isInCell) {
      if (tag.is('v')) this.isInValue = true;
      else if (tag.is('f')) this.hasFormula = true;
      else this.content.open(tag);
    } else if (tag.is('row')) {
      this.endRow();
      this.row = Number(tag.plain('r')) || this.row + 1;
      this.column = -1;
    } else if (tag.depth === 1) this.isGrid = !tag.is('chartsheet') && !tag.is('dialogsheet');
  }

  text(text: XmlScanner): void {
    if (this.isInValue) this.content.add(text);
    else if (this.isInCell) this.content.text(text);
  }

  close(tag: XmlScanner): void {
    this.isInValue = false;
    if (!this.isInCell) return;
    if (!tag.is('c')) {
      this.content.close(tag);
      return;
    }
    this.closeCell();
    tag.isPaused = this.awaitedString !== undefined || this.counter.isPastLimit || this.counter.isRowTooWide;
  }

  endRow(): void {
    this.counter.endRow(this.row);
  }

  addSharedString(index: number): void {
    this.awaitedString = undefined;
    if (!this.strings.blanks.has(index)) this.counter.addCell(this.column, index);
  }

  private openCell(tag: XmlScanner): void {
    if (this.isInCell) unreadable('a sheet has one cell inside another');
    const reference = tag.plain('r');
    if (reference) this.moveTo(reference);
    else this.column++;
    this.isInCell = true;
    this.hasFormula = false;
    this.type = tag.plain('t');
    this.content.begin(this.type === 's' || this.counter.keepsValues);
  }

  /** Programs put a cell where its reference says, even if that is not the row which holds it. */
  private moveTo(reference: string): void {
    let column = 0;
    let row = 0;
    for (let at = 0; at < reference.length; at++) {
      const code = reference.charCodeAt(at) | 0x20;
      if (code >= 0x61 && code <= 0x7a) column = column * 26 + code - 0x60;
      else if (code >= 0x30 && code <= 0x39) row = row * 10 + code - 0x30;
    }
    if (column - 1 > LAST_COLUMN) unreadable('a cell is past the last column');
    this.column = column > 0 ? column - 1 : this.column + 1;
    if (row === 0 || row === this.row) return;
    this.endRow();
    this.row = row;
  }

  private closeCell(): void {
    const { type, counter } = this;
    const { hasValue, value } = this.content;
    this.isInCell = false;
    if (!hasValue) {
      // A formula that was never worked out will have a value. One that gave empty text has none.
      if (this.hasFormula && type !== 'str') counter.addCell(this.column, '');
    } else if (type === 's') {
      const index = Number(value);
      if (index >>> 0 !== index) unreadable('a cell refers to text that is missing');
      if (index < this.strings.count) this.addSharedString(index);
      else this.awaitedString = index;
    } else if (type === 'b') counter.addCell(this.column, value === '0' ? 'FALSE' : 'TRUE');
    else counter.addCell(this.column, value && unescapeText(value));
  }
}
