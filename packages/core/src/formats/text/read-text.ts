import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import type { FileType } from '../file-type.js';

/** A multiple of four, so that no UTF-32 unit is split. */
const PIECE = 32 * 1024;

/** Shows a file to `take` as text, a piece at a time. Gives the offset of the piece at which it returned false. */
export function* readText(
  { size }: Subject,
  decode: (bytes: Uint8Array) => string,
  take: (text: string, offset: number) => boolean,
): Parser<number | undefined> {
  for (let offset = 0; offset < size; offset += PIECE) {
    if (!take(decode(yield { offset, length: PIECE }), offset)) return offset;
  }
  return undefined;
}

/** A note or a log that merely opens like JSON or XML is not a damaged file. */
export function isNamedAsOtherText({ extension }: Subject, type: FileType): boolean {
  return !type.active && extension !== '' && !type.extensions.includes(extension) && extension !== 'xml';
}
