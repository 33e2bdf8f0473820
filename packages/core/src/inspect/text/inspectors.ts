import { Json, Ndjson, Xml } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../../formats/inspector.js';

export const TEXT_INSPECTORS: InspectorList = [
  [Xml, async () => (await import('../../formats/xml/inspect.js')).inspectXml],
  [Json, async () => (await import('../../formats/json/inspect.js')).inspectJson],
  [Ndjson, async () => (await import('../../formats/json/inspect.js')).inspectJson],
];
