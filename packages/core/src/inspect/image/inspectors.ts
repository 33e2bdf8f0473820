import {
  Arw,
  Avif,
  Bmp,
  Cr2,
  Cr3,
  Cur,
  Dng,
  Gif,
  Heif,
  Ico,
  Jls,
  Jpeg,
  Nef,
  Orf,
  Pef,
  Png,
  Tiff,
  Webp,
} from '../../formats/catalogue/index.js';
import type { Inspector, InspectorList } from '../inspector.js';

const loadRaw = async (): Promise<Inspector> => (await import('./tiff.js')).inspectRaw;

export const IMAGE_INSPECTORS: InspectorList = [
  [Jpeg, async () => (await import('./jpeg/index.js')).inspectJpeg],
  [Jls, async () => (await import('./jpeg-ls.js')).inspectJpegLs],
  [Png, async () => (await import('./png.js')).inspectPng],
  [Gif, async () => (await import('./gif.js')).inspectGif],
  [Webp, async () => (await import('./webp.js')).inspectWebp],
  [Bmp, async () => (await import('./bmp.js')).inspectBmp],
  [Tiff, async () => (await import('./tiff.js')).inspectTiff],
  [Dng, loadRaw],
  [Cr2, loadRaw],
  [Nef, loadRaw],
  [Arw, loadRaw],
  [Pef, loadRaw],
  [Orf, loadRaw],
  [Ico, async () => (await import('./ico.js')).inspectIco],
  [Cur, async () => (await import('./ico.js')).inspectIco],
  [Heif, async () => (await import('./heif/index.js')).inspectHeif],
  [Avif, async () => (await import('./heif/index.js')).inspectHeif],
  [Cr3, async () => (await import('./heif/index.js')).inspectCr3],
];
