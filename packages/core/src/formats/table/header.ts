// Tells the header of a table from the titles above it.

/** A lone wide row that comes later than this is a stray, even after an empty one. */
const MOST_TITLES = 4;

/** Where a row has values. */
export interface RowExtent {
  /** From 1, with empty rows counted. */
  readonly number: number;
  /** The column after its last value. */
  readonly end: number;
  /** How many of its cells hold a value. */
  readonly filled: number;
  /** How many cells it has in a text file, with the empty ones. In a workbook it is 0. */
  readonly cellCount: number;
}

function isWider(row: RowExtent, than: RowExtent): boolean {
  // A header may leave its last column without a name.
  if (row.end > than.end) return row.filled > than.filled || than.filled < 3;
  // A title that ends in a date or a page number may reach as far as the table.
  return row.filled >= than.filled * 2 && row.filled > than.filled + 1;
}

/** The index of the first row that is as wide as the table. A stray wide row does not make the table wide. */
export function headerByWidth(rows: readonly RowExtent[], candidates: number): number {
  let header = 0;
  for (let index = 1; index < Math.min(rows.length, candidates); index++) {
    if (isWider(rows[index], rows[header]) && beginsTable(rows, index, header)) header = index;
  }
  return header;
}

/** Whether the rows from `index` on are the table, and the narrower row at `narrow` is only a title. */
function beginsTable(rows: readonly RowExtent[], index: number, narrow: number): boolean {
  const [row, title] = [rows[index], rows[narrow]];
  const rest = rows.slice(index);
  // Below a line with no delimiter, the rows of a text show their width even where their last cells are empty.
  const isAlike = (one: RowExtent): boolean => title.cellCount === 1 && one.cellCount === row.cellCount;
  const wider = rest.filter((one) => isWider(one, title) || isAlike(one)).length;
  const isMostlyWider = wider * 2 > rest.length;
  const standsApart = row.number > rows[index - 1].number + 1;
  const isNext = index === narrow + 1;
  if (title.filled > 1) return isMostlyWider && wider > 1 && (standsApart || isNext || wider > index);
  if (row.filled < 2) return false;
  return (isMostlyWider && wider > 1) || (index < MOST_TITLES && (standsApart || (isNext && isMostlyWider)));
}
