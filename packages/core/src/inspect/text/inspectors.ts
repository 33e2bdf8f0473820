import { Json, Ndjson, Xml } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const TEXT_INSPECTORS: InspectorList = [
  [Xml, async () => (await import('./xml.js')).inspectXml],
  [Json, async () => (await import('./json.js')).inspectJson],
  [Ndjson, async () => (await import('./json.js')).inspectJson],
];
