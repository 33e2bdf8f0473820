// ISO/IEC 23008-12, annex A
import { reserve } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import { inExtents, lengthOf } from '../../io/extents.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { bigEndian, joined } from '../../io/write.js';
import { cleanExif } from '../exif/clean.js';
import type { Keep } from '../rewriter.js';
import { cleanXmp } from '../xmp/writer.js';
import { type Item, type ItemTable, isGainMapPlane } from './items.js';

const EXIF_LABEL = 'Exif\0\0';

/** For each item of EXIF or XMP that describes a shown picture and has fields that stay: a new item, and its data. */
export function* keptMetadata(
  { items }: ItemTable,
  shown: readonly Item[],
  { copyright, hdr }: Keep,
): Parser<Map<Item, Uint8Array>> {
  const kept = new Map<Item, Uint8Array>();
  const keep = { copyright, hdr: hdr && shown.some(isGainMapPlane) };
  if (!keep.copyright && !keep.hdr) return kept;
  const ids = new Set(shown.map(({ id }) => id));
  for (const item of items.values()) {
    const references = item.references.filter(({ type, to }) => type === 'cdsc' && to.some((id) => ids.has(id)));
    // Some writers leave the reference out, and readers then take the item to describe the primary picture.
    const data = references.length > 0 || item.references.length === 0 ? yield* cleanItem(item, keep) : undefined;
    if (!data) continue;
    reserve(data.length);
    kept.set(
      { ...item, place: 'file', extents: [{ offset: 0, length: data.length }], associations: [], references },
      data,
    );
  }
  return kept;
}

function* cleanItem({ type, isXmp, extents }: Item, keep: Keep): Parser<Uint8Array | undefined> {
  if (isXmp) return yield* cleanXmp(extents, keep);
  const exif = type === 'Exif' && (yield* inExtents(extents, cleanExifItem(lengthOf(extents), keep)));
  return exif ? joined([bigEndian(EXIF_LABEL.length, 4), EXIF_LABEL, exif]) : undefined;
}

/** The item begins with the distance to its TIFF header. */
function* cleanExifItem(length: number, keep: Keep): Parser<Uint8Array | undefined> {
  const offset = 4 + u32be(yield { offset: 0, length: 4 }, 0);
  const tiff: ByteRange = { offset, length: Math.max(0, length - offset) };
  return yield* cleanExif([tiff], { ...keep, display: false });
}
