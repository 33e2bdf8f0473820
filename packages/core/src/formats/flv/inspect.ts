// Adobe Flash Video File Format Specification 10.1, annex E
import { COST, spend } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, INTACT, type Integrity, type MediaFacts, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { UnitChecker } from '../media/nal-units.js';
import { shorterThanStated } from '../media/recording.js';
import { mediaFacts } from '../media/tracks.js';
import { isBlank } from '../media/zero-fill.js';
import { FlvTracks, TagType } from './tags.js';

const FILE_HEADER = 9;
const TAG_HEADER = 11;
/** Each tag is followed by its size once more. */
const TAG_TRAILER = 4;
/** Enough of a tag to tell a frame from a description of the frames. */
const TAG_START = TAG_HEADER + 5;
/** Enough of a tag for the header of a VP6 frame too. */
const LOOK_AHEAD = TAG_HEADER + 16;
const TYPES: readonly number[] = [TagType.Audio, TagType.Video, TagType.Script];
const ENCRYPTED = 0x20;

export function* inspectFlv(subject: Subject, wants: Wants): Parser<Facts> {
  return needsWalk(wants) || wants.media ? yield* walkTags(subject, wants) : { integrity: NOT_ASKED };
}

/** FLV has no index and need not state its length, so every tag is visited. */
function* walkTags({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const window = new ByteWindow();
  const tracks = new FlvTracks();
  const checker = wants.integrity === 'deep' ? new UnitChecker(size) : undefined;
  let offset = Math.max(u32be(head, 5), FILE_HEADER) + TAG_TRAILER;
  let fault: Integrity | undefined = offset >= size ? truncated('it ends before its first tag', size) : undefined;
  while (offset < size) {
    if (!window.has(offset, Math.min(LOOK_AHEAD, size - offset))) yield* window.load(offset, LOOK_AHEAD);
    spend(COST.record);
    const { bytes } = window;
    const at = offset - window.start;
    const type = bytes[at] & ~ENCRYPTED;
    const length = u32be(bytes, at) & 0xff_ffff;
    const [start, end] = [offset, offset + TAG_HEADER + length];
    // Players skip a tag of another type, if its size is borne out.
    if (!TYPES.includes(type) && u32be(yield { offset: end, length: TAG_TRAILER }, 0) !== end - offset) break;
    if (end > size) fault = truncated('it ends inside a tag', size);
    offset = end + TAG_TRAILER;
    if (fault || length === 0) continue;
    // The highest byte of the time comes last.
    const seconds = ((u32be(bytes, at + 4) >>> 8) | (bytes[at + 7] << 24)) / 1000;
    if (tracks.add(type, seconds, bytes, at + TAG_HEADER)) {
      tracks.describe(type, yield { offset: start + TAG_HEADER, length });
    }
    if (bytes[at] !== TagType.Video) continue;
    if (wants.sampledSize) yield* tracks.readFrame(start + TAG_HEADER, end, window);
    const units = tracks.unitsOf(bytes, at + TAG_HEADER);
    if (units && checker) yield* checker.check(start + TAG_START, end, units);
  }
  if (yield* isDamage(offset, size)) fault = corrupt('a tag is invalid', offset);
  if (tracks.statesMoreThan(size)) fault ??= shorterThanStated(size);
  const media = describe(tracks, wants, fault);
  return { integrity: fault ?? checker?.fault ?? INTACT, media, end: Math.min(offset, size) };
}

function describe(tracks: FlvTracks, wants: Wants, fault: Integrity | undefined): MediaFacts | undefined {
  // Players go on after damage, where the walk does not.
  const isComplete = fault?.status !== 'corrupt';
  return wants.media
    ? mediaFacts(isComplete ? tracks.duration() : undefined, tracks.list(wants, isComplete))
    : undefined;
}

/** Whether bytes that are no tag are damage and not a trailer: they are blank, or the file ends in a tag after all. */
function* isDamage(offset: number, size: number): Parser<boolean> {
  if (offset >= size) return false;
  if (yield* isBlank(offset)) return true;
  const lastSize = u32be(yield { offset: size - TAG_TRAILER, length: TAG_TRAILER }, 0);
  const last = yield { offset: size - TAG_TRAILER - lastSize, length: 4 };
  return TYPES.includes(last[0]) && (u32be(last, 0) & 0xff_ffff) + TAG_HEADER === lastSize;
}
