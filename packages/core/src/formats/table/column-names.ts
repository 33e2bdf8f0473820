import { COST, spend } from '../../io/budget.js';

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

/** The wanted names that a header lacks. */
export function missingColumns(header: readonly string[], wanted: readonly string[]): string[] {
  if (wanted.length === 0) return [];
  const found = new Set(header.map(columnKey));
  return wanted.filter((name) => !found.has(columnKey(name)));
}

/** The names in a header that were not asked for. A wanted name that comes again is one of them. */
export function otherColumns(header: readonly string[], wanted: readonly string[]): string[] {
  const unseen = new Set(wanted.map(columnKey));
  return header.filter((name) => name !== '' && !unseen.delete(columnKey(name)));
}
