import { noteTooComplex } from '../../io/budget.js';
import { hasText, latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import { readUntagged } from '../id3/reader.js';

/** Detection has no budget, and reads each of these by itself. */
const MAX_HEADERS = 4096;

/** RFC 3533: each stream opens with a page of its own, and those pages come first. */
function* readOggCodecs(subject: Subject): Parser<string[]> {
  const packets: string[] = [];
  for (let { offset } = yield* subject.shared(readUntagged); ; ) {
    const page = yield { offset, length: 27 + 255 + 8 };
    if (!hasText(page, 0, 'OggS') || !(page[5] & 2)) break;
    if (packets.length === MAX_HEADERS) {
      noteTooComplex('it has too many streams');
      break;
    }
    const body = 27 + page[26];
    packets.push(latin1(page, body, body + 8));
    offset += page.subarray(27, body).reduce((length, segment) => length + segment, body);
  }
  return packets;
}

/** A probe for an Ogg file with a stream whose first packet begins with one of these. */
export function hasOggCodec(...signatures: string[]): (subject: Subject) => Parser<boolean> {
  return asking(readOggCodecs, (packets) =>
    packets.some((packet) => signatures.some((signature) => packet.startsWith(signature))),
  );
}
