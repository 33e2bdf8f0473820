import { BareXls, Cfb, EarlyDoc, Otf, Pdf, Rtf, Ttc, Ttf, Woff, Woff2 } from '../../formats/catalogue/index.js';
import type { Inspector, InspectorList } from '../inspector.js';

const sfnt = async (): Promise<Inspector> => (await import('../font/sfnt.js')).inspectSfnt;

export const DOCUMENT_INSPECTORS: InspectorList = [
  [Cfb, async () => (await import('./compound.js')).inspectCompound],
  [BareXls, async () => (await import('./bare-office.js')).inspectBareWorkbook],
  [EarlyDoc, async () => (await import('./bare-office.js')).inspectEarlyWord],
  [Pdf, async () => (await import('../pdf/index.js')).inspectPdf],
  [Rtf, async () => (await import('./rtf.js')).inspectRtf],
  [Ttf, sfnt],
  [Otf, sfnt],
  [Ttc, sfnt],
  [Woff, async () => (await import('../font/woff.js')).inspectWoff],
  [Woff2, async () => (await import('../font/woff2.js')).inspectWoff2],
];
