// ISO/IEC 23008-12

import { tooComplex } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, type ImageFacts, INTACT, type Integrity, truncated } from '../facts.js';
import { withHiddenSize } from '../image/sizes.js';
import { pastPixelLimit, type Wants } from '../inspector.js';
import { type Box, boxesIn, readBody } from '../isobmff/boxes.js';
import { checkMovie, type TopLevel, walkTopLevel } from '../isobmff/top-level.js';
import { describePrimaryItem, describeSequence } from './describe.js';
import { ItemTable } from './items.js';
import { findMini, readMini, soundReading } from './mini.js';
import { PictureWalk } from './pictures.js';
import { FIRST_ENTRY, handlerOf, holdsPictures, SampleTable } from './tracks.js';

interface Contents {
  readonly image: ImageFacts | undefined;
  /** Where the last of the items ends; undefined when their table is missing or invalid. */
  readonly itemsEnd: number | undefined;
  readonly codingFault: Integrity | undefined;
}

/** HEIC and AVIF: a still image is items in a `meta` box, and a sequence is a track. */
export function* inspectHeif(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const top = yield* walkTopLevel(size);
  const mini = yield* findMini(subject, top.meta !== undefined);
  if (mini) return yield* inspectMini(subject, mini, top, wants);
  const { fault, meta, movie, end } = top;
  const { image, itemsEnd, codingFault } = yield* readContents(top, size, wants);
  if (fault) return { integrity: fault, image };
  if (!meta && !movie) return { integrity: truncated('it ends before its meta box', size) };
  if (!image || itemsEnd === undefined) return { integrity: corrupt('it describes no image', meta?.start ?? 0) };
  if (itemsEnd > size) return { integrity: truncated('it ends inside the image data', size), image };
  const integrity = (movie && (yield* checkMovie(movie, size))) ?? codingFault ?? INTACT;
  return { integrity, image, end: Math.max(end, itemsEnd) };
}

function* inspectMini({ head, size }: Subject, box: Box, top: TopLevel, wants: Wants): Parser<Facts> {
  const readings = yield* readMini(box, head);
  const mini = soundReading(readings, box);
  if (box.end > size) return { integrity: truncated('it ends inside the image data', size), image: mini?.image };
  if (!mini) return { integrity: corrupt('it describes no image', box.start) };
  if (top.meta) return { integrity: corrupt('it describes its image twice', top.meta.start), image: mini.image };
  const isDeep = wants.integrity === 'deep';
  const pictures = new PictureWalk(size, isDeep);
  yield* pictures.mini(mini);
  const sequence = top.movie && (yield* readSequence(top.movie, pictures));
  const movieFault = top.movie && (top.fault ?? (yield* checkMovie(top.movie, size)));
  const integrity = movieFault ?? (isDeep ? pictures.fault : undefined) ?? INTACT;
  // A decoder may go by the latest draft, whichever the box was written to.
  if (mini !== readings[0] && readings[0].end <= box.end) yield* pictures.mini(readings[0]);
  const image = withHiddenSize(pictures.largest, { ...mini.image, frames: sequence?.frames ?? 1 }, wants);
  return { integrity, image, end: top.movie ? top.end : box.end };
}

/** Canon keeps its pictures in tracks. They are measured, as is any HEIF image that merely has the brand. */
export function* inspectCr3({ size }: Subject, wants: Wants): Parser<Facts> {
  const top = yield* walkTopLevel(size);
  const { image, itemsEnd = 0 } = yield* readContents(top, size, wants);
  const movieFault = top.movie ? yield* checkMovie(top.movie, size) : truncated('it ends before its moov box', size);
  return {
    integrity: top.fault ?? movieFault ?? INTACT,
    // What a track states is the size of a preview, or of the sensor with its margins.
    image: image && pastPixelLimit(image, wants) ? image : undefined,
    end: Math.max(top.end, itemsEnd),
  };
}

function* readContents({ meta, movie }: TopLevel, size: number, wants: Wants): Parser<Contents> {
  const isDeep = wants.integrity === 'deep';
  const pictures = new PictureWalk(size, isDeep);
  const table = new ItemTable();
  if (meta) yield* table.read(meta);
  yield* pictures.items(table);
  const still = describePrimaryItem(table);
  const sequence = movie && (yield* readSequence(movie, pictures));
  const image = still ? { ...still, frames: sequence?.frames ?? 1 } : sequence;

  return {
    image: image && withHiddenSize(pictures.largest, image, wants),
    itemsEnd: still ? endOfItems(table) : 0,
    codingFault: isDeep ? pictures.fault : undefined,
  };
}

function* readSequence(movie: Box, pictures: PictureWalk): Parser<ImageFacts | undefined> {
  const bytes = yield* readBody(movie);
  if (!bytes) tooComplex('its tables are too large');
  let sequence: ImageFacts | undefined;
  for (const { type, body } of boxesIn(bytes)) {
    yield PAUSE;
    if (type !== 'trak' || !holdsPictures(body)) continue;
    const table = new SampleTable(body);
    const [entry] = boxesIn(table.descriptions, FIRST_ENTRY);
    if (entry && handlerOf(body) !== 'auxv') sequence ??= describeSequence(entry, table.count);
    yield* pictures.track(table);
  }
  return sequence;
}

function endOfItems({ items, hasLocations }: ItemTable): number | undefined {
  let end = 0;
  for (const { extents } of items.values()) {
    for (const { offset, length } of extents) end = Math.max(end, offset + length);
  }
  return hasLocations ? end : undefined;
}
