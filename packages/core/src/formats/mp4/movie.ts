import type { Track } from '../../codecs/track.js';
import type { Parser } from '../../io/parser.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { type Box, readStart } from '../isobmff/boxes.js';
import { isChapterArt, readChapterIds } from '../isobmff/reader.js';
import type { UnitChecker } from '../media/nal-units.js';
import { spanOf } from '../media/timeline.js';
import { distinct, isLength, mediaFacts, trustedDuration } from '../media/tracks.js';
import { Fragments } from './fragments.js';
import { readLayout } from './layout.js';
import { findSamplesEnd, readEdits, readKeyFrames, readOpeningRate, sumDurations } from './sample-tables.js';
import { type MovieTrack, readTrack, timesIn, turnsAt } from './track.js';

/** A clip that was trimmed without recoding keeps what leads up from its last key frame. More than this counts. */
const MAX_LEAD_IN_SECONDS = 10;

export interface Movie {
  readonly timescale: number;
  /** In seconds, as its header states it. */
  readonly duration: number;
  readonly tracks: readonly MovieTrack[];
  readonly fragments: Fragments;
  /** Whether players could find different samples in it. */
  readonly isAmbiguous: boolean;
}

/** Undefined where it has no header, as when it is compressed. */
export function* readMovie(moov: Box, wants: Wants, checker?: UnitChecker): Parser<Movie | undefined> {
  const layout = yield* readLayout(moov);
  const header = yield* readStart(layout.header, 84);
  if (header.length === 0) return undefined;
  const isTurned = turnsAt(header, header[0] === 1 ? 48 : 36);
  const tracks: MovieTrack[] = [];
  for (const boxes of layout.tracks) tracks.push(yield* readTrack(boxes, isTurned));
  const fragments = new Fragments(tracks, checker, wants.sampledSize);
  yield* fragments.readDefaults(layout.defaults);
  const { timescale, ticks } = timesIn(header);
  return { timescale, duration: ticks / timescale, tracks, fragments, isAmbiguous: layout.isAmbiguous };
}

/** Where the last byte of any sample is. NaN where not every sample can be placed. */
export function* findDataEnd({ tracks, fragments }: Movie, checker: UnitChecker | undefined): Parser<number> {
  let end = fragments.isComplete ? fragments.dataEnd : Number.NaN;
  for (const track of tracks) end = Math.max(end, yield* findSamplesEnd(track, checker));
  return end;
}

export function* describeMovie(movie: Movie, wants: Wants): Parser<MediaFacts | undefined> {
  const { duration, fragments } = movie;
  if (movie.isAmbiguous) return undefined;
  // A header speaks only of the samples that it lists itself.
  const isFragmented = fragments.count > 0;
  const isSampled = isFragmented || wants.sampledDuration || !isLength(duration);
  const sampled = isSampled || wants.sampledFrameRate ? yield* measure(movie) : Number.NaN;
  const chapterIds = new Set<number>();
  for (const { box, boxes } of movie.tracks) if (boxes.has('tref')) yield* readChapterIds(box, chapterIds);
  const tracks: Track[][] = [];
  for (const track of movie.tracks) {
    const holdsStills = track.entries.every(({ video }) => video?.codec === 'mjpeg' || video?.codec === 'png');
    if (holdsStills && (yield* isChapterArt(track.box, chapterIds))) continue;
    tracks.push(yield* describeTrack(track, fragments, wants));
  }
  if (isFragmented) return mediaFacts(fragments.isComplete ? sampled : undefined, tracks.flat());
  return mediaFacts(isSampled ? trustedDuration(duration, sampled) : duration, tracks.flat());
}

function* describeTrack(track: MovieTrack, { isComplete }: Fragments, wants: Wants): Parser<Track[]> {
  if (wants.sampledSize) yield* readKeyFrames(track);
  if (!isComplete) track.frames?.markIncomplete();
  const frameRate = isComplete && track.timescale > 0 ? track.frameRate.value * track.timescale : undefined;
  const isUnmeasured = frameRate === 0 && !wants.sampledFrameRate && track.entries.some(({ video }) => video);
  const openingRate = isUnmeasured ? yield* readOpeningRate(track) : undefined;
  return distinct(
    track.entries.flatMap(({ sound, video }) => video?.tracks(wants, frameRate, openingRate) ?? sound ?? []),
  );
}

/** An edit list can draw a track out. It cannot hide samples, since not every player heeds it. */
function* measure({ tracks, fragments, timescale: movieScale }: Movie): Parser<number> {
  const played = tracks.filter(({ entries }) => entries.length > 0);
  const spans: { start: number; length: number }[] = [];
  let isEndless = false;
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
    isEndless ||= !Number.isFinite(samples);
    spans.push({ start: start / timescale, length: Math.max(leadIn < samples ? samples - leadIn : samples, edited) });
  }
  return isEndless ? Number.POSITIVE_INFINITY : spanOf(spans);
}
