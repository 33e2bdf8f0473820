// Advanced Systems Format specification, revision 01.20.03
import { noteTooComplex } from '../../io/budget.js';
import { u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';

/** The first four bytes of each GUID in section 10. */
export const Guid = {
  FileProperties: 0x8cabdca1,
  StreamProperties: 0xb7dc0791,
  HeaderExtension: 0x5fbf03b5,
  ExtendedStreamProperties: 0x14e6a5cb,
  Data: 0x75b22636,
  Audio: 0xf8699e40,
  Video: 0xbc19efc0,
} as const;

export const INDEXES: readonly number[] = [0x33000890, 0xd6e229d3, 0xfeb103f8, 0x3cb73fd0];

/** A GUID and a size. */
export const OBJECT_HEADER = 24;
export const FIRST_OBJECT_AT = 30;
/** Detection has no budget, and reads each of these by itself. */
const MAX_HEADERS = 4096;

function* readStreamTypes({ head }: Subject): Parser<number[]> {
  const types: number[] = [];
  for (let offset = FIRST_OBJECT_AT, count = 0; count < u32le(head, 24); count++) {
    if (count === MAX_HEADERS) {
      noteTooComplex('its header has too many objects');
      break;
    }
    const object = yield { offset, length: OBJECT_HEADER + 4 };
    if (u32le(object, 0) === Guid.StreamProperties) types.push(u32le(object, OBJECT_HEADER));
    if (u64le(object, 16) < OBJECT_HEADER) break;
    offset += u64le(object, 16);
  }
  return types;
}

/** A probe for an ASF file with a stream of this kind. */
export function hasAsfStream(kind: 'audio' | 'video'): (subject: Subject) => Parser<boolean> {
  return asking(readStreamTypes, (types) => types.includes(kind === 'audio' ? Guid.Audio : Guid.Video));
}
