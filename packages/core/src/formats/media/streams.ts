// The headers of containers that say which audio and video streams they hold.
import { hasText, latin1, u32le, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { readUntagged } from '../id3/reader.js';

const MAX_HEADERS = 64;

/** RFC 3533: each stream opens with a page of its own, and those pages come first. */
function* readOggCodecs(subject: Subject): Parser<string[]> {
  const packets: string[] = [];
  for (let { offset } = yield* subject.shared(readUntagged); packets.length < MAX_HEADERS; ) {
    const page = yield { offset, length: 27 + 255 + 8 };
    if (!hasText(page, 0, 'OggS') || !(page[5] & 2)) break;
    const body = 27 + page[26];
    packets.push(latin1(page, body, body + 8));
    offset += page.subarray(27, body).reduce((length, segment) => length + segment, body);
  }
  return packets;
}

/** A probe for an Ogg file with a stream whose first packet begins with one of these. */
export function hasOggCodec(...marks: string[]): (subject: Subject) => Parser<boolean> {
  return asking(readOggCodecs, (packets) => packets.some((packet) => marks.some((mark) => packet.startsWith(mark))));
}

/** The first four bytes of each GUID in the ASF specification, section 10. */
const STREAM_PROPERTIES = 0xb7dc0791;
const ASF_MEDIA = { audio: 0xf8699e40, video: 0xbc19efc0 } as const;

function* readAsfMedia({ head }: Subject): Parser<number[]> {
  const media: number[] = [];
  for (let offset = 30, left = Math.min(u32le(head, 24), MAX_HEADERS); left > 0; left--) {
    const object = yield { offset, length: 28 };
    if (u32le(object, 0) === STREAM_PROPERTIES) media.push(u32le(object, 24));
    if (u64le(object, 16) < 24) break;
    offset += u64le(object, 16);
  }
  return media;
}

/** A probe for an ASF file with a stream of this kind. */
export function hasAsfStream(kind: keyof typeof ASF_MEDIA): (subject: Subject) => Parser<boolean> {
  return asking(readAsfMedia, (media) => media.includes(ASF_MEDIA[kind]));
}
