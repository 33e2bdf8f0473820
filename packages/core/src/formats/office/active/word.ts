// [MS-DOC] 2.4.1 (retrieving text), 2.5 (the FIB), 2.9.38 (Clx) and 2.9.276 (SttbfAssoc)
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they mark fields.
import { COST, release, reserve, spend } from '../../../io/budget.js';
import { latin1, u16le, u32le } from '../../../io/bytes.js';
import { textDecoder } from '../../../io/native.js';
import type { ByteRange, Parser } from '../../../io/parser.js';
import { eachPiece } from '../../../io/pieces.js';
import { NO_BYTES } from '../../../io/views.js';
import type { CfbEntry } from '../../cfb/reader.js';
import type { CompoundContents } from '../../cfb/streams.js';
import type { Search } from '../../search.js';
import { scanDrawings } from './drawing.js';
import { FieldReader } from './fields.js';
import { isRemote, looseText, mentionsRemote } from './location.js';

/** Word 6 and 95 have lower numbers, and another layout. */
const FIRST_VERSION = 0x6a;
const FLAG = { encrypted: 0x0100, secondTable: 0x0200 } as const;
const FIB = { version: 2, flags: 10, shortCount: 32, longCount: 62, pairCount: 152, pairs: 154 } as const;
const [SHORT_COUNT, LONG_COUNT, FIB_SIZE] = [14, 22, 2048];
/** Places in the FIB's list of offsets and lengths. */
const PAIR = { names: 32, pieces: 33 } as const;
const LINK_TABLES = [
  [72, 'a linked document'],
  [99, 'a frame'],
  [127, 'a data connection'],
] as const;
/** Of the associated strings, those that name a file to load. */
const LOADED_NAMES = new Map([
  [1, 'a link to a template'],
  [8, 'a data connection'],
  [9, 'a data connection'],
]);
const [FORMATTING, PIECE_TABLE] = [1, 2];
const IS_NARROW = 0x40000000;
const FIELD_MARK = /[\x13-\x15]/g;

/** Reads the streams of a Word 97–2003 document. */
export function* scanWordStreams(
  contents: CompoundContents,
  main: CfbEntry,
  streams: readonly CfbEntry[],
  search: Search,
): Parser<void> {
  const fib = yield* contents.parse(main, read({ offset: 0, length: FIB_SIZE }));
  const flags = u16le(fib, FIB.flags);
  if (flags & FLAG.encrypted) return search.note('unreadable', 'encrypted text');
  if (u16le(fib, FIB.version) < FIRST_VERSION) return search.note('unreadable', 'the layout of Word 95 or older');
  const table = streams.find(({ name }) => name === (flags & FLAG.secondTable ? '1table' : '0table'));
  const isUsual = u16le(fib, FIB.shortCount) === SHORT_COUNT && u16le(fib, FIB.longCount) === LONG_COUNT;
  if (!table || !isUsual) return search.note('unreadable', 'text that cannot be found');

  function* readPair(index: number): Parser<Uint8Array> {
    if (!table || index >= u16le(fib, FIB.pairCount)) return NO_BYTES;
    const [offset, length] = [u32le(fib, FIB.pairs + 8 * index), u32le(fib, FIB.pairs + 8 * index + 4)];
    reserve(Math.min(length, contents.sizeOf(table)));
    return yield* contents.parse(table, read({ offset, length }));
  }
  judgeNames(yield* readPair(PAIR.names), search);
  for (const [index, detail] of LINK_TABLES) {
    if (mentionsRemote(looseText(yield* readPair(index)))) search.note('remote-content', detail);
  }
  yield* contents.parse(main, scanText(yield* readPair(PAIR.pieces), search));
  for (const stream of streams) {
    if (stream === table || stream.name === 'data')
      yield* contents.parse(stream, scanDrawings(contents.sizeOf(stream), search));
  }
}

function* read(range: ByteRange): Parser<Uint8Array> {
  return yield range;
}

function judgeNames(table: Uint8Array, search: Search): void {
  const width = u16le(table, 0) === 0xffff ? 2 : 1;
  const extra = u16le(table, 2 * width);
  for (let index = 0, at = 2 + 2 * width; index <= Math.max(...LOADED_NAMES.keys()) && at < table.length; index++) {
    const end = at + width + width * (width === 2 ? u16le(table, at) : table[at]);
    const detail = LOADED_NAMES.get(index);
    if (detail && isRemote(looseText(table.subarray(at + width, end)))) search.note('remote-content', detail);
    at = end + extra;
  }
}

/** The text is in pieces, which may lie anywhere in the stream and in any order. */
function* scanText(clx: Uint8Array, search: Search): Parser<void> {
  let at = 0;
  spend(COST.scannedByte * clx.length);
  while (clx[at] === FORMATTING) at += 3 + u16le(clx, at + 1);
  const count = Math.floor((u32le(clx, at + 1) - 4) / 12);
  const positions = at + 5;
  if (clx[at] !== PIECE_TABLE || positions + 4 + 12 * count > clx.length) {
    return search.note('unreadable', 'text that cannot be found');
  }
  const fields = new FieldReader(search);
  const wide = textDecoder('utf-16le');
  for (let index = 0; index < count && !search.isDone; index++) {
    const characters = u32le(clx, positions + 4 * index + 4) - u32le(clx, positions + 4 * index);
    const place = u32le(clx, positions + 4 * (count + 1) + 8 * index + 2);
    const isNarrow = (place & IS_NARROW) !== 0;
    const offset = place % IS_NARROW;
    const range = isNarrow ? { offset: offset >> 1, length: characters } : { offset, length: 2 * characters };
    yield* eachPiece(range, (bytes) => followFields(isNarrow ? latin1(bytes) : wide.decode(bytes), fields));
  }
  fields.finish();
  release(clx.length);
}

function followFields(text: string, fields: FieldReader): void {
  spend(COST.record + 3 * text.length);
  let from = 0;
  for (const { 0: mark, index } of text.matchAll(FIELD_MARK)) {
    spend(3 * COST.record);
    if (index > from && fields.wantsText) fields.text(text.slice(from, index));
    from = index + 1;
    if (mark === '\x13') fields.begin();
    else if (mark === '\x14') fields.separate();
    else fields.end();
  }
  if (fields.wantsText) fields.text(text.slice(from));
}
