import { COST, isPauseDue, spend } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;
/** A longer name matches only as it is written, since NFKC can make a text eighteen times as long. */
const LONGEST_FOLDED = 1024;

/** One spelling for a column's name, whatever its case, its spaces or its Unicode form. */
function columnKey(name: string): string {
  spend(COST.record + COST.scannedByte * name.length);
  if (name.length > LONGEST_FOLDED) return name.trim();
  const normal = name.normalize('NFKC');
  spend(4 * COST.scannedByte * normal.length);
  const plain = normal.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  // By way of upper case, so that ß is ss, and the Turkish forms of i are one letter.
  return plain.toLowerCase().toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').normalize('NFC');
}

/** The wanted names that a header lacks. `nameOf` gives the name in one of its cells. */
export function* missingColumns<Cell>(
  header: readonly Cell[],
  wanted: readonly string[],
  nameOf: (cell: Cell) => string,
): Parser<string[]> {
  if (wanted.length === 0) return [];
  const keys = wanted.map(columnKey);
  const unseen = new Set(keys);
  for (const cell of header) {
    unseen.delete(columnKey(nameOf(cell)));
    if (isPauseDue()) yield PAUSE;
  }
  return wanted.filter((_name, index) => unseen.has(keys[index]));
}

/** The names in a header that were not asked for. A wanted name that comes again is one of them. */
export function* otherColumns(header: readonly string[], wanted: readonly string[]): Parser<string[]> {
  const unseen = new Set(wanted.map(columnKey));
  const others: string[] = [];
  for (const name of header) {
    if (name !== '' && !unseen.delete(columnKey(name))) others.push(name);
    if (isPauseDue()) yield PAUSE;
  }
  return others;
}
