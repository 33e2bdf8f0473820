import { Asf, Avi, Flv, IsoMedia, Mkv } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../../formats/inspector.js';

export const MEDIA_INSPECTORS: InspectorList = [
  [IsoMedia, async () => (await import('../../formats/mp4/inspect.js')).inspectMovie],
  [Mkv, async () => (await import('../../formats/matroska/inspect.js')).inspectMatroska],
  [Avi, async () => (await import('../../formats/avi/inspect.js')).inspectAvi],
  [Asf, async () => (await import('../../formats/asf/inspect.js')).inspectAsf],
  [Flv, async () => (await import('../../formats/flv/inspect.js')).inspectFlv],
];
