// RFC 8794 and RFC 9559

import { COST, spend } from '../../io/budget.js';
import { findText, u32le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { crc32 } from '../../io/crc32.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece, LARGE_PIECE } from '../../io/pieces.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { Frame } from '../media/frame-sizes.js';
import { UnitChecker } from '../media/nal-units.js';
import { shorterThanStated } from '../media/recording.js';
import { isLength, needsFrames } from '../media/tracks.js';
import { isBlank } from '../media/zero-fill.js';
import {
  CLUSTER,
  EBML_HEADER,
  type Element,
  elementAt,
  INFO,
  LONGEST_HEADER,
  SEEK_HEAD,
  SEGMENT,
  TRACKS,
} from './reader.js';
import { Segment, type VideoBlock } from './segment.js';

const [CUES, TAGS, CHAPTERS, ATTACHMENTS] = [0x1c53bb6b, 0x1254c367, 0x1043a770, 0x1941a469];
const [VOID, CHECKSUM] = [0xec, 0xbf];
const [TIMESTAMP, SIMPLE_BLOCK, BLOCK_GROUP, BLOCK, BLOCK_DURATION] = [0xe7, 0xa3, 0xa0, 0xa1, 0x9b];
const [POSITION, PREVIOUS_SIZE, SILENT_TRACKS] = [0xa7, 0xab, 0x5854];
const SECTIONS = [CLUSTER, SEEK_HEAD, INFO, TRACKS, CUES, TAGS, CHAPTERS, ATTACHMENTS];
const IN_CLUSTER = [SIMPLE_BLOCK, BLOCK_GROUP, TIMESTAMP, POSITION, PREVIOUS_SIZE, SILENT_TRACKS, VOID, CHECKSUM];
const CLUSTER_ID_TEXT = '\x1f\x43\xb6\x75';

/** An element's header, and that of a block after it. */
const LOOK_AHEAD = LONGEST_HEADER + 12;
/** What a `Segment` takes of the heap before it has tracks. */
const SEGMENT_SIZE = 1024;
const LARGE_FRAME = 8 * 1024;

/**
 * Goes through the elements in the order of the file. It steps into those that hold what it needs and over the
 * rest, so an element of unknown size needs no end: whatever follows it is simply the next element.
 */
export class MatroskaWalk {
  readonly segments: Segment[] = [];
  fault: Integrity | undefined = undefined;
  /** Where the file's own bytes end. */
  offset = 0;
  /** Small while the walk only steps over clusters. */
  private readonly headerWindow = new ByteWindow(1024);
  private window = this.headerWindow;
  private readonly blockWindow = new ByteWindow();
  private readonly checker: UnitChecker | undefined;
  private segment: Segment | undefined = undefined;
  /** Where the cluster that is being read ends. Zero outside one. */
  private clusterEnd = 0;
  private groupEnd = 0;

  constructor(
    private readonly size: number,
    private readonly wants: Wants,
  ) {
    this.checker = wants.integrity === 'deep' ? new UnitChecker(size) : undefined;
  }

  *run(): Parser<void> {
    const { size, checker } = this;
    for (let goesOn = true; goesOn && this.offset < size; ) {
      const { offset, window, segment } = this;
      if (!window.has(offset, Math.min(LOOK_AHEAD, size - offset))) yield* window.load(offset, LOOK_AHEAD);
      spend(COST.record);
      const element = elementAt(window.bytes, offset, window.start);
      if (!segment || offset >= segment.end || element?.id === EBML_HEADER || element?.id === SEGMENT) {
        goesOn = this.enterSegment(element) || (yield* this.resume());
      } else if (!element || !this.fits(element, segment)) {
        goesOn = yield* this.recover(element, segment);
      } else if (SECTIONS.includes(element.id)) {
        goesOn = yield* this.readSection(element, segment);
      } else {
        const block = this.readClusterChild(element, segment);
        if (block && (checker || this.wants.sampledSize)) yield* this.readFrame(block, element.end);
      }
    }
    this.fault ??= checker?.fault;
  }

  /** A block may deny being a key frame, and its start is at hand in any case, so each is looked at. */
  private *readFrame({ start, track: { units, video, framePrefix } }: VideoBlock, end: number): Parser<void> {
    const { checker, wants } = this;
    if (checker && units) yield* checker.check(start, end, units);
    if (wants.sampledSize && video?.needsFrames && framePrefix)
      yield* video.readFrame(new Frame(start, end, this.window, framePrefix));
    // Between large frames, a wide window would read little but coded picture.
    if (!checker) this.window = end - start > LARGE_FRAME ? this.headerWindow : this.blockWindow;
  }

  /** Recordings may be joined end to end. Anything else after a segment is trailing data. */
  private enterSegment(element: Element | undefined): boolean {
    const { segments, size } = this;
    if (element?.id === SEGMENT) {
      if (Number.isFinite(element.end) && element.end > size) this.fault ??= shorterThanStated(size);
      // A writer that could not go back may leave a size of zero.
      this.segment = new Segment(element.end === element.body ? Number.POSITIVE_INFINITY : element.end, segments[0]);
      append(segments, this.segment, SEGMENT_SIZE);
      this.clusterEnd = 0;
      this.offset = element.body;
      return true;
    }
    if (!element || element.end > size || (element.id !== EBML_HEADER && segments.length > 0)) return false;
    this.offset = element.end;
    return true;
  }

  /** A writer that was stopped may have gone on past the size that it last noted, and players go on too. */
  private *resume(): Parser<boolean> {
    const { segment, wants } = this;
    if (!segment || !(wants.sampledDuration || needsFrames(wants))) return false;
    const next = yield* this.findCluster(this.offset);
    if (next === undefined) return false;
    [this.offset, segment.end] = [next, Number.POSITIVE_INFINITY];
    return true;
  }

  private fits({ id, end }: Element, segment: Segment): boolean {
    if (id === CLUSTER && end === Number.POSITIVE_INFINITY) return true;
    if (end > this.size) return false;
    if (SECTIONS.includes(id) || this.offset < this.groupEnd) return true;
    const parentEnd = this.offset < this.clusterEnd ? Math.min(this.clusterEnd, segment.end) : segment.end;
    // Where no size says how far the recording goes, the first unknown id ends it.
    return Number.isFinite(parentEnd) ? end <= parentEnd : IN_CLUSTER.includes(id);
  }

  /** False once nothing more is wanted. */
  private *readSection(element: Element, segment: Segment): Parser<boolean> {
    const { id, body, end } = element;
    const { wants, checker } = this;
    if (id === INFO && segment.duration === undefined) yield* segment.readInfo(element);
    // Editors change tags and chapters in place and leave their checksums stale, and players do not mind.
    if (checker && (id === CLUSTER || id === ATTACHMENTS) && Number.isFinite(end)) yield* this.verifyChecksum(element);
    if (id === CLUSTER) segment.firstCluster ??= this.offset;
    this.offset = id === TRACKS ? yield* this.readTracks(element, segment) : end;
    this.clusterEnd = 0;
    if (id !== CLUSTER) return true;

    if (Number.isFinite(end)) segment.end = Math.max(segment.end, end);
    const needsTimes = needsFrames(wants) || (wants.media && (wants.sampledDuration || !isLength(segment.duration)));
    if (!needsTimes && !needsWalk(wants) && segment.tracks) return false;
    if (!needsTimes && !checker && Number.isFinite(end)) return true;
    if (checker || !wants.sampledSize) this.window = this.blockWindow;
    this.offset = body;
    this.clusterEnd = end;
    return true;
  }

  /** Returns where to go on, which is at the first cluster again if its frames could not be read without the tracks. */
  private *readTracks(element: Element, segment: Segment): Parser<number> {
    const { firstCluster } = segment;
    // Players take no further tracks once the media have begun.
    if (segment.tracks && firstCluster !== undefined) return element.end;
    yield* segment.readTracks(element);
    if (firstCluster === undefined || !needsFrames(this.wants)) return element.end;
    segment.forgetTimes();
    this.groupEnd = 0;
    return firstCluster;
  }

  private readClusterChild(element: Element, segment: Segment): VideoBlock | undefined {
    const { id, body, end } = element;
    if (id === TIMESTAMP) segment.startCluster(this.window, element);
    if (id === BLOCK_DURATION) segment.extendBlock(this.window, element);
    if (id === BLOCK_GROUP) this.groupEnd = end;
    this.offset = id === BLOCK_GROUP ? body : end;
    return id === SIMPLE_BLOCK || id === BLOCK ? segment.addBlock(this.window, element) : undefined;
  }

  /** RFC 8794, section 11.3.1: a checksum is the first child, and covers the others. */
  private *verifyChecksum({ body, end }: Element): Parser<void> {
    const start = yield { offset: body, length: Math.min(LOOK_AHEAD, end - body) };
    const checksum = elementAt(start, 0);
    if (checksum?.id !== CHECKSUM || checksum.end !== checksum.body + 4) return;
    let crc = 0;
    const covered = { offset: body + checksum.end, length: end - body - checksum.end };
    yield* eachPiece(covered, (piece) => (crc = crc32(piece, 0, piece.length, crc)), LARGE_PIECE);
    if (crc !== u32le(start, checksum.body)) this.fault ??= corrupt('a checksum is wrong', this.offset);
  }

  /** At bytes that are no element here. Players go on at the next cluster, and so does the walk, if there is one. */
  private *recover(element: Element | undefined, segment: Segment): Parser<boolean> {
    const { offset, size } = this;
    const isKnown = element && (SECTIONS.includes(element.id) || IN_CLUSTER.includes(element.id));
    const next = yield* this.findCluster(offset + 1);
    if (next === undefined && element?.id === CLUSTER && this.clusterEnd !== size) {
      // What is there of the last cluster still counts towards the duration.
      this.fault ??= truncated('it ends inside a cluster', size);
      [this.offset, this.clusterEnd] = [element.body, size];
      return true;
    }
    const isLive = !Number.isFinite(segment.end);
    const isInCluster = Number.isFinite(this.clusterEnd) && offset < this.clusterEnd;
    if (next === undefined && isKnown && element.end > size)
      this.fault ??= truncated('it ends inside an element', size);
    else if (next !== undefined || !isLive || isInCluster || (yield* isBlank(offset))) {
      this.fault ??= corrupt('an element is invalid', offset);
    }
    if (next === undefined) return false;
    [this.offset, this.clusterEnd] = [next, 0];
    return true;
  }

  private *findCluster(from: number): Parser<number | undefined> {
    const { window } = this;
    for (let offset = from; window.has(offset, 4) || (yield* window.load(offset, 4)); ) {
      const found = findText(window.bytes, CLUSTER_ID_TEXT, offset - window.start);
      if (found !== -1) return window.start + found;
      offset = window.start + window.bytes.length - (CLUSTER_ID_TEXT.length - 1);
    }
    return undefined;
  }
}
