// Word's fields, as all its formats have them: ECMA-376 part 1, section 17.16, and [MS-DOC] 2.8.25 and 2.9.90.
import { COST, ITEM_SIZE, release, reserve, spend, tooComplex } from '../../../io/budget.js';
import type { Search } from '../../search.js';
import { isRemote, mentionsRemote } from './location.js';

const NAME = /[a-z][a-z\d_]*|=/i;
const DDE = /^dde(?:auto|$)/;
const DDE_NAMES = ['dde ', 'ddeauto '];
const ARGUMENT = /["\u201c\u201d][^"\u201c\u201d]*|[^\s"\u201c\u201d]+/g;
/** Of a field that loads a file. They are judged with no pause. */
const LONGEST_ARGUMENTS = 256 * 1024;
const LOADING_FIELDS = new Map([
  ['includepicture', 'a linked picture'],
  ['import', 'a linked picture'],
  ['includetext', 'a linked document'],
  ['include', 'a linked document'],
  ['rd', 'a linked document'],
  ['link', 'a linked object'],
  ['database', 'a database field'],
]);
/** Fields that give a number, nothing, or the result that they already have. Any other could spell a field's name. */
const PREDICTABLE =
  /^(?:page|numpages|sectionpages|section|pageref|hyperlink|toc|tc|xe|set|addin|form(?:text|checkbox)|)$/;

interface Field {
  code: string;
  /** Undefined until the code has ended. */
  result: string | undefined;
  /** How much of the code came before the first field in it whose result is not known. */
  knownLength: number;
}

/** Follows the fields of a text, however they are split and nested, and judges each one's code. */
export class FieldReader {
  private readonly open: Field[] = [];
  /** The starts of a DDE field's name that the pieces so far spell, when any of them may be left out. */
  private readonly starts = new Set<string>();
  private spellsDde = false;
  private isInDoubt = false;

  constructor(private readonly search: Search) {}

  /** Whether text is of interest here. A result is only where it becomes part of another field's code. */
  get wantsText(): boolean {
    const { open } = this;
    return open.length > 0 && (open[open.length - 1].result === undefined || this.isInCode(open.length - 2));
  }

  begin(): void {
    spend(COST.record);
    reserve(ITEM_SIZE);
    this.open.push({ code: '', result: undefined, knownLength: Number.POSITIVE_INFINITY });
  }

  text(piece: string): void {
    if (this.open.length > 0 || this.isInDoubt) this.spell(piece);
    if (!this.wantsText) return;
    const field = this.open[this.open.length - 1];
    // Each piece is a node of a rope until the text is read.
    reserve(ITEM_SIZE + 2 * piece.length);
    if (field.result === undefined) field.code += piece;
    else field.result += piece;
  }

  /** Takes text that Word should pass over, but may not. */
  aside(piece: string): void {
    this.doubt();
    this.spell(piece);
  }

  /** Notes that Word may leave out some pieces of this field, as it does with deleted text and unknown markup. */
  doubt(): void {
    this.isInDoubt = true;
  }

  separate(): void {
    const field = this.open.at(-1);
    if (field) field.result ??= '';
  }

  /** With `isSure` false, Word may pass over this end, and read on in the same field. */
  end(isSure = true): void {
    const field = this.open.pop();
    if (field) this.close(field);
    if (this.spellsDde && this.isInDoubt) this.search.note('dde', 'a DDE field');
    if (this.open.length > 0 || !isSure) return;
    this.starts.clear();
    this.spellsDde = this.isInDoubt = false;
  }

  /** Judges the fields that were never ended. */
  finish(): void {
    do this.end();
    while (this.open.length > 0);
  }

  private isInCode(index: number): boolean {
    return index >= 0 && this.open[index].result === undefined;
  }

  private close(field: Field): void {
    const { code, result = '' } = field;
    spend(COST.scannedByte * (code.length + result.length));
    release(ITEM_SIZE + 2 * (code.length + result.length));
    const name = judgeField(field, this.search);
    if (!this.isInCode(this.open.length - 1)) return;
    const outer = this.open[this.open.length - 1];
    if (!PREDICTABLE.test(name)) outer.knownLength = Math.min(outer.knownLength, outer.code.length);
    reserve(ITEM_SIZE + 2 * result.length);
    outer.code += result;
  }

  private spell(piece: string): void {
    const letters = piece.trimStart().slice(0, 8).toLowerCase().replace(/[\s"]/g, ' ') || ' ';
    for (const start of ['', ...this.starts]) {
      const spelt = start + (start !== '' && /^\s/.test(piece) ? ' ' : letters);
      if (DDE_NAMES.some((name) => spelt.startsWith(name))) this.spellsDde = true;
      else if (DDE_NAMES[1].startsWith(spelt)) this.starts.add(spelt);
    }
  }
}

/** Gives the field's name, in lower case. */
function judgeField({ code, knownLength }: Field, search: Search): string {
  const found = NAME.exec(code);
  const name = found?.[0].toLowerCase() ?? '';
  const nameEnd = found ? found.index + name.length : code.length;
  const rest = code.slice(nameEnd);
  if (DDE.test(name) || (name === 'quote' && DDE.test(quotedName(rest)))) search.note('dde', 'a DDE field');
  if (knownLength <= nameEnd && name !== '=' && (knownLength < nameEnd || !found || mayBecomeActive(name))) {
    search.note('dde', 'a field whose name is computed');
  }
  const loaded = LOADING_FIELDS.get(name);
  if (loaded && (Number.isFinite(knownLength) || hasRemoteArgument(rest))) search.note('remote-content', loaded);
  if (name === 'database' && /\\c\b/i.test(rest)) search.note('remote-content', 'a database field');
  if (name === 'link') search.note('embedded-file', 'a linked object');
  return name;
}

const mayBecomeActive = (start: string): boolean =>
  ['ddeauto', ...LOADING_FIELDS.keys()].some((name) => name.startsWith(start));

function hasRemoteArgument(text: string): boolean {
  // Word keeps a pasted picture's whole data URL in its field.
  if (/^\s*"?data:image\//.test(text)) return false;
  if (text.length > LONGEST_ARGUMENTS) tooComplex('a field is too long');
  for (const [argument] of text.matchAll(ARGUMENT)) if (isRemote(argument.replace(/^[\u201c\u201d]/, ''))) return true;
  return mentionsRemote(text);
}

/** QUOTE turns numbers into characters. */
function quotedName(text: string): string {
  const spelt = text.slice(0, 256).replace(/\s*\b(0x[\da-f]+|\d+)\b\s*/gi, (_all, code) => String.fromCharCode(code));
  return spelt === text.slice(0, 256) ? '' : (NAME.exec(spelt)?.[0].toLowerCase() ?? '');
}
