// MP3, MP2, MP1 and bare AAC. Recordings of streams end in the middle of a frame, so only a stated length shows a cut.
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, truncated, unchecked } from '../facts.js';
import { checkCoverArt, findId3Pictures } from '../id3/cover-art.js';
import type { Wants } from '../inspector.js';
import { cutBeforeSound, recording, shorterThanStated } from '../media/recording.js';
import { frameDurationAt, frameTrackAt } from './frame-header.js';
import { FrameWalk } from './frame-walk.js';
import { frameLengthAt, mpegSampleRateAt, readFirstFrame } from './reader.js';
import { readStatedLength, type StatedLength } from './xing.js';

/** Holds any header, and all that the first frame may state. */
const OPENING_SIZE = 256;
/** More than this after the stated end may be more sound, and not only tags. */
const ROOM_FOR_TAGS = 1024;

export function* inspectFrames(subject: Subject, wants: Wants): Parser<Facts> {
  const first = yield* subject.shared(readFirstFrame);
  if (!first) return { integrity: unchecked('it has no frames that can be followed') };
  const { size } = subject;
  const { codec, offset } = first;
  if (offset > size) return { integrity: truncated('it ends inside its tag', size) };
  const opening = yield { offset, length: OPENING_SIZE };
  const firstLength = frameLengthAt(opening, 0, codec);
  if (firstLength === 0 && opening.length === OPENING_SIZE) {
    // ADIF, and MPEG audio at a free bit rate, state no lengths.
    return recording(unchecked('it has no frames that can be followed'), wants, { audioCodec: codec }, Number.NaN);
  }
  if (firstLength === 0 || offset + firstLength > size) return { integrity: cutBeforeSound(size) };

  const stated = codec === 'mp3' ? readStatedLength(opening) : undefined;
  const padding = stated ? stated.padding / mpegSampleRateAt(opening, 0) : 0;
  const extraBytes = size - offset - (stated?.bytes || Number.NaN);
  const mayBeCut = stated !== undefined && !(extraBytes >= 0);
  const isTrusted = stated !== undefined && stated.frames > 0 && extraBytes <= ROOM_FOR_TAGS && !wants.sampledDuration;
  if (wants.integrity !== 'deep' && !mayBeCut && (isTrusted || !wants.media)) {
    const duration = (stated?.frames ?? 0) * (frameDurationAt(opening, 0, codec) ?? 0);
    return recording(INTACT, wants, frameTrackAt(opening), Math.max(0, duration - padding));
  }
  const walk = yield* new FrameWalk({ codec, offset: stated ? offset + firstLength : offset }).to(size);
  const pictures = wants.integrity === 'deep' ? yield* findId3Pictures(subject.head) : [];
  const integrity = (yield* checkCoverArt(pictures, wants)) ?? judgeWalk(walk, stated, extraBytes, size, wants);
  return recording(integrity, wants, walk.track ?? frameTrackAt(opening), Math.max(0, walk.duration - padding));
}

/** `extraBytes` is how much longer the file is than stated, or NaN. */
function judgeWalk(
  { frames, ending, brokenAt }: FrameWalk,
  stated: StatedLength | undefined,
  extraBytes: number,
  size: number,
  { integrity }: Wants,
): Integrity {
  // Some encoders count the opening frame, and some count their tags among the bytes.
  const lacksFrames = stated !== undefined && frames + 1 < stated.frames;
  const lacksBytes = extraBytes < 0 && (ending === 'part of a frame' || (stated?.frames === 0 && stated.bytes > size));
  // No transfer that broke off leaves a tag after a whole frame. An editor that kept the old header does.
  const isCut = ending !== 'tag' && (lacksBytes || (lacksFrames && !(extraBytes >= 0)));
  if (isCut) return shorterThanStated(size);
  if (integrity !== 'deep') return INTACT;
  if (brokenAt !== undefined) return corrupt('its frames are interrupted', brokenAt);
  return lacksFrames && ending === 'junk' ? corrupt('its last frames are missing', size) : INTACT;
}
