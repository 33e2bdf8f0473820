// ISO/IEC 14496-12, section 4.2. Every loop over boxes goes through `BoxReader` or `boxesIn`.

import { COST, reserve, spend, tooComplex } from '../../io/budget.js';
import { u32be, u64be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { NO_BYTES } from '../../io/views.js';

export const LONGEST_BOX_HEADER = 16;
/** The version and flags that a full box begins with. */
export const FULL_BOX = 4;
/** Small boxes come in rows, and one read serves many of their headers. */
const HEADERS_SPAN = 1024;
/** What a `Box` takes of the heap, with its type and offsets that are too large for small integers. */
const BOX_SIZE = 160;

export interface Box {
  readonly type: string;
  readonly start: number;
  /** Where its content begins. */
  readonly body: number;
  /** As stated, so perhaps past the end of what holds it. */
  readonly end: number;
}

/** The box whose header is at `at` in `bytes`, which stands at `start` in the file. Undefined if it is no header. */
export function boxAt(bytes: Uint8Array, at: number, start: number, parentEnd: number): Box | undefined {
  const stated = u32be(bytes, at);
  const header = stated === 1 ? 16 : 8;
  const size = stated === 1 ? u64be(bytes, at + 8) : stated === 0 ? parentEnd - start : stated;
  if (at + header > bytes.length || size < header) return undefined;
  const type = String.fromCharCode(bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 7]);
  return { type, start, body: start + header, end: start + size };
}

/**
 * Steps through the boxes in a range of the file. It takes two calls, since a generator for each box would be slow.
 * @example
 * const box = boxes.next() ?? (yield* boxes.read());
 */
export class BoxReader {
  /** What was last read. */
  bytes: Uint8Array = NO_BYTES;
  private bytesStart = 0;

  /** `span` bytes are read at once, and `parse` is given at least `headerSize` of them where the file has so many. */
  constructor(
    public offset: number,
    public end: number,
    private readonly span: number = HEADERS_SPAN,
    private readonly headerSize: number = LONGEST_BOX_HEADER,
    private readonly parse: typeof boxAt = boxAt,
  ) {}

  get hasMore(): boolean {
    return this.offset + 8 <= this.end;
  }

  /** The next box, if its header is in memory already. */
  next(): Box | undefined {
    return this.hasMore && this.hasHeader ? this.step() : undefined;
  }

  /** The next box. Undefined at the end of the range, and where there is no valid header. */
  *read(): Parser<Box | undefined> {
    if (!this.hasMore) return undefined;
    if (!this.hasHeader) {
      this.bytes = yield { offset: this.offset, length: this.span };
      this.bytesStart = this.offset;
    }
    return this.step();
  }

  /** A number in the header of the last box. */
  u32At(offset: number): number {
    return u32be(this.bytes, offset - this.bytesStart);
  }

  private get hasHeader(): boolean {
    return this.offset + this.headerSize <= this.bytesStart + this.bytes.length;
  }

  private step(): Box | undefined {
    spend(COST.record);
    const box = this.parse(this.bytes, this.offset - this.bytesStart, this.offset, this.end);
    if (box) this.offset = box.end;
    return box;
  }
}

/** The boxes in a range of the file, as far as they can be read. */
export function* readBoxes(start: number, end: number): Parser<Box[]> {
  const found: Box[] = [];
  for (const boxes = new BoxReader(start, end); boxes.hasMore; ) {
    const box = boxes.next() ?? (yield* boxes.read());
    if (!box) break;
    append(found, box, BOX_SIZE);
  }
  return found;
}

/** The first box down a path of types. */
export function* findBox(parent: Pick<Box, 'body' | 'end'>, ...path: string[]): Parser<Box | undefined> {
  const boxes = new BoxReader(parent.body, parent.end);
  for (let depth = 0; boxes.hasMore; ) {
    const box = boxes.next() ?? (yield* boxes.read());
    if (!box) break;
    if (box.type !== path[depth]) continue;
    if (++depth === path.length) return box;
    ({ body: boxes.offset, end: boxes.end } = box);
  }
  return undefined;
}

/** At most `length` bytes from the start of a box's content. */
export function* readStart(box: Box | undefined, length: number): Parser<Uint8Array> {
  return box ? yield { offset: box.body, length: Math.min(length, box.end - box.body) } : NO_BYTES;
}

/** The whole content of a box, or as much as the file has of it. It stays charged to the budget. */
export function* readBody({ body, end }: Box): Parser<Uint8Array> {
  const bytes = yield { offset: body, length: end - body };
  if (bytes.length < end - body && (yield { offset: body + bytes.length, length: 1 }).length > 0) {
    tooComplex('one of its boxes is too large');
  }
  reserve(bytes.length);
  return bytes;
}

/** A box whose content is in memory. */
export interface LoadedBox {
  readonly type: string;
  readonly body: Uint8Array;
}

/** The boxes in memory, with their stated ends. A box of one of the `entered` types is followed by its children. */
export function* boxesIn(bytes: Uint8Array, from = 0, entered?: string[]): Generator<LoadedBox & Pick<Box, 'end'>> {
  for (let at = from; ; ) {
    const box = boxAt(bytes, at, at, bytes.length);
    if (!box) return;
    spend(COST.record);
    yield { type: box.type, body: bytes.subarray(box.body, box.end), end: box.end };
    at = entered?.includes(box.type) ? box.body : box.end;
  }
}

/** The body of the first box down a path of types; empty if there is none. */
export function bodyAt(bytes: Uint8Array, ...path: string[]): Uint8Array {
  if (path.length === 0) return bytes;
  for (const { type, body } of boxesIn(bytes)) if (type === path[0]) return bodyAt(body, ...path.slice(1));
  return NO_BYTES;
}
