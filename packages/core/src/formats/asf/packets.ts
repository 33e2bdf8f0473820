// Advanced Systems Format specification, revision 01.20.03, section 5.2

import { COST, spend, tooComplex } from '../../io/budget.js';
import { u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity } from '../facts.js';
import { spanOf, Timeline } from '../media/timeline.js';
import type { FrameStarts } from './frame-starts.js';
import { INDEXES } from './reader.js';

const [SMALLEST_PACKET, LARGEST_PACKET] = [16, 1024 * 1024];
const HAS_CORRECTION = 0x80;
const HAS_SEVERAL_PAYLOADS = 1;
/** By the two bits that say how long a field is. */
const FIELD_SIZES = [0, 1, 2, 4];
/** The send time and the duration. */
const PACKET_TIMES = 6;
/** Replicated data of one byte marks a payload of many small objects, whose time stands in place of the offset. */
const COMPRESSED = 1;
/** The object's size and its time. */
const SHORTEST_REPLICATED = 8;

export interface Packets {
  /** In seconds. */
  readonly length: number;
  /** By the number of the stream, in milliseconds. */
  readonly timelines?: readonly Timeline[];
  readonly fault?: Integrity;
}

/** Every packet has one size, so each can be found whatever became of the one before it. */
export function* readPackets(
  start: number,
  end: number,
  packetSize: number,
  frames: FrameStarts | undefined,
): Parser<Packets> {
  if (packetSize < SMALLEST_PACKET || packetSize > Math.max(end - start, LARGEST_PACKET)) return { length: Number.NaN };
  if (packetSize > LARGEST_PACKET) tooComplex('its packets are too large');
  const window = new ByteWindow();
  const streams: Timeline[] = [];
  let fault: Integrity | undefined;
  for (let offset = start; offset + packetSize <= end; offset += packetSize) {
    if (!window.has(offset, packetSize)) yield* window.load(offset, packetSize);
    spend(COST.record);
    const at = offset - window.start;
    // After a broadcast, only this shows where the packets end.
    if (INDEXES.includes(u32le(window.bytes, at))) break;
    if (!readPacket(window.bytes, at, at + packetSize, streams, frames))
      fault ??= corrupt('a packet is invalid', offset);
  }
  // Players show what there is of a last packet that is not whole.
  const restLength = (end - start) % packetSize;
  const rest = frames && (yield { offset: end - restLength, length: restLength });
  if (rest?.length && !INDEXES.includes(u32le(rest, 0))) readPacket(rest, 0, rest.length, [], frames);
  frames?.end();
  return { length: spanOf(streams) / 1000, timelines: streams, fault };
}

/** Adds the time of each object that begins in a packet to its stream. False if the payloads do not fit. */
function readPacket(
  bytes: Uint8Array,
  start: number,
  end: number,
  streams: Timeline[],
  frames: FrameStarts | undefined,
): boolean {
  let at = bytes[start] & HAS_CORRECTION ? start + 1 + (bytes[start] & 0x0f) : start;
  const [flags, properties] = [bytes[at++], bytes[at++]];
  const field = (kind: number): number => {
    const size = FIELD_SIZES[kind & 3];
    at += size;
    return u32le(bytes, at - size) % 2 ** (8 * size);
  };
  if (FIELD_SIZES[properties >> 6] !== 1) return false; // a stream's number is one byte
  // Its length, its place in a sequence and its padding.
  at += FIELD_SIZES[(flags >> 5) & 3] + FIELD_SIZES[(flags >> 1) & 3] + FIELD_SIZES[(flags >> 3) & 3] + PACKET_TIMES;
  const payloads = flags & HAS_SEVERAL_PAYLOADS ? bytes[at++] : 1;
  for (let left = payloads & 0x3f; left > 0 && at < end; left--) {
    spend(COST.record);
    const stream = bytes[at++] & 0x7f;
    field(properties >> 4); // the number of the object
    const [offset, replicated] = [field(properties >> 2), field(properties)];
    if (stream === 0) return false;
    streams[stream] ??= new Timeline(1000);
    if (replicated === COMPRESSED) streams[stream].add(offset);
    else if (replicated >= SHORTEST_REPLICATED && offset === 0) streams[stream].add(u32le(bytes, at + 4));
    at += replicated;
    const length = field(payloads >> 6);
    // A packet's only payload has no length, and runs to its end.
    const payload = frames && bytes.subarray(at, flags & HAS_SEVERAL_PAYLOADS ? Math.min(at + length, end) : end);
    if (payload && replicated === COMPRESSED) addSmallObjects(payload, stream, frames);
    else if (payload) frames.add(stream, payload, offset === 0);
    at += length;
  }
  return at <= end;
}

/** Each follows one byte that gives its length. */
function addSmallObjects(payload: Uint8Array, stream: number, frames: FrameStarts): void {
  for (let at = 0; at < payload.length; at += 1 + payload[at]) {
    spend(COST.record);
    frames.add(stream, payload.subarray(at + 1, at + 1 + payload[at]), true);
  }
}
