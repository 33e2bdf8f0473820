import { Gzip, Rar, SevenZip, Tar, Zip } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const ARCHIVE_INSPECTORS: InspectorList = [
  [Zip, async () => (await import('./zip.js')).inspectZip],
  [Tar, async () => (await import('./tar.js')).inspectTar],
  [Gzip, async () => (await import('./gzip.js')).inspectGzip],
  [SevenZip, async () => (await import('./seven-zip.js')).inspectSevenZip],
  [Rar, async () => (await import('./rar.js')).inspectRar],
];
