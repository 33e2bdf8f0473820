// The `hdrl` list of an AVI file.

import { type Track, videoTrack } from '../../codecs/track.js';
import { bitmapTrack } from '../../codecs/video-fourcc.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { COST, spend } from '../../io/budget.js';
import { latin1, u16le, u32le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';
import { TRACK_SIZE } from '../media/tracks.js';
import type { RiffChunk, RiffReader } from '../riff/reader.js';

const LONGEST_READ = 64;
const DESCRIBING = ['strh', 'strf', 'vprp'];

export interface AviStream {
  /** Only for sound and picture. */
  readonly track: Track | undefined;
  readonly secondsEach: number;
  /** Zero where each chunk is one sample, whatever its size. */
  readonly bytesPerSecond: number;
  /** Seconds, by its header. */
  readonly stated: number;
  /** Seconds, by the chunks that were counted. */
  sampled: number;
}

export function* readStreams(reader: RiffReader, hdrl: RiffChunk): Parser<AviStream[]> {
  const streams: Map<string, Uint8Array>[] = [];
  for (let offset = hdrl.offset + 12; offset + 8 <= hdrl.next; ) {
    const chunk = yield* reader.chunk(offset);
    if (!chunk) break;
    spend(COST.record);
    if (chunk.id === 'strh') append(streams, new Map(), TRACK_SIZE);
    if (DESCRIBING.includes(chunk.id)) {
      streams.at(-1)?.set(chunk.id, yield { offset: offset + 8, length: Math.min(chunk.size, LONGEST_READ) });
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
  let track: Track | undefined;
  if (kind === 'vids') track = bitmapTrack(format, pixelRatio);
  if (kind === 'iavs') track = videoTrack('dvvideo', frame);
  const wave = kind === 'auds' ? readWaveFormat(format) : undefined;
  const secondsEach = u32le(header, 20) / u32le(header, 24);
  const sampleSize = wave ? u32le(header, 44) : 0;
  // Writers that count sound in bytes disagree on the stream's rate then, but not on the format's.
  const bytesPerSecond = (sampleSize === 1 && wave?.bytesPerSecond) || sampleSize / secondsEach;
  return {
    track: wave?.track ?? track,
    secondsEach,
    bytesPerSecond,
    stated: u32le(header, 32) * secondsEach,
    sampled: 0,
  };
}

const FRAME_CHUNK = /^\d\d(?!pc|ix)/;

export function countChunk(streams: readonly AviStream[], { id, size }: RiffChunk): void {
  spend(COST.record);
  const stream = FRAME_CHUNK.test(id) ? streams[Number(id.slice(0, 2))] : undefined;
  if (stream) stream.sampled += stream.bytesPerSecond > 0 ? size / stream.bytesPerSecond : stream.secondsEach;
}

/** The seconds of the longest sound or picture. */
export const longest = (streams: readonly AviStream[], figure: 'stated' | 'sampled'): number =>
  streams.reduce((most, stream) => Math.max(most, (stream.track && stream[figure]) || 0), 0);
