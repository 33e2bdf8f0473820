// OpenDocument 1.3, part 3, sections 9.1 and 19.385

import { BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { TableWants } from '../inspector.js';
import type { Parts } from '../office/parts.js';
import type { SheetCounter } from '../table/sheet-counter.js';
import { MANIFEST } from '../zip/package.js';
import { CellText } from './cell-text.js';
import { UnreadableWorkbook, unreadable } from './unreadable.js';
import { type NamedSheet, Workbook } from './workbook.js';
import { entryOf, XmlPart } from './xml-part.js';
import type { XmlScanner, XmlVisitor } from './xml-scanner.js';

/** A sheet is in `spreadsheet`, in `body`, in the root. Deeper tables belong to drawings and links. */
const SHEET_DEPTH = 4;
/** Past any sheet, and small enough that sums of it stay exact. */
const MOST_REPEATS = 2 ** 32;
const VALUE_ATTRIBUTES = ['value', 'date-value', 'time-value', 'boolean-value', 'string-value'];

export function* readOds(parts: Parts, wants: TableWants): Parser<NamedSheet[]> {
  if (yield* isEncrypted(parts)) throw new UnreadableWorkbook({ kind: 'encrypted' });
  const workbook = new Workbook(wants);
  const content = new ContentVisitor(workbook);
  const entry = entryOf(parts, 'content.xml') ?? unreadable('its content is missing');
  yield* new XmlPart(entry, content).read();
  content.endSheet();
  return yield* workbook.shapes();
}

function* isEncrypted(parts: Parts): Parser<boolean> {
  let isFound = parts.has('encrypted-package');
  const open = (tag: XmlScanner): void => {
    isFound ||= tag.is('encryption-data');
  };
  const manifest = entryOf(parts, MANIFEST);
  if (manifest) yield* new XmlPart(manifest, { open }).read();
  return isFound;
}

/** Prefixes are not resolved, so of two attributes that could be meant the larger counts. */
function repeatsOf(tag: XmlScanner, name: string): number {
  let repeats = 1;
  for (const value of tag.attributes(name)) repeats = Math.max(repeats, Math.floor(Number(value)) || 1);
  return Math.min(repeats, MOST_REPEATS);
}

class ContentVisitor implements XmlVisitor {
  private readonly hiddenStyles = new BudgetedSet<string>();
  private style = '';
  private sheet: { name: string; isHidden: boolean; counter: SheetCounter } | undefined = undefined;
  private row = 1;
  private rowRepeats = 1;
  private column = 0;
  private cellRepeats = 1;
  /** Of the cell that is open, or 0. */
  private cellDepth = 0;
  /** Of the comment or drawing that is being passed over, or 0. */
  private skippedDepth = 0;
  /** The value in the cell's attributes, which counts where it shows no text. */
  private stated: string | undefined = undefined;
  private readonly content = new CellText();

  constructor(private readonly workbook: Workbook) {}

  open(tag: XmlScanner): void {
    if (this.skippedDepth > 0) return;
    if (this.cellDepth > 0) this.openInCell(tag);
    else if (this.sheet) this.openInSheet(tag, this.sheet.counter);
    else if (tag.is('table') && tag.depth === SHEET_DEPTH) {
      const isHidden = this.hiddenStyles.has(tag.attribute('style-name') ?? '');
      this.sheet = { name: tag.attribute('name') ?? '', isHidden, counter: this.workbook.newCounter() };
      this.row = 1;
    } else if (tag.is('style')) this.style = tag.attribute('name') ?? '';
    else if (tag.is('table-properties') && tag.attribute('display') === 'false') this.hiddenStyles.add(this.style);
  }

  text(text: XmlScanner): void {
    if (this.cellDepth > 0 && this.skippedDepth === 0 && text.depth > this.cellDepth) this.content.add(text);
  }

  close(tag: XmlScanner): void {
    const counter = this.sheet?.counter;
    if (this.skippedDepth > 0) {
      if (tag.depth === this.skippedDepth) this.skippedDepth = 0;
    } else if (!counter) return;
    else if (this.cellDepth > 0) {
      if (tag.depth === this.cellDepth) this.closeCell(counter);
      tag.isPaused = counter.isRowTooWide;
    } else if (tag.is('table-row')) {
      counter.endRow(this.row, this.rowRepeats);
      this.row += this.rowRepeats;
      tag.isPaused = counter.isPastLimit;
    } else if (tag.depth === SHEET_DEPTH) {
      this.endSheet();
      tag.isPaused = this.workbook.isPastLimit;
    }
  }

  endSheet(): void {
    if (!this.sheet) return;
    const { name, isHidden, counter } = this.sheet;
    counter.endRow(this.row);
    this.workbook.add(name, isHidden, counter);
    this.sheet = undefined;
  }

  private openInSheet(tag: XmlScanner, counter: SheetCounter): void {
    if (tag.is('table-cell') || tag.is('covered-table-cell')) {
      this.cellDepth = tag.depth;
      this.cellRepeats = repeatsOf(tag, 'number-columns-repeated');
      this.content.begin(counter.keepsValues);
      this.stated = undefined;
      for (const name of VALUE_ATTRIBUTES) this.stated ??= tag.attribute(name);
    } else if (tag.is('table-row')) {
      this.rowRepeats = repeatsOf(tag, 'number-rows-repeated');
      this.column = 0;
    } else if (tag.is('shapes')) this.skippedDepth = tag.depth;
  }

  private openInCell(tag: XmlScanner): void {
    if (tag.depth === this.cellDepth + 1) {
      if (tag.is('p') || tag.is('h')) this.content.append('\n');
      else this.skippedDepth = tag.depth;
    } else if (tag.is('s')) this.content.append(' '.repeat(Math.min(repeatsOf(tag, 'c'), 64)));
    else if (tag.is('tab')) this.content.append('\t');
    else if (tag.is('line-break')) this.content.append('\n');
  }

  private closeCell(counter: SheetCounter): void {
    const { hasValue, value } = this.content;
    if (hasValue) counter.addCell(this.column, value, this.cellRepeats);
    else if (this.stated?.trim()) counter.addCell(this.column, this.stated, this.cellRepeats);
    this.column += this.cellRepeats;
    this.cellDepth = 0;
  }
}
