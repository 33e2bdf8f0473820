// ISO 32000-1, section 7.5
import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { append } from '../../../io/collections.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { joined } from '../../../io/write.js';
import { addPieces } from '../../office/strip-embedded.js';
import type { Copy, Piece } from '../../rewriter.js';

/** Text is gathered up to this length, so that a small object costs no piece of its own. */
const BATCH_SIZE = 16 * 1024;

/** Writes a file of one revision, with a table of the kind that every version has. Object 1 is its catalog. */
export class PdfWriter {
  private readonly offsets: number[] = [];
  private text = '';

  constructor(
    private readonly copy: Copy,
    version: string,
  ) {
    this.write(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
  }

  /** `text` is one character a byte. */
  write(text: string): void {
    spend(COST.record + 4 * text.length);
    this.text += text;
    if (this.text.length >= BATCH_SIZE) this.flush();
  }

  /** Objects are numbered in the order in which they begin. */
  beginObject(): void {
    append(this.offsets, this.position, 16);
    this.write(`${this.offsets.length} 0 obj\n`);
  }

  /** With `data`, the object is a stream, whose dictionary has been written. */
  endObject(data?: readonly Piece[]): void {
    if (data) {
      this.write('\nstream\n');
      this.flush();
      addPieces(this.copy, data);
      this.write('\nendstream');
    }
    this.write('\nendobj\n');
  }

  /** `entries` are added to the trailer. */
  *finish(entries: string): Parser<void> {
    const [start, size] = [this.position, this.offsets.length + 1];
    this.write(`xref\n0 ${size}\n0000000000 65535 f \n`);
    for (const offset of this.offsets) {
      this.write(`${String(offset).padStart(10, '0')} 00000 n \n`);
      if (isPauseDue()) yield PAUSE;
    }
    this.write(`trailer\n<</Size ${size}/Root 1 0 R${entries}>>\nstartxref\n${start}\n%%EOF\n`);
    this.flush();
  }

  private get position(): number {
    return this.copy.length + this.text.length;
  }

  private flush(): void {
    if (this.text !== '') this.copy.add(joined([this.text]));
    this.text = '';
  }
}
