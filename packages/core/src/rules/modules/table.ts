import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, oneOf, shown } from '../../errors/options.js';
import type { TableFacts, TableFault, TableReading } from '../../formats/facts.js';
import type { TableWants } from '../../formats/inspector.js';
import type { Report } from '../../inspect/gather.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import { assertOrdered, POLICIES, type Policy, type Rule } from '../rule.js';
import { because } from './integrity.js';

/** Rules for the columns and rows of a CSV file, a TSV file or a workbook. They do not apply to other files. */
export interface TableRules {
  /** The required column names, in any order. Case and surrounding spaces are ignored. */
  readonly columns?: readonly string[];
  /** What to do about columns that are not in `columns`. Default `'accept'`. */
  readonly otherColumns?: Policy;
  /** The minimum number of non-empty rows below the header. In a workbook, it applies to the first visible sheet. */
  readonly minRows?: number;
  /** The maximum number of rows. In a workbook, it applies to every sheet. */
  readonly maxRows?: number;
  /** The maximum number of columns. In a workbook, it applies to every sheet. */
  readonly maxColumns?: number;
  readonly maxSheets?: number;
}

const KEYS: readonly (keyof TableRules)[] = [
  'columns',
  'otherColumns',
  'minRows',
  'maxRows',
  'maxColumns',
  'maxSheets',
];

export interface TableLimits extends TableWants {
  readonly otherColumns: Policy;
  readonly minRows: number;
}

export const tableRule: Rule<'table', TableRules, TableLimits | undefined> = {
  key: 'table',
  merge: 'by-key',
  compile: (given) => (given === undefined ? undefined : limitsOf(given)),
  wants: (table) => ({ table }),
  judge(report, limits, name) {
    const reading = report.tableReading ?? assumedReading(report, limits, name);
    if (!reading) return undefined;
    const { table, fault } = reading;
    // Reading stops at a fault or a maximum, so the rows that are left may be any number.
    const malformed = fault && faultIssue(fault, report, name);
    if (!table || fault?.kind === 'quote') return malformed;
    const excess = judgeMaxima(table, reading.width ?? 0, limits, name);
    if (excess && (excess.variant !== 'maxRows' || table.columns.length === 0)) return excess;
    // A row is too wide only by the header, and that may be a wrong one.
    const columns = judgeColumns(reading, limits, name);
    const isCutShort = excess !== undefined || fault !== undefined;
    const size = isCutShort || table.rows >= limits.minRows ? excess : tooFewRows(table, limits, name);
    return [columns ?? malformed, size].filter((found) => found !== undefined);
  },
};

const ENCRYPTED_OFFICE = 'application/x-ooxml-encrypted';
const UNREAD_WORKBOOKS = ['xlsb', 'numbers'];
const TABLE_NAME = /\.(?:csv|tsv|xl[st][xmb]?|f?ods)$/i;
const OTHER_DOCUMENT_NAME = /\.(?:do[ct]|p[op]t|pps)[xm]?$/i;
/** How many of a file's own names an issue repeats. */
const MOST_SHOWN = 40;

/** For a file that no reader took. It may still be a table, or be taken for one, and then it must not pass unread. */
function assumedReading(
  { type, container, size }: Report,
  limits: TableLimits,
  name: string,
): TableReading | undefined {
  if (size === 0) return { table: { columns: [], rows: 0, headerRow: 1 }, missingColumns: limits.columns };
  if ((container ?? type).mime === ENCRYPTED_OFFICE) {
    return OTHER_DOCUMENT_NAME.test(name) ? undefined : { fault: { kind: 'encrypted' } };
  }
  const isTable = UNREAD_WORKBOOKS.includes(type.ext) || TABLE_NAME.test(name);
  return isTable ? { fault: { kind: 'unsupported' } } : undefined;
}

function faultIssue(fault: TableFault, { type }: Report, name: string): Issue {
  if (fault.kind === 'damaged') return refusal('TABLE_MALFORMED.damaged', { name }, because(fault.reason));
  const { kind, ...details } = fault;
  if (kind !== 'unsupported') return refusal(`TABLE_MALFORMED.${kind}`, { name, ...details });
  return refusal('TABLE_MALFORMED.unsupported', { name, detected: type.mime }, { type: aType(type) });
}

function judgeMaxima(table: TableFacts, width: number, limits: TableLimits, name: string): Issue | undefined {
  const { sheets = [] } = table;
  const { maxRows, maxColumns, maxSheets } = limits;
  if (sheets.length > maxSheets) return refusal('TABLE_SIZE.maxSheets', { name, limit: maxSheets });
  if (width > maxColumns) return refusal('TABLE_SIZE.maxColumns', { name, limit: maxColumns });
  const isLong = table.rows > maxRows || sheets.some(({ rows }) => rows > maxRows);
  return isLong ? refusal('TABLE_SIZE.maxRows', { name, limit: maxRows }) : undefined;
}

const tooFewRows = ({ rows }: TableFacts, { minRows }: TableLimits, name: string): Issue =>
  refusal('TABLE_SIZE.minRows', { name, found: rows, limit: minRows });

function judgeColumns(reading: TableReading, limits: TableLimits, name: string): Issue | undefined {
  const { table, missingColumns = [], otherColumns = [] } = reading;
  if (missingColumns.length > 0) {
    const found = shownNames(table?.columns.filter(Boolean) ?? []).join(', ');
    const content = found ? `has: ${found}` : 'is empty';
    return refusal('TABLE_COLUMNS.missing', { name, columns: missingColumns, found: found || '–' }, { content });
  }
  if (limits.otherColumns === 'accept' || otherColumns.length === 0) return undefined;
  return refusal('TABLE_COLUMNS.other', { name, columns: shownNames(otherColumns) });
}

function shownNames(names: readonly string[]): string[] {
  const first = names.slice(0, MOST_SHOWN).map((name) => printable(name.replace(/[\r\n\t]+/g, ' ')));
  return names.length > MOST_SHOWN ? [...first, '…'] : first;
}

function limitsOf(given: TableRules): TableLimits {
  assertKnownKeys(given, KEYS, 'table rule');
  const { columns = [] } = given;
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string' || name.trim() === '')) {
    throw new TypeError(`table.columns is a list of names, not ${shown(columns)}.`);
  }
  const limits: TableLimits = {
    columns: [...columns],
    otherColumns: oneOf(given.otherColumns, POLICIES, 'accept', 'table.otherColumns'),
    minRows: amount(given.minRows, 0, 'table.minRows'),
    maxRows: amount(given.maxRows, Number.POSITIVE_INFINITY, 'table.maxRows'),
    maxColumns: amount(given.maxColumns, Number.POSITIVE_INFINITY, 'table.maxColumns'),
    maxSheets: amount(given.maxSheets, Number.POSITIVE_INFINITY, 'table.maxSheets'),
  };
  assertOrdered(limits.minRows, limits.maxRows, 'A table', 'table');
  assertOrdered(columns.length, limits.maxColumns, 'A table', 'table');
  if (limits.otherColumns === 'refuse' && columns.length === 0) {
    throw new TypeError('table.otherColumns refuses the columns that table.columns does not name, so give that too.');
  }
  return limits;
}
