import { Asf, Avi, Flv, IsoMedia, Mkv } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const MEDIA_INSPECTORS: InspectorList = [
  [IsoMedia, async () => (await import('./mp4/index.js')).inspectMovie],
  [Mkv, async () => (await import('./matroska/index.js')).inspectMatroska],
  [Avi, async () => (await import('./avi/index.js')).inspectAvi],
  [Asf, async () => (await import('./asf/index.js')).inspectAsf],
  [Flv, async () => (await import('./flv/index.js')).inspectFlv],
];
