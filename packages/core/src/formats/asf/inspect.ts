// Advanced Systems Format specification, revision 01.20.03
import type { Track } from '../../codecs/track.js';
import { u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { shorterThanStated } from '../media/recording.js';
import { isLength, mediaFacts, needsFrames, trustedDuration } from '../media/tracks.js';
import { FrameStarts } from './frame-starts.js';
import { type AsfHeader, readAsfHeader } from './header.js';
import { type Packets, readPackets } from './packets.js';
import { Guid, INDEXES, OBJECT_HEADER } from './reader.js';

const DATA_HEADER = 50;

/** ASF, WMV and WMA. */
export function* inspectAsf({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const dataAt = u64le(head, 16);
  const packetsAt = dataAt + DATA_HEADER;
  if (packetsAt > size || size < OBJECT_HEADER) return { integrity: truncated('it ends inside its header', size) };
  const header = yield* readAsfHeader(dataAt);
  const data = yield { offset: dataAt, length: DATA_HEADER };
  if (!header) return { integrity: corrupt('its header is invalid', 0) };
  if (u32le(data, 0) !== Guid.Data) return { integrity: corrupt('its data object is missing', dataAt) };

  // A broadcast is written as it comes, and none of its sizes holds.
  const isLive = header.isBroadcast || u64le(data, 16) < DATA_HEADER;
  const dataEnd = isLive ? size : dataAt + u64le(data, 16);
  const stated = isLive ? 0 : header.duration;
  const needsTimes = wants.media && (wants.sampledDuration || !isLength(stated));
  const isDeep = wants.integrity === 'deep';
  const packetsEnd = Math.min(dataEnd, size);
  const frames = wants.sampledSize ? new FrameStarts(header.streams) : undefined;
  const readsPackets = needsTimes || isDeep || needsFrames(wants);
  const packets = readsPackets ? yield* readPackets(packetsAt, packetsEnd, header.packetSize, frames) : undefined;
  const duration = packets && needsTimes ? trustedDuration(stated, packets.length) : stated;
  const media = wants.media ? mediaFacts(duration, listTracks(header, packets, wants)) : undefined;

  const end = yield* skipIndexes(dataEnd);
  if (end > size) return { integrity: shorterThanStated(size), media };
  return { integrity: (isDeep && packets?.fault) || INTACT, media, end };
}

function listTracks(
  { streams, hasEvenPackets, frameRates }: AsfHeader,
  packets: Packets | undefined,
  wants: Wants,
): Track[] {
  const timelines = packets?.fault || !hasEvenPackets ? undefined : packets?.timelines;
  return streams.flatMap(({ number, sound, video }) => {
    if (video && !timelines) video.isComplete = false;
    return (
      video?.tracks(wants, timelines && 1000 * (timelines[number]?.frameRate ?? 0), frameRates[number]) ?? sound ?? []
    );
  });
}

function* skipIndexes(start: number): Parser<number> {
  for (let end = start; ; ) {
    const object = yield { offset: end, length: OBJECT_HEADER };
    if (!INDEXES.includes(u32le(object, 0))) return end;
    end += Math.max(u64le(object, 16), OBJECT_HEADER);
  }
}
