import { Avi, IsoMedia } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const MEDIA_INSPECTORS: InspectorList = [
  [IsoMedia, async () => (await import('./mp4/index.js')).inspectMovie],
  [Avi, async () => (await import('./avi.js')).inspectAvi],
];
