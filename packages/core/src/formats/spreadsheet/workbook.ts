import { ITEM_SIZE } from '../../io/budget.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { TableWants } from '../inspector.js';
import { SheetCounter, type SheetShape, type ValueDecoder } from '../table/sheet-counter.js';

export interface NamedSheet extends SheetShape {
  readonly name: string;
  readonly isHidden: boolean;
}

interface CountedSheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly counter: SheetCounter;
}

/** The sheets of a workbook in any format, as they are read. */
export class Workbook {
  private readonly sheets: CountedSheet[] = [];
  /** The first that is visible. Its header is found by the wanted columns, so its opening rows are kept to the end. */
  private main: CountedSheet | undefined = undefined;

  constructor(private readonly wants: TableWants) {}

  /** Whether a maximum has been passed, so that no more need be read. */
  get isPastLimit(): boolean {
    return this.sheets.length > this.wants.maxSheets || (this.sheets.at(-1)?.counter.isPastLimit ?? false);
  }

  newCounter(): SheetCounter {
    return new SheetCounter(this.wants);
  }

  add(name: string, isHidden: boolean, counter: SheetCounter): void {
    const sheet = { name, isHidden, counter };
    append(this.sheets, sheet, 8 * ITEM_SIZE + 2 * name.length);
    if (!isHidden && !this.main) this.main = sheet;
    else counter.setHeader(counter.headerByWidth());
  }

  /** The shared strings that `shapes` will ask for. */
  sharedStrings(): Set<number> {
    const indexes = new BudgetedSet<number>();
    for (const { cells } of this.sheets.flatMap(({ counter }) => counter.opening)) {
      for (const { value } of cells) if (typeof value === 'number') indexes.add(value);
    }
    return indexes;
  }

  *shapes(texts?: ReadonlyMap<number, string>): Parser<NamedSheet[]> {
    const decode: ValueDecoder = (value) => (typeof value === 'number' ? (texts?.get(value) ?? '') : value);
    const main = this.main?.counter;
    main?.setHeader((yield* main.findHeader(this.wants.columns, decode)).index);
    const shapes: NamedSheet[] = [];
    for (const { name, isHidden, counter } of this.sheets)
      shapes.push({ name, isHidden, ...(yield* counter.shape(decode)) });
    return shapes;
  }
}
