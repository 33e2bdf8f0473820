import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { Csv, Text, Tsv } from '../catalogue/index.js';
import type { TableFault, TableReading } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { TableWants } from '../inspector.js';
import { readingOf } from '../table/reading.js';
import { eachCsvPiece, readDialect } from './dialect.js';
import { isNamedAsCsv, isNamedAsWorkbook } from './names.js';
import { CsvParser } from './parser.js';
import { CsvRows } from './rows.js';

/** Plain text is read as a table too, since one column, one line or ragged rows look like nothing more. */
export function* readTextTable(subject: Subject, wants: TableWants, type: FileType): Parser<TableReading | undefined> {
  if (type.is(Csv) || type.is(Tsv) || isNamedAsCsv(subject)) return yield* readCsv(subject, wants);
  if (type.id !== Text.id) return undefined;
  const reading = yield* readCsv(subject, wants);
  // A rule that asks only for the facts has no quarrel with prose.
  const isAsked = wants.columns.length > 0 || Number.isFinite(Math.min(wants.maxRows, wants.maxColumns));
  return reading.fault && !isAsked && !isNamedAsWorkbook(subject) ? undefined : reading;
}

function* readCsv(subject: Subject, wants: TableWants): Parser<TableReading> {
  const { delimiter, declarationLength } = yield* readDialect(subject, wants.columns);
  const skippedLines = declarationLength > 0 ? 1 : 0;
  const rows = new CsvRows(wants, skippedLines + 1);
  const { counter } = rows;
  const parser = new CsvParser(delimiter.charCodeAt(0), rows);
  const take = (piece: Uint8Array): boolean => parser.write(piece) && !counter.isRowTooWide && !parser.unclosedQuote;
  if (yield* eachCsvPiece(subject, declarationLength, take)) parser.end();
  else if (counter.isRowTooWide) counter.endRow(parser.rowLine + skippedLines, 1, Number.POSITIVE_INFINITY);

  const { decode, cells } = rows.settleHeader();
  const { width, ...shape } = counter.shape(decode);
  const reading = readingOf({ ...shape, delimiter }, width, wants.columns);
  const { wideRow } = rows;
  const quoteLine = parser.unclosedQuote && parser.unclosedQuote + skippedLines;
  let fault: TableFault | undefined;
  if (quoteLine && !(wideRow && wideRow.line < quoteLine)) fault = { kind: 'quote', line: quoteLine };
  else if (wideRow) fault = { kind: 'row', line: wideRow.line, found: wideRow.values, limit: cells };
  return fault ? { ...reading, fault } : reading;
}
