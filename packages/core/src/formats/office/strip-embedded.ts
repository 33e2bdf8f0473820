// The files that a document holds inside it are cleaned by the rewriters of their own formats.
import { release, reserve } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import { inBytes, inSlice } from '../../io/slice.js';
import { FileSubject, HEAD_SIZE, type Subject } from '../../io/subject.js';
import { zeros } from '../../io/write.js';
import { Copy, type Keep, type Piece, type Rewriter } from '../rewriter.js';

/** Thrown where a document cannot be cleaned for certain. */
export class Uncleanable extends Error {}

export function cannotClean(reason: string): never {
  throw new Uncleanable(reason);
}

export const lengthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce<number>(
    (sum, piece) => sum + (typeof piece === 'number' ? piece : 'end' in piece ? piece.end - piece.start : piece.length),
    0,
  );

export function addPieces(copy: Copy, pieces: readonly Piece[]): void {
  for (const piece of pieces) {
    if (typeof piece === 'number') copy.addZeros(piece);
    else if ('end' in piece) copy.keep(piece.start, piece.end);
    else copy.add(piece);
  }
}

/** Shows the bytes that pieces stand for, a little at a time. */
export function* eachPieceOf(pieces: readonly Piece[], visit: (bytes: Uint8Array) => void): Parser<void> {
  for (const piece of pieces) {
    if (typeof piece === 'object' && 'end' in piece) {
      yield* eachPiece({ offset: piece.start, length: piece.end - piece.start }, visit);
      continue;
    }
    const length = lengthOf([piece]);
    reserve(length);
    yield* inBytes(typeof piece === 'number' ? zeros(piece) : piece, eachPiece({ offset: 0, length }, visit));
    release(length);
  }
}

function* plan(rewrite: Rewriter, subject: Subject, keep: Keep): Parser<Piece[]> {
  const copy = new Copy();
  const { status } = yield* rewrite(subject, copy, keep);
  return status === 'intact' ? copy.pieces : cannotClean('a file inside it cannot be cleaned');
}

/** The clean copy of a file that lies unpacked in the document. Its ranges are ranges of the document. */
export function* cleanRange(start: number, size: number, rewrite: Rewriter, keep: Keep): Parser<Piece[]> {
  const pieces = yield* inSlice(start, size, (part) => plan(rewrite, part, keep));
  return pieces.map((piece) =>
    typeof piece === 'object' && 'end' in piece ? { start: start + piece.start, end: start + piece.end } : piece,
  );
}

/** The clean copy of a file that had to be unpacked. Its pieces are views of `bytes`, and new bytes. */
export function* cleanBytes(bytes: Uint8Array, rewrite: Rewriter, keep: Keep): Parser<Piece[]> {
  const subject = new FileSubject(bytes.subarray(0, HEAD_SIZE), bytes.length, '');
  const pieces: Piece[] = [];
  for (const piece of yield* inBytes(bytes, plan(rewrite, subject, keep))) {
    append(pieces, typeof piece === 'object' && 'end' in piece ? bytes.subarray(piece.start, piece.end) : piece);
  }
  return pieces;
}
