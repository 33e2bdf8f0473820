import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import {
  corrupt,
  type Facts,
  INTACT,
  type Integrity,
  type MediaFacts,
  NOT_ASKED,
  truncated,
  unchecked,
} from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { distinct, isLength, mediaFacts, trustedDuration } from '../media/tracks.js';
import type { Segment } from './segment.js';
import { MatroskaWalk } from './walk.js';

/** Matroska and WebM. */
export function* inspectMatroska({ size }: Subject, wants: Wants): Parser<Facts> {
  const walk = new MatroskaWalk(size, wants);
  yield* walk.run();
  const integrity = needsWalk(wants) ? integrityOf(walk, size) : NOT_ASKED;
  const { segments, isComplete } = walk;
  const isDescribed = wants.media && isComplete && segments[0]?.tracks && !segments.some((one) => one.hasUnreadTracks);
  return { integrity, end: walk.offset, media: isDescribed ? describe(segments, wants) : undefined };
}

function integrityOf({ fault, segments, isComplete, offset }: MatroskaWalk, size: number): Integrity {
  if (fault) return fault;
  if (!isComplete) return unchecked('it has too many segments');
  if (segments.length > 0) return INTACT;
  return offset > 0 && size - offset > 12 ? corrupt('it has no segment', offset) : truncated('it has no segment', size);
}

function describe(segments: readonly Segment[], { sampledDuration }: Wants): MediaFacts {
  let duration = 0;
  for (const segment of segments) {
    const stated = segment.duration;
    duration += isLength(stated) && !sampledDuration ? stated : trustedDuration(stated, segment.sampledDuration);
  }
  const [first, ...later] = segments.map(({ tracks = [] }) => tracks.flatMap(({ track }) => track ?? []));
  return mediaFacts(duration, later.length > 0 ? distinct([first, ...later].flat()) : first);
}
