// ISO/IEC 18181-2

import { hasText, u64be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { inExtents, lengthOf } from '../../io/extents.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Facts, type Integrity, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { type Box, BoxReader, boxAt, LONGEST_BOX_HEADER } from '../isobmff/boxes.js';
import { isCode } from '../riff/reader.js';
import { CodestreamWalk } from './codestream.js';

const KNOWN_BOXES = /^(?:ftyp|jxl[cpil]|Exif|xml |jumb|brob|jbrd|jhgm)$/;
const INDEX_SIZE = 4;
/** Without the bit that marks the last part. */
const INDEX_MASK = 0x7fff_ffff;

interface Container {
  /** Of the codestream, in its order. */
  readonly parts: readonly ByteRange[];
  readonly end: number;
  readonly fault?: Integrity;
}

export function* inspectJxl({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const isBare = hasText(head, 0, '\xff\x0a');
  const { parts, end, fault } = isBare
    ? { parts: [{ offset: 0, length: size }], end: size }
    : yield* readContainer(size);
  const length = lengthOf(parts);
  const codestream = new CodestreamWalk(length);
  const integrity = yield* inExtents(parts, codestream.walk());
  // A codestream that runs to the end of the file has only its frames to say where it stops.
  const last = parts.at(-1);
  const spare = last && last.offset + last.length === size ? length - codestream.offset : 0;
  return { integrity: fault ?? integrity, image: codestream.image(wants), end: end - Math.max(spare, 0) };
}

function* readContainer(size: number): Parser<Container> {
  const boxes = new BoxReader(0, size, 4096, LONGEST_BOX_HEADER + INDEX_SIZE, jxlBoxAt);
  const parts: (ByteRange & { index: number })[] = [];
  let fault: Integrity | undefined;
  let end = 0;
  while (end < size && !fault) {
    const box = boxes.next() ?? (yield* boxes.read());
    if (!box || !isCode(box.type) || (box.end > size && !KNOWN_BOXES.test(box.type))) break;
    if (box.end > size) fault = truncated(`it ends inside its ${box.type.trim()} box`, size);
    end = Math.min(box.end, size);
    if (box.type !== 'jxlc' && box.type !== 'jxlp') continue;
    const offset = box.body + (box.type === 'jxlp' ? INDEX_SIZE : 0);
    const index = box.type === 'jxlp' ? boxes.u32At(box.body) & INDEX_MASK : 0;
    if (offset < end) append(parts, { offset, length: end - offset, index });
  }
  return { parts: parts.sort((a, b) => a.index - b.index), end, fault };
}

/** Early versions of libjxl put the long size of a codestream's box before its type. */
function jxlBoxAt(bytes: Uint8Array, at: number, start: number, size: number): Box | undefined {
  if (!hasText(bytes, at, '\0\0\0\x01\0') || !hasText(bytes, at + 12, 'jxlc')) return boxAt(bytes, at, start, size);
  const body = start + LONGEST_BOX_HEADER;
  return { type: 'jxlc', start, body, end: Math.max(body, start + u64be(bytes, at + 4)) };
}
