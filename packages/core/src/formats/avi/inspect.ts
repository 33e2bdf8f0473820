// https://learn.microsoft.com/windows/win32/directshow/avi-riff-file-reference, and its OpenDML extensions

import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity } from '../facts.js';
import type { Wants } from '../inspector.js';
import { Frame } from '../media/frame-sizes.js';
import { shorterThanStated } from '../media/recording.js';
import { isLength, mediaFacts, needsFrames, trustedDuration } from '../media/tracks.js';
import { isCode, isPlaceholder, type RiffChunk, RiffReader } from '../riff/reader.js';
import { type AviStream, countChunk, longest, readStreams } from './streams.js';

const LIST_HEADER = 12;

export function* inspectAvi({ size }: Subject, wants: Wants): Parser<Facts> {
  const walk = new AviWalk(size, wants);
  const integrity = yield* walk.run();
  const { streams, stated, countsFrames, hasLostCount } = walk;
  if (!wants.media || !streams) return { integrity };
  const sampled = hasLostCount ? Number.NaN : longest(streams, 'sampled');
  const duration =
    countsFrames && (wants.sampledDuration || !isLength(stated)) ? trustedDuration(stated, sampled) : stated;
  const tracks = streams.flatMap(({ sound, video, timeline, secondsEach }) => {
    if (video && hasLostCount) video.isComplete = false;
    return video?.tracks(wants, hasLostCount ? undefined : timeline.frameRate, 1 / secondsEach) ?? sound ?? [];
  });
  return { integrity, media: mediaFacts(duration, tracks) };
}

/** Players search what follows the last RIFF chunk for more frames. */
function* hasFramesAfter(end: number, size: number): Parser<boolean> {
  const isFree = (piece: Uint8Array): boolean => {
    spend(COST.scannedByte * piece.length);
    return !/0\d(?:d[bc]|wb)[\s\S]{3}\0/.test(latin1(piece));
  };
  return (yield* eachPiece({ offset: end, length: size - end }, isFree)) !== undefined;
}

class AviWalk {
  streams: AviStream[] | undefined = undefined;
  /** In seconds, or zero. */
  stated = 0;
  countsFrames = false;
  /** Whether damage among the frames kept the rest from being counted. */
  hasLostCount = false;
  private readonly reader = new RiffReader();
  private readonly lists = new Set<string>();
  private damage: Integrity | undefined = undefined;

  constructor(
    private readonly size: number,
    private readonly wants: Wants,
  ) {}

  *run(): Parser<Integrity> {
    const { reader } = this;
    let end = 0;
    // A long file is several RIFF chunks, one after another.
    for (let part = yield* reader.chunk(0); part?.id === 'RIFF'; part = yield* reader.chunk(part.next)) {
      const fault = yield* this.readPart(part);
      if (fault) return fault;
      end = isPlaceholder(part.size) ? this.size : part.next;
      if (isPlaceholder(part.size)) break;
    }
    if (this.countsFrames && (yield* hasFramesAfter(end, this.size))) this.hasLostCount = true;
    if (this.lists.size < 2) return corrupt('its header or its frames are missing', LIST_HEADER);
    return this.damage ?? INTACT;
  }

  private *readPart(part: RiffChunk): Parser<Integrity | undefined> {
    const { size } = this;
    const isStreamed = isPlaceholder(part.size);
    const cut = !isStreamed && part.offset + 8 + part.size > size ? shorterThanStated(size) : undefined;
    const end = isStreamed ? size : Math.min(part.next, size);
    for (let offset = part.offset + LIST_HEADER; offset + 8 <= end; ) {
      const chunk = yield* this.reader.chunk(offset);
      if (!chunk || !isCode(chunk.id)) {
        this.hasLostCount = true;
        return cut ?? corrupt('a chunk is invalid', offset);
      }
      if (isStreamed && chunk.id === 'LIST' && isPlaceholder(chunk.size)) {
        this.lists.add('movi');
        offset += LIST_HEADER;
        continue;
      }
      if (chunk.id === 'LIST') yield* this.readList(chunk, isStreamed);
      else yield* this.readChunk(chunk);
      if (offset + 8 + chunk.size > size) return shorterThanStated(size);
      offset = chunk.next;
    }
    return cut;
  }

  private *readList(list: RiffChunk, isStreamed: boolean): Parser<void> {
    const { wants, lists } = this;
    const kind = latin1(list.start, 0, 4);
    if (kind === 'hdrl' && !lists.has(kind)) {
      this.streams = yield* readStreams(this.reader, list);
      // A writer that cannot seek back leaves a guess for each length.
      this.stated = isStreamed ? 0 : longest(this.streams, 'stated');
      this.countsFrames = needsFrames(wants) || (wants.media && (wants.sampledDuration || !isLength(this.stated)));
    }
    if (kind === 'hdrl' || kind === 'movi') lists.add(kind);
    const holdsFrames = kind === 'movi' || kind === 'rec ';
    if (holdsFrames && (this.countsFrames || wants.integrity === 'deep')) yield* this.readFrames(list);
  }

  /** Only the index marks key frames, and players do without it, so the start of each frame is looked at. */
  private *readChunk(chunk: RiffChunk): Parser<void> {
    const video = this.streams && countChunk(this.streams, chunk);
    const start = chunk.offset + 8;
    if (!this.wants.sampledSize || !video?.needsFrames) return;
    yield* video.readFrame(new Frame(start, start + chunk.size, { bytes: chunk.start, start }));
  }

  private *readFrames(list: RiffChunk): Parser<void> {
    const end = Math.min(list.next, this.size);
    for (let offset = list.offset + LIST_HEADER; offset + 8 <= end; ) {
      const chunk = yield* this.reader.chunk(offset);
      if (!chunk || !isCode(chunk.id) || offset + 8 + chunk.size > list.next) {
        this.hasLostCount = true;
        if (this.wants.integrity === 'deep') this.damage ??= corrupt('a chunk is invalid', offset);
        return;
      }
      yield* this.readChunk(chunk);
      offset = chunk.id === 'LIST' ? offset + LIST_HEADER : chunk.next;
    }
  }
}
