// ISO 32000-1, section 7.5
import { findText } from '../io/bytes.js';
import type { Maker } from './maker.js';
import { bytesOf, join, repeated } from './write.js';

/** The catalogue, the page tree, the font and the padding come before the pages. */
const FIRST_PAGE = 5;
/** Numbers that grow with the padding are written at a fixed width. */
const NUMBER_WIDTH = 10;

const stream = (data: Uint8Array): Uint8Array =>
  join(`<< /Length ${String(data.length).padEnd(NUMBER_WIDTH)} >>\nstream\n`, data, '\nendstream');

/** Each page is two objects: itself, and what is drawn on it. */
function pageObjects(index: number): (string | Uint8Array)[] {
  const contents = FIRST_PAGE + 2 * index + 1;
  return [
    `<< /Type /Page /Parent 2 0 R /Contents ${contents} 0 R >>`,
    stream(join(`BT /F1 24 Tf 72 750 Td (Page ${index + 1}) Tj ET`)),
  ];
}

export const pdfMaker: Maker = {
  limits: { pages: 100_000 },
  showsCut: true,
  make({ pages = 1 }, padding) {
    const indexes = Array.from({ length: pages }, (_unused, index) => index);
    const kids = indexes.map((index) => `${FIRST_PAGE + 2 * index} 0 R`).join('\n');
    const objects = [
      '<< /Type /Catalog /Pages 2 0 R >>',
      `<< /Type /Pages /Count ${pages} /MediaBox [0 0 595 842] /Resources << /Font << /F1 3 0 R >> >> /Kids [${kids}] >>`,
      '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
      stream(repeated(' ', padding)),
      ...indexes.flatMap(pageObjects),
    ].map((body, index) => join(`${index + 1} 0 obj\n`, body, '\nendobj\n'));
    // The bytes above 127 tell programs that it is not text.
    const header = join('%PDF-1.4\n%', [0xe2, 0xe3, 0xcf, 0xd3], '\n');
    let offset = header.length;
    let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
    for (const { length } of objects) {
      table += `${String(offset).padStart(NUMBER_WIDTH, '0')} 00000 n \n`;
      offset += length;
    }
    const slack = ' '.repeat(NUMBER_WIDTH - String(offset).length);
    const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${slack}>>\nstartxref\n${offset}\n%%EOF\n`;
    return bytesOf([header, ...objects, table, trailer]);
  },
  corrupt(file) {
    // Viewers rebuild a damaged table from the objects, so those go too.
    file.fill(0, findText(file, '1 0 obj'), findText(file, 'startxref'));
  },
};
