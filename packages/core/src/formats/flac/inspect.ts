// RFC 9639

import { audioTrack } from '../../codecs/track.js';
import { COST, spend } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, INTACT, type Integrity } from '../facts.js';
import { checkCoverArt } from '../id3/cover-art.js';
import { readUntagged } from '../id3/reader.js';
import type { Wants } from '../inspector.js';
import { cutBeforeSound, recording } from '../media/recording.js';
import {
  flacFrameAt,
  flacFrameEnd,
  hasFlacSync,
  LONGEST_HEADER,
  readStreamInfo,
  STREAM_INFO_SIZE,
  type StreamInfo,
} from './frame.js';
import { FlacWalk } from './walk.js';

const MARKER_SIZE = 4;
const BLOCK_HEADER_SIZE = 4;
const Block = { StreamInfo: 0, Picture: 6 } as const;
const IS_LAST_BLOCK = 0x80;
/** Holds the last frame of any ordinary stream, and small tags after it. */
const TAIL_SIZE = 64 * 1024;

interface Metadata {
  readonly info: StreamInfo;
  readonly pictures: readonly ByteRange[];
  readonly end: number;
}

export function* inspectFlac(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const { offset } = yield* subject.shared(readUntagged);
  const metadata = yield* readMetadata(offset + MARKER_SIZE, size);
  if ('status' in metadata) return { integrity: metadata };
  const { info, end, pictures } = metadata;
  const track = audioTrack('flac', info.sampleRate, info.channels);
  const needsEveryFrame = wants.integrity === 'deep' || wants.sampledDuration;
  const samples = needsEveryFrame ? undefined : yield* samplesBetweenEnds(info, end, size);
  if (samples) return recording(INTACT, wants, track, samples / info.sampleRate);
  const walk = new FlacWalk(info, size, wants);
  const integrity = yield* walk.from(end);
  return recording((yield* checkCoverArt(pictures, wants)) ?? integrity, wants, track, walk.duration);
}

function* readMetadata(start: number, size: number): Parser<Metadata | Integrity> {
  const window = new ByteWindow(4096);
  let info: StreamInfo | undefined;
  const pictures: ByteRange[] = [];
  let offset = start;
  for (let isLast = false; !isLast; ) {
    spend(COST.record);
    if (!window.has(offset, BLOCK_HEADER_SIZE + STREAM_INFO_SIZE)) yield* window.load(offset, 0);
    const at = offset - window.start;
    // Some taggers forget to mark the last block.
    if (hasFlacSync(window.bytes, at)) break;
    const length = u32be(window.bytes, at) & 0xff_ffff;
    if (offset + BLOCK_HEADER_SIZE + length > size) return cutBeforeSound(size);
    const type = window.bytes[at] & ~IS_LAST_BLOCK;
    if (type === Block.Picture && length > 0) {
      append(pictures, { offset: offset + BLOCK_HEADER_SIZE, length });
    } else if (type === Block.StreamInfo) {
      if (length < STREAM_INFO_SIZE) return corrupt('a block of its metadata is invalid', offset);
      info ??= readStreamInfo(window.bytes, at + BLOCK_HEADER_SIZE);
    }
    isLast = window.bytes[at] >= IS_LAST_BLOCK;
    offset += BLOCK_HEADER_SIZE + length;
  }
  return info ? { info, pictures, end: offset } : corrupt('it has no stream info', start);
}

/**
 * The count of samples by the first and the last frame, which spares reading the others. Undefined unless the last
 * is whole, and holds the last sample that is stated or else ends the file.
 */
function* samplesBetweenEnds(info: StreamInfo, soundStart: number, size: number): Parser<number | undefined> {
  const first = flacFrameAt(yield { offset: soundStart, length: LONGEST_HEADER }, 0, info);
  const tail = yield { offset: Math.max(soundStart, size - TAIL_SIZE), length: TAIL_SIZE };
  for (let at = tail.length - 1; first && at >= 0; at--) {
    const last = tail[at] === 0xff && flacFrameAt(tail, at, info);
    if (!last) continue;
    const [end, lastSample] = [flacFrameEnd(tail, at, last), last.firstSample + last.samples];
    // Frames are numbered in blocks, and a stream that states no length may not state their size either.
    const endsUnstated = info.samples === 0 && end === tail.length && first.samples === info.longestBlock;
    const isWhole = endsUnstated || (lastSample === info.samples && end <= tail.length);
    return isWhole && lastSample > first.firstSample ? lastSample - first.firstSample : undefined;
  }
  return undefined;
}
