import { reserve, tooComplex } from '../../io/budget.js';
import { inExtents, lengthOf } from '../../io/extents.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { cleanExif } from '../exif/clean.js';
import { type Integrity, isDamaged } from '../facts.js';
import { cleanIptc } from '../image/iptc.js';
import { noWants } from '../inspector.js';
import { Copy, type Keep } from '../rewriter.js';
import type { XmpProperties } from '../xmp/properties.js';
import { xmpPacket } from '../xmp/writer.js';
import { findGainMap, type GainMap, ISO_VERSIONS_SIZE, isoFields, pictureIndexOf, propertiesOf } from './gain-map.js';
import { inspectJpeg } from './inspect.js';
import { Marker } from './reader.js';
import { findSamsungTrailer, withEndMarkerAt } from './samsung-trailer.js';
import { Label, Picture, segmentOf } from './strip-picture.js';

const LARGEST_RESOURCES = 16 * 1024 * 1024;

export function* rewriteJpeg(subject: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  const trailer = yield* findSamsungTrailer(subject.size);
  if (trailer === undefined) return yield* rewrite(subject.size, copy, keep);
  // A picture with no end marker is given one, but only once it is known to be whole.
  const { integrity } = yield* inspectJpeg(subject, {
    ...noWants(),
    integrity: 'structure',
    maxPixels: Number.POSITIVE_INFINITY,
  });
  return isDamaged(integrity) ? integrity : yield* withEndMarkerAt(trailer, rewrite(subject.size, copy, keep));
}

function* rewrite(size: number, copy: Copy, { copyright, hdr }: Keep): Parser<Integrity> {
  const window = new ByteWindow(128 * 1024);
  const primary = new Picture(0);
  const integrity = yield* primary.read(window, size);
  if (isDamaged(integrity)) return integrity;
  const gainMap = hdr ? yield* findGainMap(primary, window, size) : undefined;
  const properties = copyright || gainMap ? yield* propertiesOf(primary) : new Map();
  if (gainMap) yield* writeWithGainMap(copy, primary, properties, gainMap, copyright);
  else primary.write(copy, yield* metadataOf(primary, properties, { copyright, hdr: false }));
  return integrity;
}

function* writeWithGainMap(
  copy: Copy,
  primary: Picture,
  properties: XmpProperties,
  gainMap: GainMap,
  copyright: boolean,
): Parser<void> {
  const { picture } = gainMap;
  const ownSegments = yield* metadataOf(picture, gainMap.properties, { copyright: false, hdr: true });
  if (picture.isoGainMap) ownSegments.push(segmentOf(Marker.APP2, Label.IsoGainMap, isoFields(picture.isoGainMap)));
  const measured = new Copy();
  picture.write(measured, ownSegments);

  const ultraHdrLength = properties.has('hdrgm:Version') ? measured.length : undefined;
  const segments = yield* metadataOf(primary, properties, { copyright, hdr: true }, ultraHdrLength);
  if (primary.isoGainMap)
    segments.push(segmentOf(Marker.APP2, Label.IsoGainMap, primary.isoGainMap.subarray(0, ISO_VERSIONS_SIZE)));
  // The index comes before the end that it states, so it is written once for its length and again in place.
  const index = pictureIndexOf(0, 0, 0);
  const indexEnd = primary.write(copy, [...segments, index]);
  index.set(pictureIndexOf(copy.length, measured.length, indexEnd));
  picture.write(copy, ownSegments);
}

function* metadataOf(
  picture: Picture,
  properties: XmpProperties,
  keep: Keep,
  ultraHdrLength?: number,
): Parser<Uint8Array[]> {
  const exif = picture.exif && (yield* cleanExif([picture.exif], { ...keep, display: true }));
  const xmp = xmpPacket(properties, keep, ultraHdrLength);
  const iptc = keep.copyright && cleanIptc(yield* inExtents(picture.photoshop, readResources(picture.photoshop)));
  return [
    ...(exif ? [segmentOf(Marker.APP1, Label.Exif, '\0', exif)] : []),
    ...(xmp ? [segmentOf(Marker.APP1, Label.Xmp, xmp)] : []),
    ...(iptc ? [segmentOf(Marker.APP13, Label.Photoshop, iptc)] : []),
  ];
}

function* readResources(parts: readonly ByteRange[]): Parser<Uint8Array> {
  const length = lengthOf(parts);
  if (length > LARGEST_RESOURCES) tooComplex('its image resources are too large');
  reserve(2 * length);
  return yield { offset: 0, length };
}
