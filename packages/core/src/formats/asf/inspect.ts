// Advanced Systems Format specification, revision 01.20.03
import { u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { isLength, mediaFacts, trustedDuration } from '../media/tracks.js';
import { INDEXES, OBJECT_HEADER, readAsfHeader } from './header.js';
import { readPackets } from './packets.js';

/** The first four bytes of its GUID. */
const DATA = 0x75b22636;
const DATA_HEADER = 50;
const MAX_INDEXES = 256;

/** ASF, WMV and WMA. */
export function* inspectAsf({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const dataAt = u64le(head, 16);
  if (dataAt + DATA_HEADER > size || size < OBJECT_HEADER)
    return { integrity: truncated('it ends inside its header', size) };
  const header = yield* readAsfHeader(dataAt);
  const data = yield { offset: dataAt, length: DATA_HEADER };
  if (!header) return { integrity: corrupt('its header is invalid', 0) };
  if (u32le(data, 0) !== DATA) return { integrity: corrupt('its data object is missing', dataAt) };

  // A broadcast is written as it comes, and none of its sizes holds.
  const isLive = header.isBroadcast || u64le(data, 16) < DATA_HEADER;
  const dataEnd = isLive ? size : dataAt + u64le(data, 16);
  const stated = isLive ? 0 : header.duration;
  const needsTimes = wants.media && (wants.sampledDuration || !isLength(stated));
  const isDeep = wants.integrity === 'deep';
  const packets =
    needsTimes || isDeep
      ? yield* readPackets(dataAt + DATA_HEADER, Math.min(dataEnd, size), header.packetSize)
      : undefined;
  const duration = packets && needsTimes ? trustedDuration(stated, packets.length) : stated;
  const media = wants.media ? mediaFacts(duration, header.tracks) : undefined;

  const end = yield* skipIndexes(dataEnd);
  if (end > size) return { integrity: truncated('it is shorter than its header states', size), media };
  return { integrity: (isDeep && packets?.fault) || INTACT, media, end };
}

function* skipIndexes(start: number): Parser<number> {
  let end = start;
  for (let left = MAX_INDEXES; left > 0; left--) {
    const object = yield { offset: end, length: OBJECT_HEADER };
    if (!INDEXES.includes(u32le(object, 0))) break;
    end += Math.max(u64le(object, 16), OBJECT_HEADER);
  }
  return end;
}
