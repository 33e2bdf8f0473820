import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { Csv, Text, Tsv } from '../catalogue/index.js';
import type { Finding } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { Wants } from '../inspector.js';
import { eachCsvPiece, readDialect } from './dialect.js';
import { isFormula, mayBeginFormula } from './formula.js';
import { isNamedAsCsv, isNamedAsWorkbook } from './names.js';
import { type CsvHandler, CsvParser } from './parser.js';

/** A spreadsheet takes one of these by the reader's language or the file's name, and not by what the file holds. */
const SPREADSHEET_DELIMITERS = [',', ';', '\t'];

/** Finds a cell that a spreadsheet would run, by the file's own delimiter or by another that it may choose. */
export function* scanForFormulas(subject: Subject, wants: Wants, type: FileType): Parser<readonly Finding[]> {
  const isPlain = type.id === Text.id;
  const isTable = type.is(Csv) || type.is(Tsv) || isNamedAsCsv(subject) || (isPlain && isNamedAsWorkbook(subject));
  if (!wants.activeKinds.includes('formula') || !(isTable || (isPlain && subject.extension === ''))) return [];

  const { delimiter } = yield* readDialect(subject, []);
  // Another delimiter cuts honest text anywhere, such as before the dash of a list, so there a sign is not enough.
  const searches = [...new Set([delimiter, ...SPREADSHEET_DELIMITERS])].map(
    (one) => new FormulaSearch(one, one !== delimiter || !isTable),
  );
  const take = (piece: Uint8Array): boolean => searches.every(({ parser }) => parser.write(piece));
  if (yield* eachCsvPiece(subject, 0, take)) for (const { parser } of searches) parser.end();
  const line = searches.find((search) => search.line !== undefined)?.line;
  return line === undefined ? [] : [{ kind: 'formula', detail: `a cell in line ${line}` }];
}

class FormulaSearch implements CsvHandler {
  readonly parser: CsvParser;
  /** Where the first row with a formula begins. */
  line: number | undefined = undefined;

  constructor(
    delimiter: string,
    private readonly needsCall: boolean,
  ) {
    // To a spreadsheet a quote after a space is text, and hides no delimiter.
    this.parser = new CsvParser(delimiter.charCodeAt(0), this, false);
  }

  wantsText(first: number): boolean {
    return mayBeginFormula(first);
  }

  cell(_column: number, text: string): void {
    if (text !== '' && isFormula(text, this.needsCall)) this.line ??= this.parser.rowLine;
  }

  row(): boolean {
    return this.line === undefined;
  }
}
