import { BareXls, Cfb, EarlyDoc, Pdf } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const DOCUMENT_INSPECTORS: InspectorList = [
  [Cfb, async () => (await import('./compound.js')).inspectCompound],
  [BareXls, async () => (await import('./bare-office.js')).inspectBareWorkbook],
  [EarlyDoc, async () => (await import('./bare-office.js')).inspectEarlyWord],
  [Pdf, async () => (await import('../pdf/index.js')).inspectPdf],
];
