import type { XmlScanner } from './xml-scanner.js';

/** The most that Excel holds in a cell. */
const LONGEST_TEXT = 32_767;

/** Gathers the text of a cell from its pieces, or only notes whether there is any. */
export class CellText {
  hasValue = false;
  /** Empty unless it is kept. */
  value = '';
  private isKept = false;

  begin(isKept: boolean): void {
    this.isKept = isKept;
    this.hasValue = false;
    this.value = '';
  }

  add(text: XmlScanner): void {
    this.hasValue ||= !text.isBlank;
    if (this.isKept) this.append(text.text());
  }

  /** Adds to the text without making it a value. */
  append(text: string): void {
    if (this.isKept && this.value.length < LONGEST_TEXT) this.value += text.slice(0, LONGEST_TEXT - this.value.length);
  }
}
