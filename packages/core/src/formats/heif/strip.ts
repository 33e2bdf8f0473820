// ISO/IEC 23008-12

import { COST, ITEM_SIZE, reserve, spend, tooComplex } from '../../io/budget.js';
import { latin1, u32be } from '../../io/bytes.js';
import { type ByteRange, PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { joined, zeros } from '../../io/write.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { FULL_BOX, readBody } from '../isobmff/boxes.js';
import { type TopLevel, walkTopLevel } from '../isobmff/top-level.js';
import { type Copy, type Keep, UNSUPPORTED } from '../rewriter.js';
import { type Item, ItemTable } from './items.js';
import { keptMetadata } from './kept-metadata.js';
import { findMini, readMini, soundReading } from './mini.js';
import { shownItems } from './shown-items.js';
import { BOX_HEADER_SIZE, boxOf, headerOf } from './strip-boxes.js';
import { PackedRanges } from './strip-layout.js';
import { MetaWriter } from './strip-meta.js';
import { addMini } from './strip-mini.js';
import { MovieWriter } from './strip-movie.js';

/** Of the extents, properties and references of the items, and again of the chunks of the tracks. */
const MAX_ENTRIES = 50_000;
const LARGEST_MOVIE = 1024 * 1024;
/** The new tables have offsets of four bytes. */
const LARGEST_COPY = 2 ** 32 - 1;
/** After the major brand and its version. */
const COMPATIBLE_BRANDS = 16;

/** Builds the file anew from the pictures that are shown, so whatever else was in it, known or not, stays behind. */
export function* rewriteHeif(subject: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  const top = yield* walkTopLevel(subject.size);
  const box = yield* findMini(subject, top.meta !== undefined);
  if (!box) return top.fault ?? (yield* rewriteItems(subject, top, copy, keep));
  if (box.end > subject.size) return truncated('it ends inside the image data', subject.size);
  const mini = soundReading(yield* readMini(box, subject.head), box);
  if (!mini) return corrupt('it describes no image', box.start);
  if (top.meta || top.movie) return UNSUPPORTED;
  copy.add(brandsOf(subject.head, keep.hdr && mini.gainMapSize !== undefined));
  yield* addMini(copy, mini, keep);
  return INTACT;
}

function* rewriteItems({ head, size }: Subject, { meta, movie }: TopLevel, copy: Copy, keep: Keep): Parser<Integrity> {
  const table = new ItemTable();
  if (meta) yield* table.read(meta);
  chargeEntries(entriesOf(table.items.values()));
  const items = shownItems(table, keep.hdr);
  if (!items) return UNSUPPORTED;
  if (movie && movie.end - movie.body > LARGEST_MOVIE) tooComplex('its tables are too large');
  const movieBody = movie && (yield* readBody(movie));
  const tracks = movieBody && new MovieWriter(movieBody, MAX_ENTRIES);
  if (movie ? !tracks?.canBeCopied : items.length === 0) return UNSUPPORTED;

  chargeEntries(tracks?.chunks.length ?? 0);

  const extentsIn = (wanted: Item['place']): ByteRange[] =>
    items.flatMap(({ place, extents }) => (place === wanted ? extents : []));
  const inline = new PackedRanges(extentsIn('idat'));
  const data = new PackedRanges([...extentsIn('file'), ...(tracks?.chunks ?? [])]);
  if (Math.max(inline.end, data.end) > size) return truncated('it ends inside the image data', size);
  const metadata = yield* keptMetadata(table, items, keep);
  yield PAUSE;

  copy.add(
    brandsOf(
      head,
      items.some(({ type }) => type === 'tmap'),
    ),
  );
  // The tables come before the data that they point to, so they are written once for their length and again in place.
  let dataStart = 0;
  let dataLength = data.length;
  const places = new Map<Item | undefined, number>();
  for (const [item, { length }] of metadata) {
    places.set(item, dataLength);
    dataLength += length;
  }
  const offsetOf = (range: ByteRange, item?: Item): number =>
    item?.place === 'idat' ? inline.placeOf(range) : dataStart + (places.get(item) ?? data.placeOf(range));
  const writer =
    items.length > 0
      ? new MetaWriter(
          table,
          [...items, ...metadata.keys()].sort((a, b) => a.id - b.id),
        )
      : undefined;
  const locations = writer?.locations(offsetOf);
  if (writer && locations) addMeta(copy, writer.tables(), locations, inline);
  yield PAUSE;
  const movieBox = tracks?.write(offsetOf);
  if (movieBox) copy.add(movieBox);
  copy.add(headerOf('mdat', dataLength));
  dataStart = copy.length;
  if (writer) locations?.set(writer.locations(offsetOf));
  if (tracks) movieBox?.set(tracks.write(offsetOf));
  data.copyTo(copy);
  for (const bytes of metadata.values()) copy.add(bytes);
  return copy.length > LARGEST_COPY ? tooComplex('it is too large to rebuild') : INTACT;
}

/** The new tables are written without a pause. */
function chargeEntries(entries: number): void {
  if (entries > MAX_ENTRIES) tooComplex('its tables are too large');
  spend(20 * COST.record * entries);
  reserve(4 * ITEM_SIZE * entries);
}

function entriesOf(items: Iterable<Item>): number {
  let entries = 0;
  for (const { extents, associations, references } of items) {
    entries += 1 + extents.length + associations.length;
    for (const { to } of references) entries += 1 + to.length;
  }
  return entries;
}

function addMeta(copy: Copy, tables: Uint8Array, locations: Uint8Array, inline: PackedRanges): void {
  const idatLength = inline.length > 0 ? BOX_HEADER_SIZE + inline.length : 0;
  copy.add(
    joined([headerOf('meta', FULL_BOX + tables.length + locations.length + idatLength), zeros(FULL_BOX), tables]),
  );
  copy.add(locations);
  if (idatLength > 0) copy.add(headerOf('idat', inline.length));
  inline.copyTo(copy);
}

/** Readers refuse a file whose brand promises a gain map that it no longer has. */
function brandsOf(head: Uint8Array, hasGainMap: boolean): Uint8Array {
  const brands = latin1(head, COMPATIBLE_BRANDS, u32be(head, 0)).match(/.{4}/gs) ?? [];
  const kept = hasGainMap ? brands : brands.filter((brand) => brand !== 'tmap');
  return boxOf('ftyp', [head.subarray(BOX_HEADER_SIZE, COMPATIBLE_BRANDS), ...kept]);
}
