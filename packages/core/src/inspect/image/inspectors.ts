import { Avif, Bmp, Cur, Gif, Heif, Ico, Jpeg, Png, Tiff, Webp } from '../../formats/catalogue/index.js';
import type { InspectorList } from '../inspector.js';

export const IMAGE_INSPECTORS: InspectorList = [
  [Jpeg, async () => (await import('./jpeg/index.js')).inspectJpeg],
  [Png, async () => (await import('./png.js')).inspectPng],
  [Gif, async () => (await import('./gif.js')).inspectGif],
  [Webp, async () => (await import('./webp.js')).inspectWebp],
  [Bmp, async () => (await import('./bmp.js')).inspectBmp],
  [Tiff, async () => (await import('./tiff.js')).inspectTiff],
  [Ico, async () => (await import('./ico.js')).inspectIco],
  [Cur, async () => (await import('./ico.js')).inspectIco],
  [Heif, async () => (await import('./heif.js')).inspectHeif],
  [Avif, async () => (await import('./heif.js')).inspectHeif],
];
