import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { inZip, OFFICE_TYPE } from '../zip/package.js';
import { Zip } from './archive.js';

function mainPart(...types: string[]): (subject: Subject) => Parser<boolean> {
  return inZip(({ mainType }) => types.includes(mainType));
}

/** ECMA-376: a Word document. */
export const Docx: FileType = format({
  name: 'Word document',
  mime: `${OFFICE_TYPE}wordprocessingml.document`,
  extensions: ['docx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}wordprocessingml.document.main+xml`),
});

/** ECMA-376: a Word template. */
export const Dotx: FileType = format({
  name: 'Word template',
  mime: `${OFFICE_TYPE}wordprocessingml.template`,
  extensions: ['dotx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}wordprocessingml.template.main+xml`),
});

/** Office Open XML: a macro-enabled Word document. */
export const Docm: FileType = format({
  name: 'macro-enabled Word document',
  mime: 'application/vnd.ms-word.document.macroenabled.12',
  extensions: ['docm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-word.document.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled Word template. */
export const Dotm: FileType = format({
  name: 'macro-enabled Word template',
  mime: 'application/vnd.ms-word.template.macroenabled.12',
  extensions: ['dotm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-word.template.macroenabledtemplate.main+xml'),
});

/** ECMA-376: an Excel workbook. */
export const Xlsx: FileType = format({
  name: 'Excel workbook',
  mime: `${OFFICE_TYPE}spreadsheetml.sheet`,
  extensions: ['xlsx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}spreadsheetml.sheet.main+xml`),
});

/** ECMA-376: an Excel template. */
export const Xltx: FileType = format({
  name: 'Excel template',
  mime: `${OFFICE_TYPE}spreadsheetml.template`,
  extensions: ['xltx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}spreadsheetml.template.main+xml`),
});

/** Office Open XML: a macro-enabled Excel workbook. */
export const Xlsm: FileType = format({
  name: 'macro-enabled Excel workbook',
  mime: 'application/vnd.ms-excel.sheet.macroenabled.12',
  extensions: ['xlsm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-excel.sheet.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled Excel template. */
export const Xltm: FileType = format({
  name: 'macro-enabled Excel template',
  mime: 'application/vnd.ms-excel.template.macroenabled.12',
  extensions: ['xltm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-excel.template.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled Excel add-in. */
export const Xlam: FileType = format({
  name: 'macro-enabled Excel add-in',
  mime: 'application/vnd.ms-excel.addin.macroenabled.12',
  extensions: ['xlam'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-excel.addin.macroenabled.main+xml'),
});

/** [MS-XLSB]: an Excel workbook with binary parts, which may hold macros. */
export const Xlsb: FileType = format({
  name: 'binary Excel workbook',
  mime: 'application/vnd.ms-excel.sheet.binary.macroenabled.12',
  extensions: ['xlsb'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-excel.sheet.binary.macroenabled.main'),
});

/** ECMA-376: a PowerPoint presentation. */
export const Pptx: FileType = format({
  name: 'PowerPoint presentation',
  mime: `${OFFICE_TYPE}presentationml.presentation`,
  extensions: ['pptx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}presentationml.presentation.main+xml`),
});

/** ECMA-376: a PowerPoint template. */
export const Potx: FileType = format({
  name: 'PowerPoint template',
  mime: `${OFFICE_TYPE}presentationml.template`,
  extensions: ['potx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}presentationml.template.main+xml`),
});

/** ECMA-376: a PowerPoint show. */
export const Ppsx: FileType = format({
  name: 'PowerPoint show',
  mime: `${OFFICE_TYPE}presentationml.slideshow`,
  extensions: ['ppsx'],
  category: 'document',
  parent: Zip,
  probe: mainPart(`${OFFICE_TYPE}presentationml.slideshow.main+xml`),
});

/** Office Open XML: a macro-enabled PowerPoint presentation. */
export const Pptm: FileType = format({
  name: 'macro-enabled PowerPoint presentation',
  mime: 'application/vnd.ms-powerpoint.presentation.macroenabled.12',
  extensions: ['pptm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-powerpoint.presentation.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled PowerPoint template. */
export const Potm: FileType = format({
  name: 'macro-enabled PowerPoint template',
  mime: 'application/vnd.ms-powerpoint.template.macroenabled.12',
  extensions: ['potm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-powerpoint.template.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled PowerPoint show. */
export const Ppsm: FileType = format({
  name: 'macro-enabled PowerPoint show',
  mime: 'application/vnd.ms-powerpoint.slideshow.macroenabled.12',
  extensions: ['ppsm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-powerpoint.slideshow.macroenabled.main+xml'),
});

/** Office Open XML: a macro-enabled PowerPoint add-in. */
export const Ppam: FileType = format({
  name: 'macro-enabled PowerPoint add-in',
  mime: 'application/vnd.ms-powerpoint.addin.macroenabled.12',
  extensions: ['ppam'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-powerpoint.addin.macroenabled.main+xml'),
});

/** [MS-VSDX] */
export const Vsdx: FileType = format({
  name: 'Visio drawing',
  mime: 'application/vnd.ms-visio.drawing',
  aliases: ['application/vnd.ms-visio.drawing.main+xml'],
  extensions: ['vsdx'],
  category: 'document',
  parent: Zip,
  probe: mainPart('application/vnd.ms-visio.drawing.main+xml'),
});

/** Office Open XML: a macro-enabled Visio drawing. */
export const Vsdm: FileType = format({
  name: 'macro-enabled Visio drawing',
  mime: 'application/vnd.ms-visio.drawing.macroenabled.12',
  extensions: ['vsdm'],
  category: 'document',
  parent: Zip,
  macros: true,
  probe: mainPart('application/vnd.ms-visio.drawing.macroenabled.main+xml'),
});

/** ECMA-388, and the Microsoft form before it. */
export const Xps: FileType = format({
  name: 'XPS document',
  mime: 'application/vnd.ms-xpsdocument',
  aliases: ['application/oxps'],
  extensions: ['xps', 'oxps'],
  category: 'document',
  parent: Zip,
  probe: mainPart('application/vnd.ms-package.xps-fixeddocumentsequence+xml'),
});

/** 3D Manufacturing Format. */
export const ThreeMf: FileType = format({
  name: '3MF model',
  mime: 'model/3mf',
  extensions: ['3mf'],
  category: 'model',
  parent: Zip,
  probe: mainPart('application/vnd.ms-package.3dmanufacturing-3dmodel+xml'),
});
