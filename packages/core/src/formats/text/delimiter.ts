import type { TextSample } from './sample.js';

const ROWS_LOOKED_AT = 200;

/** The delimiter of a table, from its content alone: the one that splits most rows into the same number of cells. */
export function delimiterOf({ text, isCut }: TextSample): string | undefined {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text);
  if (declared) return declared[1];
  let best: { delimiter: string; score: number } | undefined;
  // Decimal commas make a semicolon table look like a comma table too, so a comma has to score higher to win.
  for (const delimiter of ['\t', ';', ',', '|']) {
    const score = text.includes(delimiter) ? tableScore(splitRows(text, delimiter, isCut), delimiter) : 0;
    if (score > (best?.score ?? 0)) best = { delimiter, score };
  }
  return best?.delimiter;
}

interface Row {
  cells: number;
  /** Delimiters with a space after them, as in a sentence. */
  spaced: number;
  text: string;
}

function splitRows(text: string, delimiter: string, isCut: boolean): Row[] {
  const rows: Row[] = [];
  let row: Row = { cells: 1, spaced: 0, text: '' };
  let rowStart = 0;
  let cellStart = 0;
  const endRow = (end: number): void => {
    row.text = text.slice(rowStart, end);
    if (row.text.trim()) rows.push(row);
    row = { cells: 1, spaced: 0, text: '' };
    rowStart = end + 1;
    cellStart = rowStart;
  };
  for (let at = 0; at < text.length && rows.length < ROWS_LOOKED_AT; at++) {
    const character = text[at];
    if (character === '"' && at - cellStart < 2 && text.slice(cellStart, at).trim() === '') at = closingQuote(text, at);
    else if (character === '\n' || character === '\r') endRow(at);
    else if (character === delimiter) {
      row.cells++;
      if (text[at + 1] === ' ') row.spaced++;
      cellStart = at + 1;
    }
  }
  if (!isCut && rows.length < ROWS_LOOKED_AT) endRow(text.length);
  return rows;
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at === -1 ? text.length : at;
}

function tableScore(rows: Row[], delimiter: string): number {
  const tally = new Map<number, number>();
  for (const { cells } of rows) if (cells > 1) tally.set(cells, (tally.get(cells) ?? 0) + 1);
  const [columns = 0, count = 0] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  // Titles and comments may stand above the header.
  const first = rows.findIndex(({ cells }) => cells === columns);
  const titles = rows.slice(0, first).filter(({ text }) => !text.startsWith('#')).length;
  if (count < 2 || titles > Math.min(count, 8) || count < (rows.length - first) * 0.75) return 0;

  const table = rows.filter(({ cells }) => cells === columns);
  const most = (holds: (row: Row) => boolean): boolean => table.filter(holds).length * 2 > count;
  const isProse = most(({ spaced, cells }) => spaced === cells - 1) && (count < 3 || most(readsAsSentence));
  // Statements end in a semicolon, indented lines begin with a tab, and drawn tables have a bar at each end.
  const isEdge = ({ text }: Row): boolean =>
    (text.startsWith(delimiter) ? 1 : 0) + (text.trimEnd().endsWith(delimiter) ? 1 : 0) >=
    (delimiter === '|' ? 1 : columns - 1);
  const isCode = most(isEdge) || most(({ text }) => /[{(]\s*$|\)[;,]\s*$/.test(text.slice(-20)));
  return isProse || isCode ? 0 : count + 1 - titles / 10;
}

function readsAsSentence({ text, cells }: Row): boolean {
  return /[.!?]$/.test(text) || text.split(' ').length > cells * 3;
}
