import type { TableFacts, TableReading } from '../facts.js';
import { missingColumns, otherColumns } from './column-names.js';

/** Names are compared here, under the budget, since a file decides how many there are and how long. */
export function readingOf(table: TableFacts, width: number, wanted: readonly string[]): TableReading {
  if (wanted.length === 0) return { table, width };
  const { columns } = table;
  return { table, width, missingColumns: missingColumns(columns, wanted), otherColumns: otherColumns(columns, wanted) };
}
