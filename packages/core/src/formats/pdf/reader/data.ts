import { COST, isPauseDue, spend } from '../../../io/budget.js';
import type { Pieces } from '../../../io/inflate-range.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import type { Decipher } from './ciphers.js';
import type { PdfFile } from './file.js';

/** The data of a stream at one stage of unpacking. It is read in order from 0, a `PIECE` at a time, and can be again. */
export type Data = Pieces;

export class DataInFile implements Data {
  private decipher: Decipher | undefined = undefined;

  constructor(
    private readonly file: PdfFile,
    private readonly start: number,
    readonly length: number,
    private readonly newDecipher: () => Decipher | undefined,
  ) {}

  *pieceAt(at: number): Parser<Uint8Array> {
    if (at === 0) this.decipher = this.newDecipher();
    const length = Math.min(PIECE, this.length - at);
    const piece = (yield* this.file.from(this.start + at, length)).subarray(0, length);
    spend(COST.record + (this.decipher ? COST.scannedByte * length : 0));
    if (isPauseDue()) yield PAUSE;
    return this.decipher ? this.decipher(piece, at + length === this.length) : piece;
  }
}

export class DataInMemory implements Data {
  constructor(private readonly bytes: Uint8Array) {}

  get length(): number {
    return this.bytes.length;
  }

  *pieceAt(at: number): Parser<Uint8Array> {
    yield PAUSE;
    return this.bytes.subarray(at, at + PIECE);
  }
}
