// A gain map is a second JPEG after the first. Ultra HDR and Apple describe it in XMP, and ISO 21496-1 in a segment.
import { hasText } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { ByteWindow } from '../../io/window.js';
import { bigEndian, joined } from '../../io/write.js';
import { bytesField, FieldType, tiffOf } from '../exif/writer.js';
import { isDamaged } from '../facts.js';
import { APPLE_GAIN_MAP, type XmpProperties } from '../xmp/properties.js';
import { readXmp } from '../xmp/reader.js';
import { ENTRIES_TAG, furtherPictures } from './further-pictures.js';
import { Marker } from './reader.js';
import { Label, Picture, segmentOf } from './strip-picture.js';

/** The first picture states only these, and the gain map follows them with flags and fractions. */
export const ISO_VERSIONS_SIZE = 4;
const [HAS_THREE_CHANNELS, HAS_ONE_DENOMINATOR] = [0x80, 0x08];
const [VERSION_TAG, COUNT_TAG] = [0xb000, 0xb001];
const PRIMARY_PICTURE = 0x03_0000;

export interface GainMap {
  readonly picture: Picture;
  readonly properties: XmpProperties;
}

export function* propertiesOf({ xmp }: Picture): Parser<XmpProperties> {
  const properties: XmpProperties = new Map();
  for (const packet of xmp) yield* readXmp([packet], properties);
  return properties;
}

/** The first further picture that is a whole gain map. An editor may have left the index stale, or dropped it. */
export function* findGainMap(primary: Picture, window: ByteWindow, size: number): Parser<GainMap | undefined> {
  const listed = primary.pictureIndex ? yield* furtherPictures(primary.pictureIndex) : [];
  let from = primary.end;
  for (const offset of [from, ...listed].sort((a, b) => a - b)) {
    if (offset < from || !hasText(yield { offset, length: 2 }, 0, '\xff\xd8')) continue;
    const picture = new Picture(offset);
    const integrity = yield* picture.read(window, size);
    from = integrity.offset ?? picture.end;
    if (isDamaged(integrity)) continue;
    const properties = yield* propertiesOf(picture);
    if (isGainMap(picture, properties)) return { picture, properties };
  }
  return undefined;
}

function isGainMap({ isoGainMap }: Picture, properties: XmpProperties): boolean {
  return (
    (isoGainMap?.length ?? 0) > ISO_VERSIONS_SIZE ||
    properties.has('hdrgm:GainMapMax') ||
    properties.has('HDRGainMap:HDRGainMapVersion') ||
    properties.get('apdi:AuxiliaryImageType')?.values[0].text === APPLE_GAIN_MAP
  );
}

/** Without whatever follows the fields: two fractions, and five for each channel. */
export function isoFields(metadata: Uint8Array): Uint8Array {
  const flags = metadata[ISO_VERSIONS_SIZE];
  const fractions = 2 + 5 * (flags & HAS_THREE_CHANNELS ? 3 : 1);
  return metadata.subarray(
    0,
    ISO_VERSIONS_SIZE + 1 + 4 * (flags & HAS_ONE_DENOMINATOR ? fractions + 1 : 2 * fractions),
  );
}

/** CIPA DC-007, section 5.2: lists a picture and the gain map that follows it. `end` is where this segment ends. */
export function pictureIndexOf(primaryLength: number, gainMapLength: number, end: number): Uint8Array {
  const index = (gainMapOffset: number): Uint8Array => {
    const entries = [PRIMARY_PICTURE, primaryLength, 0, 0, 0, gainMapLength, gainMapOffset, 0];
    return tiffOf([
      bytesField(VERSION_TAG, FieldType.Undefined, '0100'),
      { tag: COUNT_TAG, type: FieldType.Long, count: 1, data: bigEndian(2, 4) },
      bytesField(ENTRIES_TAG, FieldType.Undefined, joined(entries.map((value) => bigEndian(value, 4)))),
    ]);
  };
  // Offsets count from the start of the index.
  return segmentOf(Marker.APP2, Label.Pictures, index(primaryLength - (end - index(0).length)));
}
