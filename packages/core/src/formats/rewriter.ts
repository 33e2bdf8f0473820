import { ITEM_SIZE } from '../io/budget.js';
import { append } from '../io/collections.js';
import type { Parser } from '../io/parser.js';
import type { Source } from '../io/sources/source.js';
import type { Subject } from '../io/subject.js';
import { concat } from '../io/views.js';
import { zeros } from '../io/write.js';
import { type Integrity, unchecked } from './facts.js';

/** Reads from memory never let the event loop turn. */
const PIECES_A_TURN = 2048;
const LARGEST_READ = 1024 * 1024;
/** Smaller pieces are joined, so that they cost no write each. */
const SMALLEST_WRITE = 16 * 1024;

/** Plans the clean copy of one format. It gives `intact` when the plan is complete, or else the damage or `UNSUPPORTED`. */
export type Rewriter = (subject: Subject, copy: Copy, keep: Keep) => Parser<Integrity>;

/** The metadata that the user wants to stay. */
export interface Keep {
  readonly copyright: boolean;
  readonly hdr: boolean;
}

export const UNSUPPORTED: Integrity = /* @__PURE__ */ unchecked('it cannot be cleaned');

interface Range {
  readonly start: number;
  end: number;
}

/** A number stands for so many zeros. */
export type Piece = Range | Uint8Array | number;

/** A new file, as ranges of the old one and bytes between them. */
export class Copy {
  length = 0;
  readonly pieces: Piece[] = [];

  keep(start: number, end: number): void {
    if (end <= start) return;
    this.length += end - start;
    const last = this.pieces.at(-1);
    if (typeof last === 'object' && 'end' in last && last.end === start) last.end = end;
    else append(this.pieces, { start, end });
  }

  /** The bytes may still be changed until the copy is read, as when they hold the length of what follows. */
  add(bytes: Uint8Array): void {
    this.length += bytes.length;
    append(this.pieces, bytes, 2 * ITEM_SIZE + bytes.length);
  }

  addZeros(length: number): void {
    if (length <= 0) return;
    this.length += length;
    append(this.pieces, length, 16);
  }
}

/** The bytes of a copy, from the file that it was planned on. */
export async function* readPieces(pieces: readonly Piece[], content: Source): AsyncIterable<Uint8Array> {
  let small: Uint8Array[] = [];
  let length = 0;
  for await (const bytes of bytesOfPieces(pieces, content)) {
    const isLarge = bytes.length >= SMALLEST_WRITE;
    if (length >= SMALLEST_WRITE || (isLarge && length > 0)) {
      yield concat(small);
      [small, length] = [[], 0];
    }
    if (isLarge) yield bytes;
    else {
      small.push(bytes);
      length += bytes.length;
    }
  }
  if (length > 0) yield concat(small);
}

async function* bytesOfPieces(pieces: readonly Piece[], content: Source): AsyncIterable<Uint8Array> {
  for (const [index, piece] of pieces.entries()) {
    if (index % PIECES_A_TURN === PIECES_A_TURN - 1) await new Promise((resolve) => setTimeout(resolve));
    if (typeof piece === 'number') {
      for (let left = piece; left > 0; left -= LARGEST_READ) yield zeros(Math.min(left, LARGEST_READ));
    } else if (!('end' in piece)) yield piece;
    else {
      for (let offset = piece.start; offset < piece.end; offset += LARGEST_READ) {
        yield await content.read(offset, Math.min(LARGEST_READ, piece.end - offset));
      }
    }
  }
}
