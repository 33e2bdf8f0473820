// Edits XML as it streams by, and leaves all that no rule touches as it was written.
import { COST, release, reserve, spend, tooComplex } from '../../io/budget.js';
import { replaceMatches } from '../../io/replace.js';
import { cannotClean } from './strip-embedded.js';

const LONGEST_TOKEN = 4 * 1024 * 1024;
const MAX_DEPTH = 10_000;
const LONGEST_NAME = 256;
/** The text is searched natively, so most of the work is in the tags. */
const [CHARACTER_COST, TAG_COST] = [3, 2 * COST.record];

const MARKUP = /</g;
/** Rows, cells and their text are most of the tags of a workbook, and no rule is about them. */
const CELLS = '(?:\\w{1,16}:)?(?:c|v|f|t|is|si|row|p|table-cell|table-row)';
const CELL_NAME = /* @__PURE__ */ new RegExp(`^${CELLS}$`);
const MARKUP_BUT_CELLS = /* @__PURE__ */ new RegExp(`<(?!/?${CELLS}[ />])`, 'g');
const HOLDS_CELLS = /(?:^|:)(?:sheetData|sst|table|table-row-group)$/;
const TAG = /<(\/?)([^ \t\r\n<>/"']+)(?=[ \t\r\n/>])([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*){0,4096})>/y;
const ATTRIBUTE = /[ \t\r\n]*([^ \t\r\n="']+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/y;
const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!DOCTYPE', '>'],
] as const;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;
/** In others, such as UTF-7, tags could be written with bytes that do not look like tags. */
const PLAIN_ENCODING = /^(?:utf-?(?:8|16)|(?:us-)?ascii|iso-8859|windows-125|$)/i;
const REFERENCE = /&(?:#(\d+)|#x([\da-f]+)|(lt|gt|amp|quot|apos));/gi;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** For comparing values. The result is not fit to be written back. */
export function unescaped(written: string): string {
  if (!written.includes('&')) return written;
  spend(COST.record * written.length);
  return replaceMatches(written, REFERENCE, (whole, decimal?: string, hex?: string, name?: string) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

interface Attribute {
  readonly name: string;
  readonly quote: string;
  /** Undefined once it is removed. */
  value: string | undefined;
}

/** An element whose start tag has been read. Names are without their prefixes, and values are as they are written. */
export class XmlElement {
  readonly name: string;
  isRemoved = false;
  isChanged = false;
  /** Set by a rule. It is given all that stands between the tags, and its result is written in place of that. */
  editContent: ((content: string) => string) | undefined = undefined;
  private readonly attributes: Attribute[] = [];

  constructor(
    private readonly fullName: string,
    attributes: string,
    /** Empty for the root. */
    readonly parent: string,
  ) {
    this.name = localName(fullName);
    let end = 0;
    ATTRIBUTE.lastIndex = 0;
    for (let found = ATTRIBUTE.exec(attributes); found; found = ATTRIBUTE.exec(attributes)) {
      spend(COST.record);
      this.attributes.push({ name: found[1], quote: found[2][0], value: found[2].slice(1, -1) });
      end = ATTRIBUTE.lastIndex;
    }
    if (attributes.slice(end).trim() !== '') cannotClean('a tag cannot be read');
  }

  /** Known only where the element declares it itself, as the root must. */
  get namespace(): string {
    const colon = this.fullName.indexOf(':');
    const declaration = colon === -1 ? 'xmlns' : `xmlns:${this.fullName.slice(0, colon)}`;
    return unescaped(this.attributes.find(({ name }) => name === declaration)?.value ?? '');
  }

  get(name: string): string | undefined {
    return this.attributes.find((attribute) => localName(attribute.name) === name)?.value;
  }

  /** Gives each attribute the value that `edit` returns, and removes it for undefined. */
  editAttributes(edit: (name: string, value: string) => string | undefined): void {
    for (const attribute of this.attributes) {
      if (attribute.value === undefined || attribute.name.startsWith('xmlns')) continue;
      const value = edit(localName(attribute.name), attribute.value);
      this.isChanged ||= value !== attribute.value;
      attribute.value = value;
    }
  }

  startTag(isEmpty: boolean): string {
    const kept = this.attributes.filter(({ value }) => value !== undefined);
    const written = kept.map(({ name, quote, value }) => ` ${name}=${quote}${value}${quote}`);
    return `<${this.fullName}${written.join('')}${isEmpty ? '/' : ''}>`;
  }
}

export type XmlRule = (element: XmlElement) => void;

/** Chooses the rule for a part by its root element. Without one, the part is left alone. */
export type RuleChooser = (root: XmlElement) => XmlRule | undefined;

/** An element whose content is being dropped, or gathered for a rule. */
interface Held {
  readonly depth: number;
  readonly edit: XmlElement['editContent'];
  content: string;
}

export class XmlEditor {
  isChanged = false;
  /** Whether the part has turned out to be one that no rule is for. No more of it need be written. */
  isLeftAlone = false;
  private rule: XmlRule | undefined = undefined;
  private markup = MARKUP;
  private readonly open: string[] = [];
  private held: Held | undefined = undefined;
  private unread = '';
  private output = '';

  constructor(private readonly choose: RuleChooser) {}

  /** Takes the next piece of the text, and gives as much of the edited text as is settled. */
  write(piece: string): string {
    const text = this.unread + piece;
    spend(CHARACTER_COST * text.length);
    let at = 0;
    while (at < text.length && !this.isLeftAlone) {
      this.markup.lastIndex = at;
      const start = this.markup.test(text) ? this.markup.lastIndex - 1 : text.length;
      this.emit(text.slice(at, start));
      at = start;
      const end = start < text.length ? this.readMarkup(text, start) : undefined;
      if (end === undefined) break;
      at = end;
    }
    if (text.length - at > LONGEST_TOKEN) tooComplex('it has a tag that is too long');
    reserve(2 * (text.length - at - this.unread.length));
    this.unread = text.slice(at);
    const { output } = this;
    this.output = '';
    return output;
  }

  /** Called when the text has ended, or no more of it is wanted. */
  close(): void {
    release(2 * this.unread.length);
  }

  get isComplete(): boolean {
    return this.rule !== undefined && this.open.length === 0 && this.unread === '';
  }

  private emit(text: string): void {
    const { held } = this;
    if (!held) this.output += text;
    else if (held.edit && text !== '') {
      reserve(2 * text.length + 64);
      held.content += text;
    }
  }

  /** Gives the place after the token, or undefined if the rest of it is still to come. */
  private readMarkup(text: string, start: number): number | undefined {
    spend(TAG_COST);
    if (text[start + 1] === '!' || text[start + 1] === '?') return this.readAside(text, start);
    TAG.lastIndex = start;
    const found = TAG.exec(text);
    if (!found) return text.includes('<', start + 1) ? cannotClean('a tag cannot be read') : undefined;
    const [tag, slash, name, rest] = found;
    if (name.length > LONGEST_NAME) tooComplex('it has a tag that is too long');
    // A cell's tag is seen here only when the end of a piece split it.
    if (this.markup === MARKUP_BUT_CELLS && CELL_NAME.test(name)) this.emit(tag);
    else if (slash) this.endElement(tag, name);
    else this.startElement(tag, name, rest);
    this.markup = HOLDS_CELLS.test(this.open.at(-1) ?? '') ? MARKUP_BUT_CELLS : MARKUP;
    return start + tag.length;
  }

  private readAside(text: string, start: number): number | undefined {
    const aside = ASIDES.find(([opening]) => text.startsWith(opening, start));
    if (!aside) return text.length - start > '<![CDATA['.length ? cannotClean('a tag cannot be read') : undefined;
    const [opening, closing] = aside;
    const last = text.indexOf(closing, start + opening.length);
    if (last === -1) return undefined;
    const token = text.slice(start, last + closing.length);
    if (opening === '<!DOCTYPE' && token.includes('[')) {
      // Its entities could stand for anything. Drawing programs write them, and drawings are not edited.
      this.isLeftAlone = (!this.rule && /^<!DOCTYPE\s+svg\s/.test(token)) || cannotClean('a part defines entities');
    }
    if (!PLAIN_ENCODING.test(DECLARED_ENCODING.exec(token)?.[1] ?? '')) cannotClean('a part has an unusual encoding');
    // Libraries sign their work in comments.
    if (opening === '<!--') this.isChanged = true;
    else this.emit(token);
    return start + token.length;
  }

  private startElement(tag: string, name: string, rest: string): void {
    const { open } = this;
    const isEmpty = rest.endsWith('/');
    if (this.held) this.emit(tag);
    else {
      const element = new XmlElement(name, isEmpty ? rest.slice(0, -1) : rest, localName(open.at(-1) ?? ''));
      if (!this.rule) this.begin(element);
      else if (open.length === 0) cannotClean('a part has two root elements');
      this.rule?.(element);
      const { isRemoved, isChanged, editContent } = element;
      this.isChanged ||= isRemoved || isChanged;
      if (!isRemoved) this.emit(isChanged ? element.startTag(isEmpty) : tag);
      if (!isEmpty && (isRemoved || editContent)) {
        this.held = { depth: open.length, edit: isRemoved ? undefined : editContent, content: '' };
      }
    }
    // A slice would keep its whole piece alive, so the name is copied.
    if (!isEmpty && open.push(` ${name}`.slice(1)) > MAX_DEPTH) tooComplex('its elements are nested too deeply');
  }

  private begin(root: XmlElement): void {
    this.rule = this.choose(root);
    this.isLeftAlone = !this.rule;
  }

  private endElement(tag: string, name: string): void {
    const { open, held } = this;
    if (open.pop() !== name) cannotClean('its tags do not match');
    if (held?.depth === open.length) {
      this.held = undefined;
      if (!held.edit) return;
      const content = held.edit(held.content);
      this.isChanged ||= content !== held.content;
      this.emit(content);
      release(2 * held.content.length);
    }
    this.emit(tag);
  }
}
