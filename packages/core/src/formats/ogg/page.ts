// RFC 3533, section 6
import { findText, hasText, u32le, u64le } from '../../io/bytes.js';
import { oggCrc } from '../../io/crc-msb.js';

export const CAPTURE_PATTERN = 'OggS\0';
export const PageFlag = { Continues: 1, First: 2, Last: 4 } as const;
/** A segment of this length does not end its packet. */
export const FULL_SEGMENT = 255;
const HEADER_SIZE = 27;
const CRC_AT = 22;
export const LONGEST_PAGE: number = HEADER_SIZE + 255 + 255 * FULL_SEGMENT;

/** A view of one page. Its places are in `bytes`, and may be past their end. */
export interface OggPage {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly segmentTable: number;
  readonly body: number;
  readonly end: number;
  readonly flags: number;
  /** Undefined where no packet ends on the page. */
  readonly granule: number | undefined;
  readonly serial: number;
  readonly sequence: number;
}

export function oggPageAt(bytes: Uint8Array, start: number): OggPage | undefined {
  if (!hasText(bytes, start, CAPTURE_PATTERN)) return undefined;
  const segmentTable = start + HEADER_SIZE;
  const body = segmentTable + (bytes[segmentTable - 1] ?? 0);
  let end = body;
  for (let at = segmentTable; at < body && at < bytes.length; at++) end += bytes[at];
  const granule = bytes[start + 13] < 0x80 ? u64le(bytes, start + 6) : undefined;
  const [serial, sequence] = [u32le(bytes, start + 14), u32le(bytes, start + 18)];
  return { bytes, start, segmentTable, body, end, flags: bytes[start + 5], granule, serial, sequence };
}

/** Players search a page that fails its checksum, and play any pages that they find in it. */
export function hidesPages(page: OggPage): boolean {
  return findText(page.bytes.subarray(page.start, page.end), CAPTURE_PATTERN, 1) !== -1 && !hasRightCrc(page);
}

export function hasRightCrc({ bytes, start, end }: OggPage): boolean {
  const beforeField = oggCrc(bytes, start, start + CRC_AT);
  const withZeroedField = oggCrc(Uint8Array.of(0, 0, 0, 0), 0, 4, beforeField);
  return oggCrc(bytes, start + CRC_AT + 4, end, withZeroedField) === u32le(bytes, start + CRC_AT);
}
