// What the headers of WOFF and WOFF2 have in common.
import { u16be, u32be } from '../../io/bytes.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Integrity, truncated } from '../facts.js';
import { padded } from './checksum.js';

const LENGTH_AT = 8;
const TABLE_COUNT_AT = 12;
/** From the fields of the metadata block to those of the private one. */
const PRIVATE_AFTER = 12;

export function checkWebHeader({ head, size }: Subject, headerSize: number, metadataAt: number): Integrity | undefined {
  if (size < headerSize) return truncated('it ends inside its header', size);
  // Some writers count the padding after the last block, and do not write it.
  if (u32be(head, LENGTH_AT) > padded(size)) return truncated('it is shorter than it states', size);
  if (u16be(head, TABLE_COUNT_AT) === 0) return corrupt('it has no tables', TABLE_COUNT_AT);
  const isCut = (at: number): boolean => u32be(head, at + 4) > 0 && u32be(head, at) + u32be(head, at + 4) > size;
  return isCut(metadataAt) || isCut(metadataAt + PRIVATE_AFTER)
    ? truncated('it ends inside its metadata', size)
    : undefined;
}

export const endOfWebFont = (head: Uint8Array, tablesEnd: number): number =>
  padded(Math.max(tablesEnd, u32be(head, LENGTH_AT)));
