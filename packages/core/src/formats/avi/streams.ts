// The `hdrl` list of an AVI file.

import type { Track } from '../../codecs/track.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { COST, reserve, spend } from '../../io/budget.js';
import { hasText, latin1, u16le, u32le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { Timeline } from '../media/timeline.js';
import { TRACK_SIZE } from '../media/tracks.js';
import { bitmapStream, VideoStream } from '../media/video-stream.js';
import { isCode, type RiffChunk, type RiffReader } from '../riff/reader.js';

/** As much as is read of a chunk, but for the settings of a codec. */
const LONGEST_FIELDS = 64;
const DESCRIBING = ['strh', 'strf', 'vprp'];

export interface AviStream {
  readonly sound: Track | undefined;
  readonly video: VideoStream | undefined;
  /** The frames that are not empty. An empty one repeats the one before it. */
  readonly timeline: Timeline;
  readonly secondsEach: number;
  /** Zero where each chunk is one sample, whatever its size. */
  readonly bytesPerSecond: number;
  /** Seconds, by its header. */
  readonly stated: number;
  /** Seconds, by the chunks that were counted. */
  sampled: number;
}

/** Players take streams up to the first frame, even past the end of the header's list. */
export function* readStreams(reader: RiffReader, hdrl: RiffChunk): Parser<AviStream[]> {
  const streams: Map<string, Uint8Array>[] = [];
  for (let offset = hdrl.offset + 12; ; ) {
    const chunk = yield* reader.chunk(offset);
    if (!chunk || (chunk.id === 'LIST' && hasText(chunk.start, 0, 'movi'))) break;
    if (offset >= hdrl.next && !isCode(chunk.id)) break;
    spend(COST.record);
    if (chunk.id === 'strh') append(streams, new Map(), 2 * TRACK_SIZE);
    if (DESCRIBING.includes(chunk.id)) {
      const bytes = yield {
        offset: offset + 8,
        length: Math.min(chunk.size, Math.max(hdrl.next - offset, LONGEST_FIELDS)),
      };
      reserve(bytes.length);
      streams.at(-1)?.set(chunk.id, bytes);
    }
    offset = chunk.id === 'LIST' ? offset + 12 : chunk.next;
  }
  return streams.map((chunks) => describeStream(...DESCRIBING.map((id) => chunks.get(id))));
}

function describeStream(header = NO_BYTES, format = NO_BYTES, properties = NO_BYTES): AviStream {
  const kind = latin1(header, 0, 4);
  // The rectangle of a DV stream, which holds picture and sound together, is all that gives its size.
  const frame = { width: u16le(header, 52), height: u16le(header, 54) };
  // The properties give the shape of the whole frame.
  const pixelRatio = (u16le(properties, 22) * u32le(properties, 28)) / (u16le(properties, 20) * u32le(properties, 24));
  let video: VideoStream | undefined;
  if (kind === 'vids') video = bitmapStream(format, pixelRatio);
  if (kind === 'iavs' || kind === 'ivas') video = new VideoStream('dvvideo', frame);
  const wave = kind === 'auds' ? readWaveFormat(format) : undefined;
  const secondsEach = u32le(header, 20) / u32le(header, 24);
  const sampleSize = wave ? u32le(header, 44) : 0;
  // Writers that count sound in bytes disagree on the stream's rate then, but not on the format's.
  const bytesPerSecond = (sampleSize === 1 && wave?.bytesPerSecond) || sampleSize / secondsEach;
  return {
    sound: wave?.track,
    video,
    timeline: new Timeline(),
    secondsEach,
    bytesPerSecond,
    stated: u32le(header, 32) * secondsEach,
    sampled: 0,
  };
}

const FRAME_CHUNK = /^\d\d(?!pc|ix)/;

/** Returns the video that the chunk is a frame of. */
export function countChunk(streams: readonly AviStream[], { id, size }: RiffChunk): VideoStream | undefined {
  spend(COST.record);
  const stream = FRAME_CHUNK.test(id) ? streams[Number(id.slice(0, 2))] : undefined;
  if (!stream) return undefined;
  if (stream.video && size > 0) stream.timeline.add(stream.sampled, stream.secondsEach);
  stream.sampled += stream.bytesPerSecond > 0 ? size / stream.bytesPerSecond : stream.secondsEach;
  return stream.video;
}

/** The seconds of the longest sound or picture. */
export const longest = (streams: readonly AviStream[], figure: 'stated' | 'sampled'): number =>
  streams.reduce((most, stream) => Math.max(most, ((stream.sound ?? stream.video) && stream[figure]) || 0), 0);
