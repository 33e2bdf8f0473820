import { hasText, latin1 } from '../../bytes/read.js';
import { isTarHeader, TAR_BLOCK, tarNumber } from '../../formats/containers/tar.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { PAST_LIMITS, Tally } from './tally.js';

const LONGEST_METADATA = 1024 * 1024;

/** What a pax or GNU header says of the entry after it, by pax keyword. */
type Overrides = Map<string, string>;

export function* inspectTar({ size }: Subject, wants: Wants): Parser<Facts> {
  const tally = new Tally(wants);
  const integrity = yield* walkTar(tally);
  return {
    integrity: integrity.status === 'truncated' ? { ...integrity, offset: size } : integrity,
    archive: tally.facts(size),
  };
}

/** Reads only forwards, so it can follow a stream that is being inflated. */
export function* walkTar(tally: Tally): Parser<Integrity> {
  let overrides: Overrides = new Map();
  for (let offset = 0; !tally.isOverLimit; ) {
    const header = yield { offset, length: TAR_BLOCK };
    if (header.length < TAR_BLOCK) return truncated('it ends before its end mark', offset);
    if (!isTarHeader(header))
      return header.every((byte) => byte === 0) ? INTACT : corrupt('a header fails its checksum', offset);
    const kind = latin1(header, 156, 157);
    let size = tarNumber(header, 124, 12);
    offset += TAR_BLOCK;

    if ('xXgLK'.includes(kind)) {
      if (size > LONGEST_METADATA) return corrupt('an extended header is too long', offset);
      const text = latin1(yield { offset, length: size });
      if (kind === 'L' || kind === 'K') overrides.set(kind === 'L' ? 'path' : 'linkpath', text.split('\0', 1)[0]);
      else readPaxRecords(text, overrides);
    } else {
      size = countEntry(header, kind, overrides, tally);
      overrides = new Map();
      // An old GNU sparse file continues its map in further blocks.
      for (let more = kind === 'S' && header[482] === 1; more; offset += TAR_BLOCK) {
        more = (yield { offset, length: TAR_BLOCK })[504] === 1;
      }
    }
    if (!(size >= 0)) return corrupt('an entry has no valid size', offset);
    offset += Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return PAST_LIMITS;
}

/** Gives the size of the data that follows the header. */
function countEntry(header: Uint8Array, kind: string, overrides: Overrides, tally: Tally): number {
  const field = (at: number, length: number): string => latin1(header, at, at + length).split('\0', 1)[0];
  const prefix = hasText(header, 257, 'ustar\0') ? field(345, 155) : '';
  const name =
    overrides.get('GNU.sparse.name') ??
    overrides.get('path') ??
    (prefix ? `${prefix}/${field(0, 100)}` : field(0, 100));
  // Links, devices and folders have no data, whatever their size field says.
  const size = '123456'.includes(kind) ? 0 : Number(overrides.get('size') ?? tarNumber(header, 124, 12));
  const sparseSize =
    kind === 'S'
      ? tarNumber(header, 483, 12)
      : Number(overrides.get('GNU.sparse.realsize') ?? overrides.get('GNU.sparse.size'));
  tally.entries++;
  tally.unpackedSize += Math.max(size || 0, sparseSize || 0);
  tally.addPath(name);
  if (kind === '1' || kind === '2') tally.addLink(name, overrides.get('linkpath') ?? field(157, 100), kind === '2');
  return size;
}

const PAX_KEYWORD = /^(?:path|linkpath|size|GNU\.sparse\.(?:name|size|realsize))$/;

/** Each record is "length keyword=value\n", where the length counts the whole record. */
function readPaxRecords(text: string, into: Overrides): void {
  for (let at = 0; at < text.length; ) {
    const [start, length, keyword] = /^(\d{1,7}) ([^=]*)=/.exec(text.slice(at, at + 300)) ?? [];
    if (!start || Number(length) <= start.length) return;
    if (PAX_KEYWORD.test(keyword)) into.set(keyword, text.slice(at + start.length, at + Number(length) - 1));
    at += Number(length);
  }
}
