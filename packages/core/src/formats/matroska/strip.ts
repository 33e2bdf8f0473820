// RFC 9559. What is not needed to play the file becomes a Void element.
import { COST, isPauseDue, spend } from '../../io/budget.js';
import { BudgetedSet } from '../../io/collections.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { bigEndian, joined } from '../../io/write.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { Overwrites } from '../media/overwrites.js';
import { type Copy, UNSUPPORTED } from '../rewriter.js';
import {
  CLUSTER,
  CODEC_ID,
  EBML_HEADER,
  type Element,
  elementAt,
  INFO,
  LONGEST_HEADER,
  SEEK_HEAD,
  SEGMENT,
  TRACKS,
  unsignedIn,
  variableAt,
} from './reader.js';

const Id = {
  Seek: 0x4dbb,
  SeekId: 0x53ab,
  TrackEntry: 0xae,
  TrackNumber: 0xd7,
  TrackType: 0x83,
  SimpleBlock: 0xa3,
  BlockGroup: 0xa0,
  Block: 0xa1,
  Cues: 0x1c53bb6b,
  CuePoint: 0xbb,
  CueTrackPositions: 0xb7,
  CueTrack: 0xf7,
  Chapters: 0x1043a770,
  Tags: 0x1254c367,
  Attachments: 0x1941a469,
  AttachedFile: 0x61a7,
  FileMediaType: 0x4660,
  FileName: 0x466e,
  Void: 0xec,
} as const;

/** Their children are judged one by one. An id means the same wherever it stands, so the walk needs no stack. */
const ENTERED: readonly number[] = [SEGMENT, SEEK_HEAD, INFO, TRACKS, Id.CuePoint, Id.Attachments];
/** MuxingApp and WritingApp, which a file must have, and which may be empty. */
const EMPTIED: readonly number[] = [0x4d80, 0x5741];
// biome-ignore format: one line for each parent.
const KEPT: readonly number[] = [
  EBML_HEADER, Id.Chapters,
  // Info: TimestampScale and Duration
  0x2ad7b1, 0x4489,
  // Cluster: Timestamp, Position and PrevSize. CuePoint: CueTime
  0xe7, 0xa7, 0xab, 0xb3,
  // TrackEntry: its identity, flags and language
  Id.TrackNumber, 0x73c5, Id.TrackType, 0xb9, 0x88, 0x55aa, 0x55ab, 0x55ac, 0x55ad, 0x55ae, 0x55af, 0x9c, 0x22b59c, 0x22b59d,
  // TrackEntry: its timing, caches and block additions
  0x23e383, 0x234e7a, 0x23314f, 0x537f, 0x56aa, 0x56bb, 0x6de7, 0x6df8, 0x55ee, 0x41e4,
  // TrackEntry: its codec, and Video, Audio, TrackOperation and ContentEncodings
  CODEC_ID, 0x63a2, 0xaa, 0xe0, 0xe1, 0xe2, 0x6d80,
];
/** Video, audio, both in one, and subtitles. */
const PLAYED_TRACKS = [1, 2, 3, 0x11];
/** Subtitles are drawn in the fonts that are attached. */
const FONT = /^font\/|^application\/(?:x-)?(?:font|truetype-font|vnd\.ms-opentype)|\.(?:ttf|otf|ttc)$/i;
const LONGEST_VALUE = 256;
const LONGEST_SHORT_VOID = 128;

type Action = 'keep' | 'enter' | 'void' | 'empty';

export function rewriteMatroska({ size }: Subject, copy: Copy): Parser<Integrity> {
  return new MatroskaCleaner(size).writeTo(copy);
}

class MatroskaCleaner {
  private readonly window = new ByteWindow(4096);
  private readonly overwrites = new Overwrites();
  private readonly removedTracks = new BudgetedSet<number>();
  /** Whether blocks have been passed over, so that no track can be removed any more. */
  private hasKeptBlocks = false;
  private isUnsupported = false;

  constructor(private readonly size: number) {}

