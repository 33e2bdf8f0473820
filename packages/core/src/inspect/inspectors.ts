import {
  Avi,
  Avif,
  Bmp,
  Cfb,
  Cur,
  Gif,
  Gzip,
  Heif,
  Ico,
  IsoMedia,
  Jpeg,
  Json,
  Ndjson,
  Pdf,
  Png,
  Tar,
  Tiff,
  Wav,
  Webp,
  Xml,
  Zip,
} from '../formats/catalogue/index.js';
import { isCustom } from '../formats/define.js';
import type { FileType } from '../formats/file-type.js';
import { inspectGzip } from './archive/gzip.js';
import { inspectTar } from './archive/tar.js';
import { inspectZip } from './archive/zip.js';
import { inspectCompound } from './document/compound.js';
import { inspectPdf } from './document/pdf.js';
import { inspectBmp } from './image/bmp.js';
import { inspectGif } from './image/gif.js';
import { inspectHeif } from './image/heif.js';
import { inspectIco } from './image/ico.js';
import { inspectJpeg } from './image/jpeg/index.js';
import { inspectPng } from './image/png.js';
import { inspectTiff } from './image/tiff.js';
import { inspectWebp } from './image/webp.js';
import type { Inspector } from './inspector.js';
import { inspectMovie } from './media/movie.js';
import { inspectAvi, inspectWav } from './media/riff.js';
import { inspectJson } from './text/json.js';
import { inspectXml } from './text/xml.js';

const INSPECTORS: readonly (readonly [FileType, Inspector])[] = [
  [Jpeg, inspectJpeg],
  [Png, inspectPng],
  [Gif, inspectGif],
  [Webp, inspectWebp],
  [Bmp, inspectBmp],
  [Tiff, inspectTiff],
  [Ico, inspectIco],
  [Cur, inspectIco],
  [Heif, inspectHeif],
  [Avif, inspectHeif],
  [IsoMedia, inspectMovie],
  [Wav, inspectWav],
  [Avi, inspectAvi],
  [Zip, inspectZip],
  [Tar, inspectTar],
  [Gzip, inspectGzip],
  [Cfb, inspectCompound],
  [Pdf, inspectPdf],
  [Xml, inspectXml],
  [Json, inspectJson],
  [Ndjson, inspectJson],
];

/** Their built-in children, JPEG-LS and camera raw, only borrow the framing and bend its rules. */
const NOT_INHERITED: readonly FileType[] = [Jpeg, Tiff];

/** The inspector of a type, or of its nearest ancestor that has one. */
export function inspectorFor(type: FileType): Inspector | undefined {
  const own = INSPECTORS.find(([{ id }]) => id === type.id)?.[1];
  const { parent } = type;
  if (own || !parent) return own;
  return !isCustom(type) && NOT_INHERITED.some(({ id }) => id === parent.id) ? undefined : inspectorFor(parent);
}
