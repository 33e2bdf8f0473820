import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { describeSegments } from './segment.js';
import { MatroskaWalk } from './walk.js';

/** Matroska and WebM. */
export function* inspectMatroska({ size }: Subject, wants: Wants): Parser<Facts> {
  const walk = new MatroskaWalk(size, wants);
  yield* walk.run();
  const integrity = needsWalk(wants) ? integrityOf(walk, size) : NOT_ASKED;
  const { segments } = walk;
  const isDescribed = wants.media && segments[0]?.tracks && !segments.some((one) => one.hasUnreadTracks);
  return {
    integrity,
    end: walk.offset,
    media: isDescribed ? describeSegments(segments, wants) : undefined,
  };
}

function integrityOf({ fault, segments, offset }: MatroskaWalk, size: number): Integrity {
  if (fault) return fault;
  if (segments.length > 0) return INTACT;
  return offset > 0 && size - offset > 12 ? corrupt('it has no segment', offset) : truncated('it has no segment', size);
}
