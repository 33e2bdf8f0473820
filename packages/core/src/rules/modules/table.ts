import { amount, assertKnownKeys, oneOf, shown } from '../../errors/options.js';
import type { TableWants } from '../../formats/inspector.js';
import { assertOrdered, POLICIES, type Policy, type Rule } from '../rule.js';

/** The shape of a CSV or TSV file, or of a workbook. Other kinds of file are not judged. */
export interface TableRules {
  /** The names that the header must have, in any order. Case and surrounding spaces do not count. */
  readonly columns?: readonly string[];
  /** Columns that `columns` does not name. Default `'accept'`. */
  readonly otherColumns?: Policy;
  /** Rows below the header that hold a value. In a workbook, those of the first visible sheet. */
  readonly minRows?: number;
  /** In a workbook, it holds for every sheet. */
  readonly maxRows?: number;
  /** In a workbook, it holds for every sheet. */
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
};

function limitsOf(given: TableRules): TableLimits {
  assertKnownKeys(given, KEYS, 'table rule');
  const { columns = [] } = given;
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
    throw new TypeError(`table.columns is a list of names, not ${shown(columns)}.`);
  }
  const limits: TableLimits = {
    columns,
    otherColumns: oneOf(given.otherColumns, POLICIES, 'accept', 'table.otherColumns'),
    minRows: amount(given.minRows, 0, 'table.minRows'),
    maxRows: amount(given.maxRows, Number.POSITIVE_INFINITY, 'table.maxRows'),
    maxColumns: amount(given.maxColumns, Number.POSITIVE_INFINITY, 'table.maxColumns'),
    maxSheets: amount(given.maxSheets, Number.POSITIVE_INFINITY, 'table.maxSheets'),
  };
  assertOrdered(limits.minRows, limits.maxRows, 'A table', 'table');
  return limits;
}
