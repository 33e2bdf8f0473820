import { Gzip, Rar, SevenZip, Tar, Zip } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../../formats/inspector.js';

export const ARCHIVE_INSPECTORS: InspectorList = [
  [Zip, async () => (await import('../../formats/zip/inspect.js')).inspectZip],
  [Tar, async () => (await import('../../formats/tar/inspect.js')).inspectTar],
  [Gzip, async () => (await import('../../formats/gzip/inspect.js')).inspectGzip],
  [SevenZip, async () => (await import('../../formats/seven-zip/inspect.js')).inspectSevenZip],
  [Rar, async () => (await import('../../formats/rar/inspect.js')).inspectRar],
];
