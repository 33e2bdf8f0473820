// ECMA-376: the fewest parts that Word and Excel open.
import type { Maker } from './maker.js';
import { zipMaker } from './zip.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Takes each part's type without the prefix and suffix that they all have. */
function contentTypes(parts: Readonly<Record<string, string>>): string {
  const overrides = Object.entries(parts).map(
    ([name, type]) =>
      `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`,
  );
  return `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="txt" ContentType="text/plain"/>
${overrides.join('')}</Types>`;
}

function relationship(type: string, target: string): string {
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
<Relationship Id="rId1" Type="${RELATIONSHIPS}/${type}" Target="${target}"/></Relationships>`;
}

function paragraph(_unused: unknown, index: number): string {
  const properties = index === 0 ? '' : '<w:pPr><w:pageBreakBefore/></w:pPr>';
  return `<w:p>${properties}<w:r><w:t>Page ${index + 1}</w:t></w:r></w:p>`;
}

export const docxMaker: Maker = /* @__PURE__ */ zipMaker({ pages: 100_000 }, ({ pages = 1 }) => ({
  '[Content_Types].xml': contentTypes({ 'word/document.xml': 'wordprocessingml.document.main' }),
  '_rels/.rels': relationship('officeDocument', 'word/document.xml'),
  'word/document.xml': `${DECLARATION}<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">
<w:body>${Array.from({ length: pages }, paragraph).join('')}</w:body></w:document>`,
}));

const textCell = (place: string, text: string): string => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;

export const xlsxMaker: Maker = /* @__PURE__ */ zipMaker({}, () => ({
  '[Content_Types].xml': contentTypes({
    'xl/workbook.xml': 'spreadsheetml.sheet.main',
    'xl/worksheets/sheet1.xml': 'spreadsheetml.worksheet',
  }),
  '_rels/.rels': relationship('officeDocument', 'xl/workbook.xml'),
  'xl/workbook.xml': `${DECLARATION}<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONSHIPS}">
<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationship('worksheet', 'worksheets/sheet1.xml'),
  'xl/worksheets/sheet1.xml': `${DECLARATION}<worksheet xmlns="${SCHEMAS}/spreadsheetml/2006/main"><sheetData>
<row r="1">${textCell('A1', 'item')}${textCell('B1', 'count')}</row>
<row r="2">${textCell('A2', 'apple')}<c r="B2"><v>3</v></c></row></sheetData></worksheet>`,
}));
