import type { Parser } from '../../io/parser.js';
import type { TableFacts, TableReading } from '../facts.js';
import { missingColumns, otherColumns } from './column-names.js';

/** Names are compared here, under the budget, since a file decides how many there are and how long. */
export function* readingOf(table: TableFacts, width: number, wanted: readonly string[]): Parser<TableReading> {
  if (wanted.length === 0) return { table, width };
  const { columns } = table;
  return {
    table,
    width,
    missingColumns: yield* missingColumns(columns, wanted, String),
    otherColumns: yield* otherColumns(columns, wanted),
  };
}
