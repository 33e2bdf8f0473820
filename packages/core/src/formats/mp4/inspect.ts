import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Facts, INTACT, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { type Box, BoxReader } from '../isobmff/boxes.js';
import { checkMovie, isStray, type TopLevel, walkTopLevel } from '../isobmff/top-level.js';
import { UnitChecker } from '../media/nal-units.js';
import { describeCompressed } from './compressed.js';
import { describeMovie, findDataEnd, type Movie, readMovie } from './movie.js';

/** MP4, QuickTime and related formats. */
export function* inspectMovie({ size }: Subject, wants: Wants): Parser<Facts> {
  const checker = wants.integrity === 'deep' ? new UnitChecker(size) : undefined;
  let movie: Movie | undefined;
  let hasMovie = false;
  let hasFragments = false;
  function* visit(box: Box): Parser<void> {
    hasFragments ||= box.type === 'moof';
    if (box.type === 'moof' && movie) yield* movie.fragments.read(box);
    if (box.type === 'moov' && !hasMovie) [movie, hasMovie] = [yield* readMovie(box, wants, checker), true];
  }
  const needsTracks = wants.media || checker;
  const top = yield* walkTopLevel(size, needsTracks ? visit : undefined);
  if (!needsTracks && isOpenEnded(top, size)) yield* walkTopLevel(size, visit);
  // Players find the fragments that follow a damaged box through an index.
  if (movie && top.fault?.status === 'corrupt') movie.fragments.isComplete = false;
  const facts = yield* check(top, movie, size, checker);
  if (!wants.media || top.hasStrayBoxes || (!top.fault && (yield* hasSamplesAfter(top.end, size)))) return facts;
  if (movie) return { ...facts, media: yield* describeMovie(movie, wants) };
  return top.movie && !hasFragments ? { ...facts, media: yield* describeCompressed(top.movie, wants) } : facts;
}

/** Players step over a box whose type is no text, where the walk takes it for the start of a trailer. */
function* hasSamplesAfter(end: number, size: number): Parser<boolean> {
  for (const boxes = new BoxReader(end, size); boxes.hasMore; ) {
    const box = boxes.next() ?? (yield* boxes.read());
    if (!box) break;
    if (box.type === 'moof' || isStray(box)) return true;
  }
  return false;
}

/** Only the samples can show whether an `mdat` box that reaches past the end of the file, or has no size, lost any. */
function isOpenEnded({ last, isLastUnsized }: TopLevel, size: number): boolean {
  return last?.type === 'mdat' && (last.end > size || isLastUnsized);
}

function* check(top: TopLevel, movie: Movie | undefined, size: number, checker?: UnitChecker): Parser<Facts> {
  const { fault, movie: moov, hasData, last } = top;
  const isOpen = last && isOpenEnded(top, size);
  const dataEnd = movie && (isOpen || checker) ? yield* findDataEnd(movie, checker) : Number.NaN;
  const isOverstated = isOpen && last.end > size && dataEnd > last.body && dataEnd <= size;
  if (fault && !isOverstated) return { integrity: fault };
  if (!moov || !hasData) return { integrity: truncated(`it has no ${moov ? 'mdat' : 'moov'} box`, size) };
  const lost = isOpen && dataEnd > size ? truncated('it ends before its last sample', size) : undefined;
  const integrity = (yield* checkMovie(moov, size)) ?? lost ?? checker?.fault ?? INTACT;
  return { integrity, end: isOverstated ? dataEnd : top.end };
}
