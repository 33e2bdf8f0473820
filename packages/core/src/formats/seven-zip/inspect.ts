// 7zFormat.txt in the LZMA SDK. The list of contents comes last and is usually packed itself; nothing is unpacked.

import { COST, reserve, spend, tooComplex } from '../../io/budget.js';
import { findText, u32le, u64le } from '../../io/bytes.js';
import { crc32, crcOfRange } from '../../io/crc32.js';
import { ByteCursor } from '../../io/cursor.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated, unchecked } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';

/** Where the fields of the start header are. Its checksum covers the three after it. */
const START = { crc: 8, listOffset: 12, listSize: 20, listCrc: 28, end: 32 } as const;
const ID = { header: 0x01, mainStreams: 0x04, packInfo: 0x06, size: 0x09, encodedHeader: 0x17 } as const;
/** How a list of contents begins, packed or plain. */
const LIST_OPENINGS = ['\x17\x06', '\x01\x04\x06'];
/** A coder with a four-byte name and properties, and the name of AES. */
const AES_CODER = '\x24\x06\xf1\x07\x01';
/** How far from the end 7-Zip looks for a list that the start header does not point to. */
const RECOVERY_REACH = 512;

export function* inspectSevenZip({ head, size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants) && !wants.encryption) return { integrity: NOT_ASKED };
  if (size < START.end) return { integrity: truncated('it ends inside its first header', size) };
  if (head.subarray(START.crc, START.end).every((byte) => byte === 0)) return yield* inspectUnfinished(size);
  if (crc32(head, START.listOffset, START.end) !== u32le(head, START.crc)) {
    return { integrity: corrupt('its first header fails its checksum', START.crc) };
  }

  const offset = START.end + u64le(head, START.listOffset);
  const length = u64le(head, START.listSize);
  if (offset + length > size) return { integrity: truncated('it ends before its list of contents does', size) };
  if ((yield* crcOfRange({ offset, length })) !== u32le(head, START.listCrc)) {
    return { integrity: corrupt('its list of contents fails its checksum', offset) };
  }
  reserve(length);
  spend(COST.scannedByte * length);
  const list = yield { offset, length };
  if (list.length < length) tooComplex('its list of contents is too long');
  const isSound = length === 0 || START.end + endOfStreams(list) <= offset;
  return {
    integrity: isSound ? INTACT : corrupt('its list of contents does not fit its data', offset),
    findings: findText(list, AES_CODER) === -1 ? [] : [{ kind: 'encrypted', detail: 'encrypted entries' }],
    end: offset + length,
  };
}

/** A writer fills in the start header last, and cannot on a pipe. 7-Zip then looks for the list at the end. */
function* inspectUnfinished(size: number): Parser<Facts> {
  const tail = yield { offset: Math.max(START.end, size - RECOVERY_REACH), length: RECOVERY_REACH };
  const hasList = tail.at(-1) === 0 && LIST_OPENINGS.some((opening) => findText(tail, opening) !== -1);
  return {
    integrity: hasList ? unchecked('its first header is blank') : truncated('it has no list of contents', size),
  };
}

/** Where the packed streams end, counted from the start header. Infinite when the bytes are no list. */
function endOfStreams(list: Uint8Array): number {
  if (list[0] !== ID.header && list[0] !== ID.encodedHeader) return Number.POSITIVE_INFINITY;
  const fields = new ByteCursor(list, list[0] === ID.header && list[1] === ID.mainStreams ? 2 : 1);
  if (fields.u8() !== ID.packInfo) return 0;
  let end = readVarint(fields);
  const count = readVarint(fields);
  if (fields.u8() !== ID.size) return end;
  for (let index = 0; index < count && fields.left > 0; index++) end += readVarint(fields);
  return end;
}

/** The high bits of a number's first byte count the low bytes that follow it. */
function readVarint(fields: ByteCursor): number {
  const first = fields.u8();
  const more = Math.clz32(~(first << 24));
  let value = first & (0x7f >> more);
  for (let index = more - 1; index >= 0; index--) value = value * 256 + (fields.bytes[fields.at + index] ?? 0);
  fields.skip(more);
  return value;
}