  *writeTo(copy: Copy): Parser<Integrity> {
    const { size } = this;
    let [offset, segmentEnd] = [0, Number.POSITIVE_INFINITY];
    while (offset < size) {
      const element = yield* this.elementAt(offset);
      // What follows the last segment is no part of the recording.
      if (offset >= segmentEnd && element?.id !== EBML_HEADER) break;
      if (!element && size - offset >= LONGEST_HEADER) return corrupt('an element is invalid', offset);
      if (!element) break;
      if (element.id === EBML_HEADER) segmentEnd = Number.POSITIVE_INFINITY;
      if (element.id === SEGMENT) segmentEnd = element.end;
      const action = yield* this.actionFor(element);
      // A live recording may stop inside an element, which players drop too.
      if (action !== 'enter' && element.end > size) break;
      if (action === 'void') this.overwrites.add(offset, element.end, voidHeader(element.end - offset));
      if (action === 'empty') this.overwrites.add(element.body, element.end);
      offset = action === 'enter' ? element.body : element.end;
    }
    if (offset < segmentEnd && Number.isFinite(segmentEnd)) return truncated('it ends inside its segment', size);
    this.overwrites.writeTo(copy, offset);
    return this.isUnsupported ? UNSUPPORTED : INTACT;
  }

  private *actionFor(element: Element): Parser<Action> {
    const { id, end } = element;
    const removesTracks = this.removedTracks.size > 0;
    if (ENTERED.includes(id)) return 'enter';
    if (KEPT.includes(id)) return 'keep';
    if (EMPTIED.includes(id)) return 'empty';
    switch (id) {
      case CLUSTER:
        this.hasKeptBlocks = true;
        return removesTracks || end > this.size ? 'enter' : 'keep';
      case Id.Cues:
        return removesTracks ? 'enter' : 'keep';
      case Id.SimpleBlock:
      case Id.BlockGroup:
      case Id.CueTrackPositions:
        return removesTracks && this.removedTracks.has(yield* this.trackOf(element)) ? 'void' : 'keep';
      case Id.TrackEntry:
        return yield* this.judgeTrack(element);
      case Id.Seek: {
        const sought = unsignedIn(yield* this.valueIn(element, Id.SeekId));
        return sought === Id.Tags ? 'void' : 'keep';
      }
      case Id.AttachedFile:
        return (yield* this.isFont(element)) ? 'keep' : 'void';
      default:
        // Checksums too, since what they cover may have changed.
        return 'void';
    }
  }

  private *judgeTrack(entry: Element): Parser<Action> {
    if (PLAYED_TRACKS.includes(unsignedIn(yield* this.valueIn(entry, Id.TrackType)))) return 'enter';
    this.isUnsupported ||= this.hasKeptBlocks && this.removedTracks.size === 0;
    this.removedTracks.add(unsignedIn(yield* this.valueIn(entry, Id.TrackNumber)));
    return 'void';
  }

  private *trackOf(element: Element): Parser<number> {
    if (element.id === Id.CueTrackPositions) return unsignedIn(yield* this.valueIn(element, Id.CueTrack));
    const block = element.id === Id.BlockGroup ? yield* this.valueIn(element, Id.Block) : yield* this.valueOf(element);
    return block.length > 0 ? variableAt(block, 0) : 0;
  }

  private *isFont(file: Element): Parser<boolean> {
    for (const id of [Id.FileMediaType, Id.FileName]) {
      if (FONT.test(String.fromCharCode(...(yield* this.valueIn(file, id))))) return true;
    }
    return false;
  }

  /** The start of the content of a child. Empty if there is no such child. */
  private *valueIn(parent: Element, id: number): Parser<Uint8Array> {
    for (let at = parent.body; at < Math.min(parent.end, this.size); ) {
      const child = yield* this.elementAt(at);
      if (!child) break;
      if (child.id === id) return yield* this.valueOf(child);
      at = child.end;
    }
    return joined([]);
  }

  private *valueOf({ body, end }: Element): Parser<Uint8Array> {
    const { window } = this;
    const length = Math.min(end - body, LONGEST_VALUE);
    if (!window.has(body, length)) yield* window.load(body, length);
    return window.bytes.subarray(body - window.start, body - window.start + length);
  }

  private *elementAt(offset: number): Parser<Element | undefined> {
    const { window } = this;
    spend(2 * COST.record);
    if (!window.has(offset, LONGEST_HEADER)) yield* window.load(offset, LONGEST_HEADER);
    else if (isPauseDue()) yield PAUSE;
    return elementAt(window.bytes, offset, window.start);
  }
}

/** For a Void element of this length in all. Its size takes one byte, or eight. */
function voidHeader(length: number): Uint8Array {
  return joined([
    length <= LONGEST_SHORT_VOID ? [Id.Void, 0x80 | (length - 2)] : [Id.Void, 1, ...bigEndian(length - 9, 7)],
  ]);
}
