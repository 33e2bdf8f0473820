// Tells a table from prose, where neither the type nor the name of a text does. A malformed table has to count as one.
import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { missingColumns } from '../table/column-names.js';
import { decodeName } from '../table/encoding.js';
import { OPENING_ROWS } from '../table/sheet-counter.js';
import { DECLARATION, DELIMITERS } from './dialect.js';

/** A cell of more words, after a delimiter and a space, is taken for a clause. */
const MOST_WORDS = 3;

/** The lines at the top of a text that are not blank. */
export function openingLines(opening: Uint8Array): string[] {
  spend(DELIMITERS.length * COST.scannedByte * opening.length);
  return latin1(opening, 0, opening.length)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '')
    .slice(0, OPENING_ROWS);
}

/** Whether one of the lines names all the wanted columns. */
export function* hasHeader(lines: readonly string[], wanted: readonly string[]): Parser<boolean> {
  if (wanted.length === 0) return false;
  // A bar at the start of a line draws a table within a document.
  for (const line of lines.filter((one) => !one.startsWith('|'))) {
    for (const delimiter of DELIMITERS) {
      const names = line.replaceAll('"', '').split(delimiter);
      if (names.length >= wanted.length && (yield* missingColumns(names, wanted, decodeName)).length === 0) return true;
    }
  }
  return false;
}

/** Whether the lines are rows of values, however many each has, or a list of single words. */
export function looksDelimited(lines: readonly string[]): boolean {
  if (lines.length === 0) return false;
  if (DECLARATION.test(lines[0])) return true;
  if (lines.length > 1 && lines.every((line) => !/[ \t]/.test(line.trim()) && !endsSentence(line))) return true;
  const bare = lines.map(withoutOwnMarks);
  return DELIMITERS.some((delimiter) => {
    // A header with no space after its delimiters is enough, whatever became of the rows.
    if (isJoined(bare[0], delimiter) && isTerse(bare[0], delimiter)) return true;
    const rows = bare.filter((line) => isJoined(line, delimiter) || isTerse(line, delimiter)).length;
    return rows > 1 && rows * 2 > lines.length;
  });
}

/** The stricter test for a text that is named as source code, which is full of delimiters and lone words. */
export function looksDelimitedInPlaceOfCode(lines: readonly string[]): boolean {
  if (lines.length < 2 || /[(){}[\]=<>:*/#@'$]|[,;]\s*$/.test(lines[0])) return false;
  return DELIMITERS.some((delimiter) => {
    const rows = lines.filter((line) => isJoined(line.trim(), delimiter));
    return rows[0] === lines[0] && rows.length * 2 > lines.length;
  });
}

/** Drops what holds a delimiter without being parted by it: quoted text, indentation, "1,000" and "12:00:00,123". */
function withoutOwnMarks(line: string): string {
  const bare = line.replace(/"[^"]*"/g, 'x').trim();
  return bare.replace(/(^| |:\d\d)(\d{0,3}),\d{3}(?:,\d{3}){0,4}(?=[ \]]|\.$)/g, '$1$2');
}

/** With the full stops of Chinese and Japanese, as UTF-8. */
const endsSentence = (line: string): boolean => /(?:[.!?:]|\xe3\x80\x82)$/.test(line.trimEnd());

/** Whether a delimiter has a value straight after it, which no mark in a sentence has. */
function isJoined(line: string, delimiter: string): boolean {
  if (line.startsWith('|')) return false;
  return line
    .split(delimiter)
    .slice(1)
    .some((cell) => cell !== '' && !cell.startsWith(' '));
}

function isTerse(line: string, delimiter: string): boolean {
  if (line.startsWith('|') || endsSentence(line)) return false;
  const cells = line
    .split(delimiter)
    .map((cell) => cell.trim())
    .filter(Boolean);
  return cells.length > 1 && cells.every((cell) => cell.split(' ').length <= MOST_WORDS);
}
