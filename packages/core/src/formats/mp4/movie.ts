import type { Track } from '../../codecs/track.js';
import { tooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import type { MediaFacts } from '../facts.js';
import { type Box, readBoxes, readStart } from '../isobmff/boxes.js';
import { isChapterArt, readChapterIds } from '../isobmff/reader.js';
import type { UnitChecker } from '../media/nal-units.js';
import { spanOf } from '../media/timeline.js';
import { isLength, mediaFacts, trustedDuration } from '../media/tracks.js';
import { Fragments } from './fragments.js';
import { readEdits, sumDurations, walkSamples } from './sample-tables.js';
import { clampToParent, type MovieTrack, readTrack, timesIn, turnsAt } from './track.js';

const MAX_TRACKS = 256;
/** A clip that was trimmed without recoding keeps what leads up from its last key frame. More than this counts. */
const MAX_LEAD_IN_SECONDS = 10;

export interface Movie {
  readonly timescale: number;
  /** In seconds, as its header states it. */
  readonly duration: number;
  readonly tracks: readonly MovieTrack[];
  readonly fragments: Fragments;
}

/** Undefined where the tracks cannot all be listed, as in a compressed header. */
export function* readMovie(moov: Box, checker: UnitChecker | undefined): Parser<Movie | undefined> {
  const boxes = yield* readBoxes(moov.body, moov.end);
  const mvhd = boxes.find(({ type }) => type === 'mvhd');
  const header = yield* readStart(mvhd, 84);
  if (header.length === 0) return undefined;
  if (boxes.filter(({ type }) => type === 'trak').length > MAX_TRACKS) tooComplex('it has too many tracks');
  const isTurned = turnsAt(header, header[0] === 1 ? 48 : 36);
  const tracks: MovieTrack[] = [];
  for (const box of boxes) if (box.type === 'trak') tracks.push(yield* readTrack(clampToParent(moov, box), isTurned));
  const fragments = new Fragments(tracks, checker);
  const mvex = boxes.find(({ type }) => type === 'mvex');
  if (mvex) yield* fragments.readDefaults(mvex);
  const { timescale, ticks } = timesIn(header);
  return { timescale, duration: ticks / timescale, tracks, fragments };
}

/** Where the last byte of any sample is. NaN where not every sample can be placed. */
export function* findDataEnd({ tracks, fragments }: Movie, checker: UnitChecker | undefined): Parser<number> {
  let end = fragments.isComplete ? fragments.dataEnd : Number.NaN;
  for (const track of tracks) end = Math.max(end, yield* walkSamples(track, checker));
  return end;
}

export function* describeMovie(movie: Movie, isSampled: boolean): Parser<MediaFacts> {
  const chapterIds = new Set<number>();
  for (const { box, hasReferences } of movie.tracks) if (hasReferences) yield* readChapterIds(box, chapterIds);
  const tracks: Track[] = [];
  for (const { box, entry } of movie.tracks) {
    if (entry && !(yield* isChapterArt(box, chapterIds))) tracks.push(entry.track);
  }
  return mediaFacts(yield* findDuration(movie, isSampled), tracks);
}

function* findDuration(movie: Movie, isSampled: boolean): Parser<number | undefined> {
  const { duration, fragments } = movie;
  // A header speaks only of the samples that it lists itself.
  if (fragments.count > 0) return fragments.isComplete ? yield* measure(movie) : undefined;
  return isSampled || !isLength(duration) ? trustedDuration(duration, yield* measure(movie)) : duration;
}

/** An edit list can draw a track out. It cannot hide samples, since not every player heeds it. */
function* measure({ tracks, fragments, timescale: movieScale }: Movie): Parser<number> {
  const played = tracks.filter(({ entry }) => entry);
  const spans: { start: number; length: number }[] = [];
  for (const track of played.length > 0 ? played : tracks) {
    const { timescale } = track;
    const listed = yield* sumDurations(track);
    const { ticks = 0, first = 0, last = 0 } = fragments.totalsByTrack.get(track.id) ?? {};
    if (listed + ticks === 0) continue;
    const start = listed > 0 ? 0 : first;
    const edits = yield* readEdits(track);
    const samples = Math.max(listed + ticks, last - start) / timescale;
    const leadIn = Math.min(edits.skipped / timescale, MAX_LEAD_IN_SECONDS);
    const edited = fragments.count === 0 ? edits.length / movieScale || 0 : 0;
    if (!Number.isFinite(samples)) return Number.POSITIVE_INFINITY;
    spans.push({ start: start / timescale, length: Math.max(leadIn < samples ? samples - leadIn : samples, edited) });
  }
  return spanOf(spans);
}
