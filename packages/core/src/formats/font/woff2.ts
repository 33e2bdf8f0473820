// https://www.w3.org/TR/WOFF2/, sections 3 to 5

import { COST, countUnpacked, reserve, spend, tooComplex } from '../../io/budget.js';
import { hasText, u16be, u32be } from '../../io/bytes.js';
import { allocate } from '../../io/collections.js';
import { ByteCursor } from '../../io/cursor.js';
import { nodeModule } from '../../io/native.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated, unchecked } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { padded } from './checksum.js';
import { checkWebHeader, endOfWebFont } from './web-font.js';

const HEADER_SIZE = 48;
const METADATA_AT = 28;
/** The most that a table takes in the list: flags, a tag and two lengths. A collection's list follows. */
const LONGEST_RECORD = 15;
const LONGEST_COLLECTION_LIST = 256 * 1024;

/** The low bits of a table's flags number the known tags. */
const TAG_MASK = 0x3f;
const OWN_TAG = 63;
const GLYPH_TABLES = [10, 11];
/** The version that means "not transformed" for `glyf` and `loca`. For the others it is 0. */
const GLYPHS_AS_THEY_ARE = 3;

const BROTLI_COST_A_BYTE = 8;
/** The least that zlib takes for its `chunkSize`. */
const SMALLEST_CHUNK = 64;

export function* inspectWoff2(subject: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants)) return { integrity: NOT_ASKED };
  const { head, size } = subject;
  const fault = checkWebHeader(subject, HEADER_SIZE, METADATA_AT);
  if (fault) return { integrity: fault };

  const count = u16be(head, 12);
  const isCollection = hasText(head, 4, 'ttcf');
  const longest = count * LONGEST_RECORD + (isCollection ? LONGEST_COLLECTION_LIST : 0);
  const list = new ByteCursor(yield { offset: HEADER_SIZE, length: longest });
  spend(COST.record * count);
  let unpackedLength = 0;
  for (let left = count; left > 0; left--) unpackedLength += readTableLength(list);
  if (isCollection) skipCollection(list);
  if (Number.isNaN(unpackedLength)) return { integrity: corrupt('its list of tables is invalid', HEADER_SIZE) };

  if (isCollection && list.at >= longest) tooComplex('it has too many fonts');

  const [offset, length] = [HEADER_SIZE + list.at, u32be(head, 20)];
  if (offset + length > size) return { integrity: truncated('it ends inside its tables', size) };
  const integrity = wants.integrity === 'deep' ? yield* checkPacked(offset, length, unpackedLength) : INTACT;
  return { integrity, end: endOfWebFont(head, offset + length) };
}

/** How long the next table is once unpacked, or NaN. */
function readTableLength(list: ByteCursor): number {
  const flags = list.u8();
  const tag = flags & TAG_MASK;
  const isGlyphs = tag === OWN_TAG ? ['glyf', 'loca'].includes(list.text(4)) : GLYPH_TABLES.includes(tag);
  const length = readBase128(list);
  return flags >> 6 === (isGlyphs ? GLYPHS_AS_THEY_ARE : 0) ? length : readBase128(list);
}

/** A version, and for each font its flavour and the numbers of its tables. */
function skipCollection(list: ByteCursor): void {
  list.skip(4);
  for (let fonts = read255UInt16(list); fonts > 0 && list.left > 0; fonts--) {
    const tables = read255UInt16(list);
    list.skip(4);
    for (let left = tables; left > 0 && list.left > 0; left--) read255UInt16(list);
  }
}

function readBase128(list: ByteCursor): number {
  for (let value = 0, left = 5; left > 0 && list.left > 0; left--) {
    const byte = list.u8();
    value = value * 128 + (byte & 0x7f);
    if (byte < 0x80) return value;
  }
  return Number.NaN;
}

function read255UInt16(list: ByteCursor): number {
  const code = list.u8();
  if (code < 253 && !list.isOverrun) return code;
  return code === 253 ? list.uint(2) : list.u8() + (code === 255 ? 253 : 506);
}

/** What zlib gives under its `info` option. `bytesWritten` counts the input that it took. */
interface Unpacked {
  readonly buffer: Uint8Array;
  readonly engine: { readonly bytesWritten: number };
}

/** The format has no checksum, but damage nearly always breaks the Brotli stream, or changes where it ends. */
function* checkPacked(offset: number, length: number, unpackedLength: number): Parser<Integrity> {
  const zlib = nodeModule('node:zlib');
  if (!zlib?.brotliDecompressSync) return unchecked('there is no Brotli decoder here');
  // Brotli unpacks all at once.
  reserve(unpackedLength);
  countUnpacked(unpackedLength);
  spend(BROTLI_COST_A_BYTE * unpackedLength);
  const packed = allocate(length);
  yield* eachPiece({ offset, length }, (piece, at) => packed.set(piece, at - offset));
  try {
    const room = unpackedLength + 1;
    const options = { maxOutputLength: room, chunkSize: Math.max(room, SMALLEST_CHUNK), info: true };
    const { buffer, engine } = zlib.brotliDecompressSync(packed, options) as unknown as Unpacked;
    if (buffer.length === unpackedLength && padded(engine.bytesWritten) + 4 >= length) return INTACT;
  } catch {
    // It is malformed, or longer than it states.
  }
  return corrupt('its tables do not unpack to their size', offset);
}
