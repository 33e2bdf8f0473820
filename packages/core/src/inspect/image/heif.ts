import { u16be, u32be } from '../../bytes/read.js';
import { type Box, findBox, findTrack } from '../../formats/containers/iso-media.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, type ImageFacts, INTACT, truncated } from '../facts.js';
import { checkMovie, walkTopLevel } from '../media/boxes.js';
import { describePrimaryItem, endOfItems } from './heif-items.js';

/** HEIC and AVIF: a still image is items in a `meta` box, and a sequence is a track. */
export function* inspectHeif({ size }: Subject): Parser<Facts> {
  const { fault, meta, movie, end } = yield* walkTopLevel(size);
  const still = meta && (yield* describePrimaryItem(meta));
  const sequence = movie && (yield* describeSequence(movie));
  const image = still ? { ...still, frames: sequence?.frames ?? 1 } : sequence;
  if (fault) return { integrity: fault, image };
  if (!meta && !movie) return { integrity: truncated('it ends before its meta box', size) };

  const itemsEnd = meta && still ? yield* endOfItems(meta) : 0;
  if (!image || itemsEnd === undefined) return { integrity: corrupt('it describes no image', meta?.start ?? 0) };
  if (itemsEnd > size) return { integrity: truncated('it ends inside the image data', size), image };
  return { integrity: (movie && (yield* checkMovie(movie, size))) ?? INTACT, image, end: Math.max(end, itemsEnd) };
}

function* describeSequence(movie: Box): Parser<ImageFacts | undefined> {
  const track = yield* findTrack(movie, 'pict', 'vide');
  const samples = track && (yield* findBox(track, 'mdia', 'minf', 'stbl'));
  const descriptions = samples && (yield* findBox(samples, 'stsd'));
  const sizes = samples && (yield* findBox(samples, 'stsz'));
  if (!descriptions || !sizes) return undefined;
  // The first visual sample entry has its width and height 32 bytes in.
  const entry = yield { offset: descriptions.body + 8 + 32, length: 4 };
  const frames = u32be(yield { offset: sizes.body + 8, length: 4 }, 0) || 1;
  return { width: u16be(entry, 0), height: u16be(entry, 2), frames, bitDepth: 8, alpha: false, colorSpace: 'rgb' };
}
