import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { narrowerFor } from '../table/encoding.js';
import { wideCharsetOf } from '../text/charset.js';
import { CsvParser } from './parser.js';
import { CsvRows } from './rows.js';

/** Decimal commas make a semicolon table look like a comma table too, so a comma has to score higher to win. */
export const DELIMITERS: readonly string[] = ['\t', ';', ',', '|'];
const SAMPLE_SIZE = 32 * 1024;
/** Excel's way to name the delimiter. A sheet that was saved again has it quoted, or padded with empty cells. */
export const DECLARATION: RegExp = /^"?sep=([\t -!#-~])"?[,;\t ]*(?:\r\n?|\n|$)/i;

export interface Dialect {
  readonly delimiter: string;
  /** The length of a first line that names the delimiter, or 0. */
  readonly declarationLength: number;
}

/** Shows a text to `take` in pieces whose marks are ASCII bytes. False if `take` stopped it. */
export function* eachCsvPiece(
  { head, size }: Subject,
  skipped: number,
  take: (piece: Uint8Array) => boolean,
): Parser<boolean> {
  const narrow = narrowerFor(wideCharsetOf(head));
  const visit = (piece: Uint8Array, offset: number): boolean => take(narrow(piece).subarray(offset ? 0 : skipped));
  return (yield* eachPiece({ offset: 0, length: size }, visit)) === undefined;
}

/** The start of a text, with its marks as ASCII bytes. */
export function* readOpening({ head }: Subject): Parser<Uint8Array> {
  return narrowerFor(wideCharsetOf(head))(yield { offset: 0, length: SAMPLE_SIZE });
}

/** The delimiter that a file names, or else the one that makes the best table of its opening rows. */
export function* readDialect(subject: Subject, columns: readonly string[]): Parser<Dialect> {
  const sample = yield* readOpening(subject);
  const declared = DECLARATION.exec(latin1(sample, 0, 1024));
  if (declared) return { delimiter: declared[1], declarationLength: declared[0].length };

  let best = { delimiter: subject.extension === 'tsv' || subject.extension === 'tab' ? '\t' : ',', score: 0 };
  for (const delimiter of DELIMITERS) {
    const score = yield* scoreOf(sample, delimiter.charCodeAt(0), columns, delimiter === best.delimiter);
    if (score > best.score) best = { delimiter, score };
  }
  return { delimiter: best.delimiter, declarationLength: 0 };
}

const NO_MAXIMA = { maxRows: Number.POSITIVE_INFINITY, maxColumns: Number.POSITIVE_INFINITY, maxSheets: 1 };
/** A header with the wanted columns outweighs any number of rows that fit. */
const PER_WANTED_COLUMN = 1000;

function* scoreOf(
  sample: Uint8Array,
  delimiter: number,
  columns: readonly string[],
  isDefault: boolean,
): Parser<number> {
  if (!sample.includes(delimiter) && !isDefault) return 0;
  const rows = new CsvRows({ ...NO_MAXIMA, columns }, 1);
  const parser = new CsvParser(delimiter, rows);
  if (parser.write(sample)) parser.end();
  const { index, missing, cells } = yield* rows.findHeader();
  const { opening } = rows.counter;
  rows.counter.releaseValues();
  // A single column has no delimiter to show, and one that never occurs must not excuse its commas.
  if (cells < 2 && !isDefault) return 0;
  const found = (columns.length - missing) * PER_WANTED_COLUMN;
  if (cells < 2) return found;
  let fit = 0;
  for (const { cellCount, end } of opening.slice(index)) {
    if (cellCount === cells) fit += 1;
    else if (cellCount > 1) fit += end <= cells ? 0.5 : 0.25;
  }
  // A mark that the first line lacks, and most others too, is only text in a single column.
  if (index > 0 && found === 0 && fit * 2 <= opening.length - index) return 0;
  // In a header alone, the mark that parts the most names is the delimiter.
  const breadth = opening.length === 1 ? 1 - 1 / cells : 0;
  return found + fit / (1 + parser.strayQuotes / opening.length) / (1 + index / 100) + breadth;
}
