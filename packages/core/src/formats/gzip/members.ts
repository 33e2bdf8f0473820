// RFC 1952, section 2.3
import { COST, spend } from '../../io/budget.js';
import { hasText, u16le, u32le } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import type { Inflater } from '../../io/inflate.js';
import { type ByteRange, PAUSE, type Parser } from '../../io/parser.js';
import { concat, NO_BYTES } from '../../io/views.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';

/** An empty member is 20 bytes and costs as much as kilobytes of data. Block-gzip writes one for each 64 KB. */
const MEMBER_COST = 100 * COST.record;

const HEADER_SIZE = 10;
const TRAILER_SIZE = 8;
const DEFLATE = 8;
const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 } as const;

/** What the members of a gzip file inflate to, for reading forwards only. */
export class GzipContent {
  size = 0;
  /** How far into the file it has read. */
  offset = 0;
  /** Set at the end of the last member, or at a fault. */
  outcome: Integrity | undefined = undefined;
  private readonly window = new ByteWindow();
  private members = 0;
  /** The checksum of the current member so far, and how much had been inflated before it. */
  private crc = 0;
  private memberStart = 0;
  private piece = NO_BYTES;

  constructor(
    private readonly inflater: Inflater,
    private readonly limit: number,
  ) {}

  *read({ offset, length }: ByteRange): Parser<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (;;) {
      const start = this.size - this.piece.length;
      if (offset < this.size) parts.push(this.piece.slice(Math.max(0, offset - start), offset + length - start));
      if (offset + length <= this.size || this.outcome || this.size > this.limit) break;
      yield* this.advance();
    }
    yield PAUSE;
    return concat(parts);
  }

  private *advance(): Parser<void> {
    this.piece = NO_BYTES;
    this.outcome = yield* this.step();
    this.size += this.piece.length;
    yield PAUSE;
  }

  private *step(): Parser<Integrity | undefined> {
    const { inflater } = this;
    if (inflater.state === 'done') {
      const fault = yield* this.endMember();
      if (fault) return fault;
      if (!(yield* this.findMember())) return INTACT;
      inflater.reset();
      return yield* this.beginMember();
    }
    if (this.members === 0) return yield* this.beginMember();
    if (inflater.state === 'hungry') inflater.feed(yield* this.peek(1));
    if (inflater.state === 'hungry') return this.cut();
    const { unread } = inflater;
    // One piece at a time, since the reader may want no more.
    yield* inflater.drain((piece) => {
      this.piece = piece;
      return false;
    });
    this.offset += unread - inflater.unread;
    this.crc = crc32(this.piece, 0, this.piece.length, this.crc);
    return inflater.state === 'bad' ? this.bad(inflater.fault) : undefined;
  }

  /** Tapes pad a member with zeros, and some readers go on after them. */
  private *findMember(): Parser<boolean> {
    const end = this.offset;
    for (let rest = yield* this.peek(1); rest[0] === 0; rest = yield* this.peek(1)) {
      const zeros = rest.findIndex((byte) => byte !== 0);
      this.offset += zeros === -1 ? rest.length : zeros;
    }
    if (hasText(yield* this.peek(2), 0, '\x1f\x8b')) return true;
    this.offset = end;
    return false;
  }

  private *beginMember(): Parser<Integrity | undefined> {
    spend(MEMBER_COST);
    this.members++;
    [this.crc, this.memberStart] = [0, this.size];
    const header = yield* this.peek(HEADER_SIZE + 2);
    if (header.length < HEADER_SIZE) return this.cut();
    const flags = header[3];
    if (header[2] !== DEFLATE) return this.bad('unknown compression method');
    if (flags & FLAG.reserved) return this.bad('unknown header flags set');
    let crc = yield* this.passHeader(HEADER_SIZE + (flags & FLAG.extra ? 2 + u16le(header, HEADER_SIZE) : 0), 0);
    for (const field of [FLAG.name, FLAG.comment]) {
      for (let isOpen = (flags & field) !== 0; isOpen; ) {
        const text = yield* this.peek(1);
        if (text.length === 0) return this.cut();
        const length = text.indexOf(0) + 1;
        crc = yield* this.passHeader(length || text.length, crc);
        isOpen = length === 0;
      }
    }
    if (!(flags & FLAG.headerCrc)) return undefined;
    const stated = yield* this.peek(2);
    if (stated.length < 2) return this.cut();
    this.offset += 2;
    return u16le(stated, 0) === (crc & 0xffff) ? undefined : this.bad('header crc mismatch');
  }

  /** Moves past part of a header, and gives the header's checksum so far. */
  private *passHeader(length: number, crc: number): Parser<number> {
    const bytes = (yield* this.peek(length)).subarray(0, length);
    this.offset += bytes.length;
    return crc32(bytes, 0, bytes.length, crc);
  }

  private *endMember(): Parser<Integrity | undefined> {
    const trailer = yield* this.peek(TRAILER_SIZE);
    this.offset += Math.min(trailer.length, TRAILER_SIZE);
    if (trailer.length < TRAILER_SIZE) return this.cut();
    if (u32le(trailer, 0) !== this.crc) return this.bad('incorrect data check');
    return u32le(trailer, 4) === (this.size - this.memberStart) >>> 0 ? undefined : this.bad('incorrect length check');
  }

  /** What comes next in the file: at least `length` bytes, unless it ends sooner. */
  private *peek(length: number): Parser<Uint8Array> {
    const { window, offset } = this;
    if (!window.has(offset, length)) yield* window.load(offset, length);
    return window.bytes.subarray(offset - window.start);
  }

  private cut(): Integrity {
    return truncated('it ends inside the compressed data', this.offset);
  }

  private bad(fault: string): Integrity {
    return corrupt(`it cannot be inflated (${fault})`, this.offset);
  }
}
