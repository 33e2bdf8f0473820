import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { type Facts, INTACT, truncated } from '../facts.js';
import { checkMovie, walkTopLevel } from './boxes.js';

/** MP4, QuickTime and their kin. */
export function* inspectMovie({ size }: Subject): Parser<Facts> {
  const { fault, movie, hasData, end } = yield* walkTopLevel(size);
  if (fault) return { integrity: fault };
  if (!movie || !hasData) return { integrity: truncated(`it has no ${movie ? 'mdat' : 'moov'} box`, size) };
  return { integrity: (yield* checkMovie(movie, size)) ?? INTACT, end };
}
