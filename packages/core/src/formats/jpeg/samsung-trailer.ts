// Samsung phones append named blocks to a photo, and then a directory of them. A panorama has no end marker before them.
import { COST, spend } from '../../io/budget.js';
import { hasText, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { concat } from '../../io/views.js';
import { Marker } from './reader.js';

/** The length of the directory, and a signature. */
const FOOTER_SIZE = 8;
const [FIRST_ENTRY, ENTRY_SIZE] = [12, 12];
const LARGEST_DIRECTORY = 0xffff;
const END_MARKER = [0xff, Marker.EOI];

/** Where the first block of the trailer begins, if the file ends in one. */
export function* findSamsungTrailer(size: number): Parser<number | undefined> {
  const footer = yield { offset: size - FOOTER_SIZE, length: FOOTER_SIZE };
  const length = u32le(footer, 0);
  if (!hasText(footer, 4, 'SEFT') || length > LARGEST_DIRECTORY) return undefined;
  const offset = size - FOOTER_SIZE - length;
  const directory = yield { offset, length };
  const end = FIRST_ENTRY + ENTRY_SIZE * u32le(directory, 8);
  if (!hasText(directory, 0, 'SEFH') || end > length) return undefined;
  spend(COST.scannedByte * end);
  let distance = 0;
  for (let at = FIRST_ENTRY; at < end; at += ENTRY_SIZE) distance = Math.max(distance, u32le(directory, at + 4));
  return distance < offset ? offset - distance : undefined;
}

/** Runs a parser as if the file ended at `end`, with an end marker after it. */
export function* withEndMarkerAt<Result>(end: number, parser: Parser<Result>): Parser<Result> {
  let step = parser.next();
  while (!step.done) {
    const { offset, length } = step.value;
    const bytes = yield { offset, length: Math.min(length, Math.max(0, end - offset)) };
    const added = END_MARKER.slice(Math.max(0, offset - end), Math.max(0, offset + length - end));
    step = parser.next(added.length > 0 ? concat([bytes, Uint8Array.from(added)]) : bytes);
  }
  return step.value;
}
