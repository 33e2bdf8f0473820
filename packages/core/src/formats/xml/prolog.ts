import { noteTooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import type { Charset } from '../file-type.js';
import { decoderFor } from '../text/charset.js';
import { readTextSample } from '../text/sample.js';

/** Licence comments and entity lists can be long, but the root element is looked for no further than this. */
export const LONGEST_PROLOG = 1024 * 1024;

/** How a file of XML or HTML opens. */
export interface Prolog {
  readonly hasDeclaration: boolean;
  /** Lower case, or `''`. */
  readonly doctype: string;
  /** The first element's name, or `''`. */
  readonly root: string;
  /** The start of that element's tag. */
  readonly rootTag: string;
  /** Whether the text ran out before any element. */
  readonly isOpen: boolean;
}

export function* readProlog(subject: Subject): Parser<Prolog> {
  const sample = yield* subject.shared(readTextSample);
  const prolog = parseProlog(sample?.text ?? '');
  if (!prolog.isOpen || !sample?.isCut) return prolog;
  const long = parseProlog(decoderFor(sample.charset)(yield { offset: 0, length: LONGEST_PROLOG }));
  // What opens with markup is checked as XML. What opens with blanks would pass as plain text, whatever its root.
  if (
    long.isOpen &&
    subject.size > LONGEST_PROLOG &&
    sample.text.trim() === '' &&
    (yield* opensWithMarkup(subject.size, sample.charset))
  ) {
    noteTooComplex('it has too many blanks before its content');
  }
  return long;
}

function* opensWithMarkup(size: number, charset: Charset): Parser<boolean> {
  const decode = decoderFor(charset);
  let first: string | undefined;
  yield* eachPiece({ offset: 0, length: size }, (piece) => {
    first = /\S/.exec(decode(piece))?.[0];
    return first === undefined;
  });
  return first === '<';
}

const NOT_SPACE = /\S/g;
const START_TAG = /<([\p{L}_][\p{L}\p{N}_.:-]{0,200})(?:[\s/][^>]{0,2000}|>)/uy;
const DOCTYPE = /<!doctype\s{1,99}([^\s>[]{1,99})/iy;
const DOCTYPE_MARK = /<!--|["'[\]>]/g;

function parseProlog(text: string): Prolog {
  let hasDeclaration = false;
  let doctype = '';
  let at = find(NOT_SPACE, text, 0)?.index ?? -1;
  while (at !== -1) {
    const declared = find(DOCTYPE, text, at);
    let end: number;
    if (declared) {
      doctype = declared[1].toLowerCase();
      end = endOfDoctype(text, at);
    } else if (text.startsWith('<!--', at)) end = after(text, '-->', at + 4);
    else if (text.startsWith('<?', at)) {
      hasDeclaration ||= /^<\?xml\s/i.test(text.slice(at, at + 6));
      end = after(text, '?>', at + 2);
    } else {
      const [rootTag = '', root = ''] = find(START_TAG, text, at) ?? [];
      return { hasDeclaration, doctype, root, rootTag, isOpen: false };
    }
    at = end === -1 ? -1 : (find(NOT_SPACE, text, end)?.index ?? -1);
  }
  return { hasDeclaration, doctype, root: '', rootTag: '', isOpen: true };
}

/** A `>` inside quotes, a comment or the internal subset does not end it. */
function endOfDoctype(text: string, from: number): number {
  let inSubset = false;
  for (let at = from; at !== -1; ) {
    const found = find(DOCTYPE_MARK, text, at);
    if (!found) break;
    const [mark] = found;
    at = found.index + mark.length;
    if (mark === '>' && !inSubset) return at;
    if (mark === '[' || mark === ']') inSubset = mark === '[';
    else if (mark !== '>') at = after(text, mark === '<!--' ? '-->' : mark, at);
  }
  return -1;
}

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function after(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at === -1 ? -1 : at + mark.length;
}

/** A name without its namespace prefix. */
export const localName = (name: string): string => name.slice(name.lastIndexOf(':') + 1);
