import type { ByteRange, Parser } from './parser.js';

/** How much of a long range is read, or inflated, at once. */
export const PIECE = 64 * 1024;

/** For a pass over most of a file, where each read may be a request to a remote store. */
export const LARGE_PIECE = 256 * 1024;

/** Is shown bytes that are good until it returns, and where they begin. It returns `false` to stop. */
export type PieceVisitor = (piece: Uint8Array, offset: number) => unknown;

/** Reads a range a piece at a time. The result is where `visit` stopped it, or undefined if it ran to its end. */
export function* eachPiece(
  { offset, length }: ByteRange,
  visit: PieceVisitor,
  pieceSize: number = PIECE,
): Parser<number | undefined> {
  for (let at = offset, end = offset + length; at < end; at += pieceSize) {
    const piece = yield { offset: at, length: Math.min(pieceSize, end - at) };
    if (piece.length === 0) break;
    if (visit(piece, at) === false) return at;
  }
  return undefined;
}
