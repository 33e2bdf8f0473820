import { BareXls, Cfb, EarlyDoc, Otf, Pdf, Rtf, Ttc, Ttf, Woff, Woff2 } from '../../formats/catalogue/index.js';
import type { Inspector, InspectorList } from '../../formats/inspector.js';

const sfnt = async (): Promise<Inspector> => (await import('../../formats/font/sfnt.js')).inspectSfnt;

export const DOCUMENT_INSPECTORS: InspectorList = [
  [Cfb, async () => (await import('../../formats/cfb/inspect.js')).inspectCompound],
  [BareXls, async () => (await import('../../formats/office/inspect.js')).inspectBareWorkbook],
  [EarlyDoc, async () => (await import('../../formats/office/inspect.js')).inspectEarlyWord],
  [Pdf, async () => (await import('../../formats/pdf/inspect.js')).inspectPdf],
  [Rtf, async () => (await import('../../formats/rtf/inspect.js')).inspectRtf],
  [Ttf, sfnt],
  [Otf, sfnt],
  [Ttc, sfnt],
  [Woff, async () => (await import('../../formats/font/woff.js')).inspectWoff],
  [Woff2, async () => (await import('../../formats/font/woff2.js')).inspectWoff2],
];
