// The table reader for each kind of workbook.
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { readCfbRoot } from '../cfb/reader.js';
import { CompoundContents } from '../cfb/streams.js';
import type { TableReading } from '../facts.js';
import type { TableReader, TableWants } from '../inspector.js';
import { listParts, type Parts } from '../office/parts.js';
import { readingOf } from '../table/reading.js';
import { readOds } from './ods.js';
import { UnreadableWorkbook, unreadable } from './unreadable.js';
import type { NamedSheet } from './workbook.js';
import { readXls } from './xls.js';
import { readXlsx } from './xlsx.js';

export const readXlsxTable: TableReader = (subject, wants) => asReading(inPackage(subject, wants, readXlsx), wants);

export const readOdsTable: TableReader = (subject, wants) => asReading(inPackage(subject, wants, readOds), wants);

export const readXlsTable: TableReader = (subject, wants) => asReading(inCompoundFile(subject, wants), wants);

export const readBareXlsTable: TableReader = (_subject, wants) => asReading(readXls(wants), wants);

function* inPackage(
  subject: Subject,
  wants: TableWants,
  read: (parts: Parts, wants: TableWants) => Parser<NamedSheet[]>,
): Parser<NamedSheet[]> {
  return yield* read((yield* listParts(subject)) ?? unreadable('its list of parts is invalid'), wants);
}

function* inCompoundFile(subject: Subject, wants: TableWants): Parser<NamedSheet[]> {
  const { file, root } = yield* subject.shared(readCfbRoot);
  const contents = yield* CompoundContents.list(subject, file, root ?? unreadable('its directory is missing'));
  const called = (wanted: string) => contents.storages[0].entries.filter(({ name }) => name === wanted);
  // A file that was saved for two versions of Excel has both.
  const [stream = called('book').at(0), twin] = called('workbook');
  if (twin) unreadable('it has two parts of one name');
  return yield* contents.parse(stream ?? unreadable('its sheets are missing'), readXls(wants));
}

function* asReading(reader: Parser<NamedSheet[]>, wants: TableWants): Parser<TableReading> {
  try {
    const all = yield* reader;
    const { columns = [], rows = 0, headerRow = 1 } = all.find(({ isHidden }) => !isHidden) ?? {};
    const sheets = all.map((sheet) => ({ name: sheet.name, columns: sheet.columns, rows: sheet.rows }));
    const width = all.reduce((most, sheet) => Math.max(most, sheet.width), 0);
    return yield* readingOf({ columns, rows, headerRow, sheets }, width, wants.columns);
  } catch (error) {
    if (error instanceof UnreadableWorkbook) return { fault: error.fault };
    throw error;
  }
}
