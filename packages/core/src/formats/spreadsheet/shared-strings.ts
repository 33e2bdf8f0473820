// ECMA-376 part 1, section 18.4

import { reserve } from '../../io/budget.js';
import { BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { ZipEntry } from '../zip/reader.js';
import { BlankStrings } from './blank-strings.js';
import { CellText } from './cell-text.js';
import { XmlPart } from './xml-part.js';
import type { XmlScanner, XmlVisitor } from './xml-scanner.js';

/** Sheets mostly use the strings in their order, so this many more are read whenever one is asked for. */
const READ_AHEAD = 1024;

/** The text of an `si` or an `is` element: that of its runs, without the phonetic guides. */
export class RichText extends CellText {
  private isInText = false;
  private isInGuide = false;

  open(tag: XmlScanner): void {
    if (tag.is('t')) this.isInText = !this.isInGuide;
    else if (tag.is('rPh')) this.isInGuide = true;
  }

  close(tag: XmlScanner): void {
    this.isInText = false;
    if (tag.is('rPh')) this.isInGuide = false;
  }

  text(text: XmlScanner): void {
    if (this.isInText) this.add(text);
  }
}

/** Section 22.9.2.19: a character that XML cannot hold is written as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Shows `take` each string of the table in turn. It pauses where that returns false. */
function stringVisitor(
  isWanted: (index: number) => boolean,
  take: (index: number, text: RichText) => boolean,
): XmlVisitor {
  const item = new RichText();
  let index = 0;
  return {
    open: (tag) => (tag.depth === 2 ? item.begin(isWanted(index)) : item.open(tag)),
    text: (text) => item.text(text),
    close(tag) {
      item.close(tag);
      if (tag.depth === 2 && tag.is('si')) tag.isPaused = !take(index++, item);
    },
  };
}

/** Knows which of a workbook's strings are blank, and reads no further than it is asked about. */
export class SharedStrings {
  /** How many have been read. */
  count = 0;
  readonly blanks: BlankStrings = new BlankStrings();
  private wanted = 0;
  private part: XmlPart | undefined = undefined;

  constructor(private readonly entry: ZipEntry | undefined) {}

  /** False if there is no string of this number. */
  *readTo(index: number): Parser<boolean> {
    if (!this.entry) return false;
    this.wanted = index + READ_AHEAD;
    this.part ??= new XmlPart(
      this.entry,
      stringVisitor(() => false, this.note.bind(this)),
    );
    yield* this.part.read();
    return index < this.count;
  }

  /** Reads the table again for the text of a few strings, and takes each out of `wanted`. */
  *textsOf(wanted: Set<number>): Parser<ReadonlyMap<number, string>> {
    const texts = new BudgetedMap<number, string>();
    const take = (index: number, { value }: RichText): boolean => {
      if (!wanted.delete(index)) return true;
      reserve(32 + 2 * value.length);
      texts.set(index, unescapeText(value));
      return wanted.size > 0;
    };
    const visitor = stringVisitor((index) => wanted.has(index), take);
    if (this.entry && wanted.size > 0) yield* new XmlPart(this.entry, visitor).read();
    return texts;
  }

  private note(index: number, { hasValue }: RichText): boolean {
    if (!hasValue) this.blanks.add(index);
    this.count = index + 1;
    return index < this.wanted;
  }
}
