// MP4, MOV and 3GP. Only the samples of picture, sound and subtitles are copied; every other byte of data is zeroed,
// since cameras also hide their position and their serial number between the samples.

import { COST, ITEM_SIZE, spend } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { noWants } from '../inspector.js';
import { type Box, findBox, readBoxes } from '../isobmff/boxes.js';
import { walkTopLevel } from '../isobmff/top-level.js';
import { Overwrites } from '../media/overwrites.js';
import { type Copy, UNSUPPORTED } from '../rewriter.js';
import { type Movie, readMovie } from './movie.js';
import { walkSamples } from './sample-tables.js';
import { BoxCleaner, handlerOf } from './strip-boxes.js';

const KEPT_AT_TOP = /^(?:ftyp|styp|mdat|moof|mfra|sidx|ssix)$/;
/** Pictures, sound, subtitles and captions. Timed metadata, time codes and hints go. */
const PLAYED_HANDLERS = /^(?:vide|auxv|pict|soun|sbtl|subt|subp|text|clcp)$/;
/** Dashboard cameras write their position as text in a format of their own. */
const SUBTITLE_FORMATS = /^(?:tx3g|text|wvtt|stpp|sbtt|stxt|c608|c708|mp4s)$/;

interface Run {
  readonly start: number;
  /** NaN where the track does not say, as in old QuickTime sound. Such a run reaches to the next. */
  end: number;
  readonly isKept: boolean;
}

export function* rewriteMovie({ size }: Subject, copy: Copy): Parser<Integrity> {
  const { fault, movie: moov, end } = yield* walkTopLevel(size);
  if (fault || !moov) return fault ?? corrupt('it has no moov box', 0);
  const movie = (yield* findBox(moov, 'cmov')) ? undefined : yield* readMovie(moov, noWants());
  if (!movie || movie.isAmbiguous) return UNSUPPORTED;

  const overwrites = new Overwrites();
  const cleaner = new BoxCleaner(overwrites);
  for (const track of movie.tracks) if (!(yield* isPlayed(track.box))) cleaner.removedTracks.add(track.id);
  const all = yield* readBoxes(0, end);
  const isKept = (box: Box): boolean => box.start === moov.start || KEPT_AT_TOP.test(box.type);
  // Whatever follows the last box that is needed can be left out, since no offset points past it.
  const boxes = all.slice(0, all.findLastIndex(isKept) + 1);
  for (const box of boxes) {
    if (isKept(box)) yield* cleaner.clean(box);
    else cleaner.free(box);
  }
  const runs = yield* findRuns(movie, boxes, cleaner.removedTracks);
  if (runs?.some((run) => run.isKept && run.end > size)) return truncated('it ends before its last sample', size);
  const data = boxes.filter(({ type }) => type === 'mdat');
  if (!runs || cleaner.isUnsupported || !zeroBetween(runs, data, overwrites)) return UNSUPPORTED;
  overwrites.writeTo(copy, boxes[boxes.length - 1].end);
  return INTACT;
}

function* isPlayed(trak: Box): Parser<boolean> {
  const handler = yield* handlerOf(trak);
  if (handler !== 'text' && handler !== 'sbtl') return PLAYED_HANDLERS.test(handler);
  const stsd = yield* findBox(trak, 'mdia', 'minf', 'stbl', 'stsd');
  const [entry] = stsd ? yield* readBoxes(stsd.body + 8, stsd.end) : [];
  return SUBTITLE_FORMATS.test(entry?.type ?? '');
}

/** Where the samples of every track are, in the order of the file. Undefined if some that stay cannot be placed. */
function* findRuns(
  { tracks, fragments }: Movie,
  boxes: readonly Box[],
  removed: ReadonlySet<number>,
): Parser<Run[] | undefined> {
  const runs: Run[] = [];
  const add = (trackId: number, start: number, end: number): void => {
    const isKept = !removed.has(trackId);
    const last = runs.at(-1);
    if (last?.end === start && last.isKept === isKept) last.end = end;
    else if (end !== start) append(runs, { start, end, isKept }, ITEM_SIZE);
  };
  for (const track of tracks) {
    let isUnsized = false;
    const end = yield* walkSamples(track, undefined, (from, to) => {
      isUnsized = Number.isNaN(to);
      add(track.id, from, to);
    });
    const isPlaced = isUnsized || !Number.isNaN(end);
    if (!isPlaced && !removed.has(track.id)) return undefined;
  }
  fragments.onRun = add;
  for (const box of boxes) if (box.type === 'moof') yield* fragments.read(box);
  spend(COST.record * runs.length);
  return fragments.isComplete ? runs.sort((a, b) => a.start - b.start) : undefined;
}

/** False if samples that stay lie outside the boxes of data, where they would be overwritten. */
function zeroBetween(runs: readonly Run[], data: readonly Box[], overwrites: Overwrites): boolean {
  let next = 0;
  for (const box of data) {
    let at = box.body;
    for (; next < runs.length && runs[next].start < box.end; next++) {
      const { start, end, isKept } = runs[next];
      if (!isKept) continue;
      if (start < box.body || end > box.end) return false;
      overwrites.add(at, start);
      at = Math.max(at, Number.isNaN(end) ? Math.min(runs[next + 1]?.start ?? box.end, box.end) : end);
    }
    overwrites.add(at, box.end);
  }
  return runs.slice(next).every(({ isKept }) => !isKept);
}
