// Advanced Systems Format specification, revision 01.20.03, sections 3 and 4

import type { Track } from '../../codecs/track.js';
import { readWaveFormat } from '../../codecs/wave-format.js';
import { COST, spend, tooComplex } from '../../io/budget.js';
import { u16le, u32le, u64le } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { TRACK_SIZE } from '../media/tracks.js';
import { bitmapStream, type VideoStream } from '../media/video-stream.js';
import { FIRST_OBJECT_AT, Guid, OBJECT_HEADER } from './reader.js';

const EXTENSION_FIELDS = 46;
const EXTENDED_STREAM_FIELDS = 88;
const STREAM_NUMBER_AT = 72;
const FRAME_TIME_AT = 76;
const STREAM_FIELDS = 78;
/** The size of the picture and of its format come before the format. */
const VIDEO_FIELDS = 11;
/** Enough for the fields of the file's properties. */
const OBJECT_START = 104;
/** Players read the fields of a stream whatever size its object states. */
const SHORTEST_READ = STREAM_FIELDS + VIDEO_FIELDS + 40;
const LARGEST_STREAM_OBJECT = 1024 * 1024;
const BROADCAST = 1;

export interface AsfStream {
  readonly number: number;
  readonly sound?: Track;
  readonly video?: VideoStream;
}

export interface AsfHeader {
  /** In seconds. */
  readonly duration: number;
  readonly isBroadcast: boolean;
  readonly packetSize: number;
  /** The format demands it. Players find packets of other sizes, where we do not. */
  readonly hasEvenPackets: boolean;
  readonly streams: readonly AsfStream[];
  /** Frames a second by stream number, where the extended properties state them. */
  readonly frameRates: readonly number[];
}

/** Undefined where its objects cannot be listed, or the file's properties are not among them. */
export function* readAsfHeader(end: number): Parser<AsfHeader | undefined> {
  const streams: AsfStream[] = [];
  const frameRates: number[] = [];
  let file: Uint8Array | undefined;
  for (let offset = FIRST_OBJECT_AT; offset + OBJECT_HEADER <= end; ) {
    let object = yield { offset, length: OBJECT_START };
    const [guid, size] = [u32le(object, 0), u64le(object, 16)];
    if (size < OBJECT_HEADER) break;
    if (guid === Guid.StreamProperties || guid === Guid.ExtendedStreamProperties) {
      const length = Math.min(size, end - offset);
      if (length > LARGEST_STREAM_OBJECT) tooComplex('the description of a stream is too large');
      spend(COST.scannedByte * length);
      object = yield { offset, length: Math.max(length, SHORTEST_READ) };
    }
    if (guid === Guid.ExtendedStreamProperties)
      frameRates[object[STREAM_NUMBER_AT] & 0x7f] = 1e7 / u64le(object, FRAME_TIME_AT);
    if (guid === Guid.FileProperties) file ??= object;
    const stream = guid === Guid.StreamProperties && describeStream(object);
    if (stream) append(streams, stream, TRACK_SIZE);
    if (guid === Guid.HeaderExtension) offset += EXTENSION_FIELDS;
    else offset += guid === Guid.ExtendedStreamProperties ? Math.min(ownLength(object), size) : size;
  }
  if (!file) return undefined;
  // The time of play is in tenths of a microsecond, and includes the milliseconds of buffering.
  const duration = u64le(file, 64) / 1e7 - u64le(file, 80) / 1000;
  return {
    duration,
    isBroadcast: (file[88] & BROADCAST) !== 0,
    packetSize: u32le(file, 96),
    hasEvenPackets: u32le(file, 92) === u32le(file, 96),
    streams,
    frameRates,
  };
}

/** After its names and its payload extensions, it may hold the properties of a stream that is listed nowhere else. */
function ownLength(extended: Uint8Array): number {
  let at = EXTENDED_STREAM_FIELDS;
  for (let names = u16le(extended, 84); names > 0 && at < extended.length; names--) at += 4 + u16le(extended, at + 2);
  for (let left = u16le(extended, 86); left > 0 && at < extended.length; left--) at += 22 + u32le(extended, at + 18);
  return at < extended.length ? at : Number.POSITIVE_INFINITY;
}

function describeStream(properties: Uint8Array): AsfStream | undefined {
  const number = properties[STREAM_NUMBER_AT] & 0x7f;
  const kind = u32le(properties, OBJECT_HEADER);
  if (kind === Guid.Audio) return { number, sound: readWaveFormat(properties.subarray(STREAM_FIELDS)).track };
  return kind === Guid.Video
    ? { number, video: bitmapStream(properties.subarray(STREAM_FIELDS + VIDEO_FIELDS)) }
    : undefined;
}
