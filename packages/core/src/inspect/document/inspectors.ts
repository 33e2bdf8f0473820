import { Cfb, Pdf } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const DOCUMENT_INSPECTORS: InspectorList = [
  [Cfb, async () => (await import('./compound.js')).inspectCompound],
  [Pdf, async () => (await import('../pdf/index.js')).inspectPdf],
];
