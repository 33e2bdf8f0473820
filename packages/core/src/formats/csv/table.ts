import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { Csv, Markdown, Text, Tsv } from '../catalogue/index.js';
import type { TableFault, TableReading } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { TableWants } from '../inspector.js';
import { readingOf } from '../table/reading.js';
import { type Dialect, eachCsvPiece, readDialect, readOpening } from './dialect.js';
import { hasHeader, looksDelimited, looksDelimitedInPlaceOfCode, openingLines } from './likeness.js';
import { isNamedAsCsv, isNamedAsWorkbook } from './names.js';
import { CsvParser } from './parser.js';
import { type CsvHeader, CsvRows } from './rows.js';

/** Prose and source code are no tables, but a ragged or single column of values is one under any name. */
export function* readTextTable(subject: Subject, wants: TableWants, type: FileType): Parser<TableReading | undefined> {
  return (yield* isTable(subject, wants, type)) ? yield* readCsv(subject, wants) : undefined;
}

function* isTable(subject: Subject, { columns }: TableWants, type: FileType): Parser<boolean> {
  if (type.is(Csv) || type.is(Tsv) || isNamedAsCsv(subject)) return true;
  const isPlain = type.id === Text.id;
  if (isPlain && isNamedAsWorkbook(subject)) return true;
  if (!isPlain && !type.definition.byName) return false;
  const lines = openingLines(yield* readOpening(subject));
  if (isPlain) return looksDelimited(lines) || (yield* hasHeader(lines, columns));
  // A document or a program may quote a table, so there only a header at the very top tells.
  if (yield* hasHeader(lines.slice(0, 1), columns)) return true;
  return type.is(Markdown) ? looksDelimited(lines) : looksDelimitedInPlaceOfCode(lines);
}

function* readCsv(subject: Subject, wants: TableWants): Parser<TableReading> {
  const dialect = yield* readDialect(subject, wants.columns);
  const header = yield* findHeader(subject, wants, dialect);
  const { rows, quoteLine } = yield* readRows(subject, wants, dialect, header);
  rows.settle(header);
  const { width, ...shape } = yield* rows.counter.shape(header.decode);
  const reading = yield* readingOf({ ...shape, delimiter: dialect.delimiter }, width, wants.columns);
  const { wideRow } = rows;
  let fault: TableFault | undefined;
  if (quoteLine && !(wideRow && wideRow.line < quoteLine)) fault = { kind: 'quote', line: quoteLine };
  else if (wideRow) fault = { kind: 'row', line: wideRow.line, found: wideRow.values, limit: header.cells };
  return fault ? { ...reading, fault } : reading;
}

/** The opening rows are read for this alone, since comparing names may have to pause, and a `CsvHandler` cannot. */
function* findHeader(subject: Subject, wants: TableWants, dialect: Dialect): Parser<CsvHeader> {
  const { rows } = yield* readRows(subject, wants, dialect);
  const header = yield* rows.findHeader();
  rows.counter.releaseValues();
  return header;
}

/** `quoteLine` is that of a quote which is never closed. */
function* readRows(
  subject: Subject,
  wants: TableWants,
  { delimiter, declarationLength }: Dialect,
  header?: CsvHeader,
): Parser<{ rows: CsvRows; quoteLine: number | undefined }> {
  const skippedLines = declarationLength > 0 ? 1 : 0;
  const rows = new CsvRows(wants, skippedLines + 1, header);
  const { counter } = rows;
  const parser = new CsvParser(delimiter.charCodeAt(0), rows);
  const take = (piece: Uint8Array): boolean => parser.write(piece) && !counter.isRowTooWide && !parser.unclosedQuote;
  if (yield* eachCsvPiece(subject, declarationLength, take)) parser.end();
  else if (counter.isRowTooWide) counter.endRow(parser.rowLine + skippedLines, 1, Number.POSITIVE_INFINITY);
  return { rows, quoteLine: parser.unclosedQuote && parser.unclosedQuote + skippedLines };
}
