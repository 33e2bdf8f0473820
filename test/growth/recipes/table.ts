import { zip } from '../../fixtures/archives.js';
import { bytes, le16, zeros } from '../../fixtures/bytes.js';
import { record } from '../../fixtures/legacy-office.js';
import { numberRecord, odsEntries, xls, xlsxEntries } from '../../fixtures/tables.js';
import { fill, repeat } from '../repeat.js';

const stored = (entries) => zip(entries.map(([name, content]) => [name, content, { method: 0 }]));
const text = (size, unit) => fill(size, unit).toString('latin1');
const sheetOf = (unit, strings) => (size) => stored(xlsxEntries([{ xml: text(size, unit) }], strings));
const contentOf = (unit) => (size) => stored(odsEntries([{ xml: text(size, unit) }]));
const many = (count, item) => Array.from({ length: Math.floor(count) }, () => item);

const recipes = {
  'rows.csv': repeat('a,b\n', '1,2\n'),
  'empty rows.csv': repeat('a,b\n', '\n'),
  'one row.csv': repeat('', 'a,'),
  'wide names.csv': repeat('', `${'\xef\xb7\xba'.repeat(10_000)},`),
  'one cell.csv': repeat('a,b\n"', '""\n'),
  'signs.csv': repeat('a,b\n', '+1,-\n'),
  'wide spaces.csv': repeat('a,b\n', '\xc2\xa0,\xa1\n'),
  'long numbers.csv': repeat('a,b\n', `-${'1,'.repeat(15_000)}a|\n`),
  'rows.xlsx': sheetOf('<row><c><v>1</v></c></row>'),
  'one row.xlsx': sheetOf('<c><v>1</v></c>'),
  'blank references.xlsx': sheetOf('<c><v>&#32;</v></c>'),
  'depth.xlsx': sheetOf('<a>'),
  'comments.xlsx': sheetOf(`<!--${'-'.repeat(900_000)} -->`),
  'strings.xlsx': (size) => {
    const xml = `<c t="s"><v>${Math.floor(size / 5) - 1}</v></c>`;
    return stored(xlsxEntries([{ xml }], text(size, '<si/>')));
  },
  'wide names.xlsx': sheetOf('<c t="s"><v>0</v></c>', `<si><t>${'\ufdfa'.repeat(1000)}</t></si>`),
  'sheets.xlsx': (size) => stored(xlsxEntries(many(size / 1000, { xml: '<c><v>1</v></c><c r="XFD1"><v>1</v></c>' }))),
  'repeats.ods': contentOf('<table-row number-rows-repeated="999999"><table-cell value="1"/></table-row>'),
  'sheets.ods': contentOf('</table><table>'),
  'falling rows.xls': (size) => xls([{ records: fill(size, (index) => numberRecord(~index & 0xffff, 0, 1)) }]),
  'one row.xls': (size) => xls([{ records: fill(size, record(0xbd, zeros(8000), le16(0))) }]),
  'strings.xls': (size) =>
    xls([{ rows: [['a']] }], bytes(record(0xfc, zeros(8)), fill(size, record(0x3c, zeros(8001))))),
};

const also = (filevet, content) =>
  filevet.validate(content, { table: { columns: ['größe'] }, activeContent: ['formula'] }, { name: 'a.csv' });

export default Object.fromEntries(Object.entries(recipes).map(([name, make]) => [name, { make, also }]));
