import type { Subject } from '../../io/subject.js';
import { Csv, Tsv } from '../catalogue/index.js';

const WORKBOOK_EXTENSIONS = ['xls', 'xlsx', 'xlsm', 'xlsb', 'ods'];

/** An importer or a spreadsheet splits a text of this name into cells, whatever else it looks like. */
export const isNamedAsCsv = ({ extension }: Subject): boolean =>
  Csv.extensions.includes(extension) || Tsv.extensions.includes(extension);

/** Many applications export text under such a name, since Excel opens it. */
export const isNamedAsWorkbook = ({ extension }: Subject): boolean => WORKBOOK_EXTENSIONS.includes(extension);
