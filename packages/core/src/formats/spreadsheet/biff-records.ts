// [MS-XLS] 2.1.4 and 2.5.293
import { COST, spend } from '../../io/budget.js';
import { latin1, u16le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { ByteWindow } from '../../io/window.js';
import { END_RECORD, isBeginRecord, RECORD_HEADER_SIZE } from '../office/biff.js';
import { unreadable } from './unreadable.js';

/** It returns false to stop. */
export type RecordVisitor = (type: number, body: Uint8Array) => boolean;

/** Shows the records of the substream at `start`, without those of the charts inside it. */
export function* eachRecord(window: ByteWindow, start: number, visit: RecordVisitor): Parser<void> {
  for (let offset = start, depth = 0; offset === start || depth > 0; ) {
    spend(COST.record);
    if (!window.has(offset, RECORD_HEADER_SIZE)) yield* window.load(offset, RECORD_HEADER_SIZE);
    const length = RECORD_HEADER_SIZE + u16le(window.bytes, offset - window.start + 2);
    if (!window.has(offset, length) && !(yield* window.load(offset, length))) unreadable('it ends inside a sheet');
    const at = offset - window.start;
    const type = u16le(window.bytes, at);
    if (isBeginRecord(type)) depth++;
    else if (offset === start) unreadable('a sheet is missing');
    if (depth === 1 && !visit(type, window.bytes.subarray(at + RECORD_HEADER_SIZE, at + length))) return;
    if (type === END_RECORD) depth--;
    offset += length;
  }
}

/** Characters of one byte each, or of two. */
export function charactersAt(bytes: Uint8Array, at: number, count: number, isWide: boolean): string {
  spend(COST.scannedByte * Math.min(count, bytes.length));
  if (!isWide) return latin1(bytes, at, at + count);
  const units: number[] = [];
  for (let next = at; units.length < count && next + 2 <= bytes.length; next += 2) units.push(u16le(bytes, next));
  return String.fromCharCode(...units);
}

/** Whether text holds more than the white space of ASCII, as in the other formats. */
export const holdsValue = (text: string): boolean => /[^\0- ]/.test(text);
