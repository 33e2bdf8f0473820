// Finds `12 0 obj` wherever it stands, as the viewers do that repair a file line by line.

import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { latin1 } from '../../../io/bytes.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { CLASSES, isDigit, isLineEnd, SPACE } from './characters.js';
import type { PdfFile } from './file.js';

const KEYWORD = 'obj';
/** How far to either side of the keyword is looked. */
const MARGIN = 48;
const VALUE_OPENINGS = /^(?:<<|[[/%])/;

export interface ObjectHeader {
  /** Undefined unless both numbers stand plainly on the line of the keyword. */
  readonly number: number | undefined;
  readonly generation: number;
  readonly offset: number;
  /** How much white space is before it. */
  readonly indent: number;
  /** Just after the keyword. */
  readonly body: number;
}

/** The headers whose keyword begins within one `PIECE` from `start`. */
export function* headersFrom(file: PdfFile, start: number): Parser<ObjectHeader[]> {
  const origin = Math.max(0, start - MARGIN);
  const length = start - origin + PIECE + MARGIN;
  const bytes = (yield* file.from(origin, length)).subarray(0, length);
  spend(bytes.length);
  if (isPauseDue()) yield PAUSE;
  const text = latin1(bytes);
  const headers: ObjectHeader[] = [];
  for (
    let at = text.indexOf(KEYWORD, start - origin);
    at !== -1 && origin + at < start + PIECE;
    at = text.indexOf(KEYWORD, at + 1)
  ) {
    spend(COST.record);
    const header = CLASSES[bytes[at - 1]] === SPACE || isDigit(bytes[at - 1]) ? headerAt(bytes, at, origin) : undefined;
    if (header) headers.push(header);
  }
  return headers;
}

const isSpace = (byte: number): boolean => CLASSES[byte] === SPACE;
const isBlank = (byte: number): boolean => isSpace(byte) && !isLineEnd(byte);

function headerAt(bytes: Uint8Array, keyword: number, origin: number): ObjectHeader | undefined {
  const floor = Math.max(0, keyword - MARGIN);
  const generationEnd = backOver(isBlank, bytes, keyword, floor);
  const generation = backOver(isDigit, bytes, generationEnd, floor);
  const numberEnd = backOver(isBlank, bytes, generation, floor);
  const number = backOver(isDigit, bytes, numberEnd, floor);
  const isPlain = number < numberEnd && number > floor;
  let next = keyword + KEYWORD.length;
  if (!isPlain) {
    while (isSpace(bytes[next])) next++;
    if (next < bytes.length && !VALUE_OPENINGS.test(String.fromCharCode(bytes[next], bytes[next + 1])))
      return undefined;
  }
  return {
    number: isPlain ? digitsOf(bytes, number, numberEnd) : undefined,
    generation: digitsOf(bytes, generation, generationEnd),
    offset: origin + number,
    indent: number - backOver(isSpace, bytes, number, floor),
    body: origin + keyword + KEYWORD.length,
  };
}

function backOver(test: (byte: number) => boolean, bytes: Uint8Array, from: number, floor: number): number {
  let at = from;
  while (at > floor && test(bytes[at - 1])) at--;
  return at;
}

function digitsOf(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + bytes[at] - 0x30;
  return value;
}
