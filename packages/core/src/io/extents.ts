import type { ByteRange, Parser } from './parser.js';
import { concat } from './views.js';

export const lengthOf = (extents: readonly ByteRange[]): number => extents.reduce((sum, { length }) => sum + length, 0);

/** Runs a parser on scattered ranges as if they were one file. */
export function* inExtents<Result>(extents: readonly ByteRange[], parser: Parser<Result>): Parser<Result> {
  // Parsers move forwards, so the search for an extent starts from the last one found.
  let [first, firstStart] = [0, 0];
  let step = parser.next();
  while (!step.done) {
    const { offset, length } = step.value;
    if (offset < firstStart) [first, firstStart] = [0, 0];
    while (first < extents.length && firstStart + extents[first].length <= offset)
      firstStart += extents[first++].length;
    const pieces: Uint8Array[] = [];
    for (let index = first, skip = offset - firstStart, left = length; index < extents.length && left > 0; index++) {
      const piece = Math.min(left, extents[index].length - skip);
      pieces.push(yield { offset: extents[index].offset + skip, length: piece });
      left -= piece;
      skip = 0;
    }
    step = parser.next(concat(pieces));
  }
  return step.value;
}
