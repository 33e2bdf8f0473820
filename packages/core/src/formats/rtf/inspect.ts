// Rich Text Format 1.9.1, "RTF Syntax" and \binN
import { spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';

const OPEN = 0x7b;
const CLOSE = 0x7d;
const BACKSLASH = 0x5c;
const LETTER_B = 0x62;
const LETTER_I = 0x69;
/** So many bytes follow as they are, braces included. */
const BINARY_WORD = /^bin(\d{1,20}) ?/;
const LONGEST_BINARY_WORD = 25;
/** Readers pass over a stray NUL, but no writer makes a run of them. */
const ZEROED_RUN = 32;
/** A byte is only compared with three others. */
const BYTE_COST = 3;

/** A document is one group, so it is whole when the brace that opens it is closed. */
export function* inspectRtf({ size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants)) return { integrity: NOT_ASKED };
  const window = new ByteWindow();
  let depth = 0;
  let zeros = 0;
  for (let offset = 0; offset < size; ) {
    const isLast = !(yield* window.load(offset, LONGEST_BINARY_WORD + 1));
    const { bytes } = window;
    const end = isLast ? bytes.length : bytes.length - LONGEST_BINARY_WORD;
    spend(BYTE_COST * bytes.length);
    let at = 0;
    while (at < end) {
      const byte = bytes[at++];
      zeros = byte === 0 ? zeros + 1 : 0;
      if (byte === BACKSLASH) at += escapeLength(bytes, at);
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth === 0)
        return { integrity: INTACT, end: yield* pastPadding(offset + at, size) };
      else if (zeros === ZEROED_RUN && wants.integrity === 'deep') {
        return { integrity: corrupt('a stretch of it is zeroed', offset + at - zeros) };
      }
    }
    offset += Math.max(at, 1);
  }
  return { integrity: truncated('it ends before its last brace', size) };
}

/** How much after a backslash is no markup: one character, or a run of binary data. */
function escapeLength(bytes: Uint8Array, at: number): number {
  const mayBeBinary = bytes[at] === LETTER_B && bytes[at + 1] === LETTER_I;
  const word = mayBeBinary && BINARY_WORD.exec(latin1(bytes, at, at + LONGEST_BINARY_WORD));
  return word ? word[0].length + Number(word[1]) : 1;
}

/** Writers end a file with line breaks, NULs or a DOS end mark. */
function* pastPadding(offset: number, size: number): Parser<number> {
  let other = -1;
  const pieceAt = yield* eachPiece({ offset, length: size - offset }, (piece) => {
    spend(BYTE_COST * piece.length);
    other = piece.findIndex((byte) => byte > 0x20);
    return other === -1;
  });
  return pieceAt === undefined ? size : pieceAt + other;
}
