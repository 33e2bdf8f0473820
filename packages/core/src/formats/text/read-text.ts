import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, isSubtype } from '../file-type.js';

/** A fault is reported at the start of its piece. A multiple of four, so that no UTF-32 unit is split. */
const DECODED_AT_ONCE = 32 * 1024;

/** Shows a file to `take` as text, a piece at a time. Gives the offset of the piece at which it returned false. */
export function readText(
  { size }: Subject,
  decode: (bytes: Uint8Array) => string,
  take: (text: string, offset: number) => boolean,
): Parser<number | undefined> {
  return eachPiece({ offset: 0, length: size }, (bytes, offset) => take(decode(bytes), offset), DECODED_AT_ONCE);
}

/** A note or a log that merely opens like JSON or XML is not a damaged file. Nor is a dialect, which may be a loose one. */
export function isNamedAsOtherText({ extension }: Subject, type: FileType): boolean {
  const { extensions } = isSubtype(type) && type.parent ? type.parent : type;
  return !type.active && extension !== '' && !extensions.includes(extension) && extension !== 'xml';
}
