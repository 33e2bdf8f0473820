// https://www.w3.org/TR/xml/#sec-entity-decl and #entproc
import { COST, reserve, spend } from '../../io/budget.js';
import {
  abridge,
  declaresLiveNamespace,
  declaresXslt,
  findInAttributes,
  findInElement,
  isTransform,
  TRANSFORM,
  UNCHECKABLE,
  type XmlFinding,
} from './active-content.js';
import { type Attributes, XmlTokenizer } from './tokenizer.js';

const LONGEST_VALUE = 64 * 1024;
/** How much text entities may add to a whole document. More is a bomb for the next parser, whatever it costs here. */
const MAX_EXPANSION = 8 * 1024 * 1024;
/** As in libxml2. It also ends an entity that refers to itself. */
const DEEPEST_NESTING = 40;
/** What a character of a DOCTYPE may take of the heap, once it is split into words. */
const SIZE_A_CHARACTER = 40;
const NEW_TOKENIZER_COST = 100 * COST.record;
const UNBOUNDED = 'entities that expand without bound';

const PREDEFINED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Under some DOCTYPEs a browser knows HTML's names for the marks in a URL, and under others it drops them. */
const URL_MARKS = ['colon', 'semi', 'sol', 'period'];

/** Comments, instructions and quoted values are tokens of their own, so that nothing inside one is misread. */
const TOKEN = /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|<![A-Z]+|[>[]|[^\s"'<>[]+/g;
/** In a DOCTYPE, the tokenizer takes any `>` after a `?` for the end of an instruction, where a browser reads on. */
const PLAIN_INSTRUCTION = /^<\?([^\s?]*)(\s[^?]*)?\?>$/;
const NO_DEFAULT = /#(?:REQUIRED|IMPLIED)$/;
const CHARACTER_REFERENCE = /&(#x[\da-f]+|#\d+);/gi;
const REFERENCE = /&([^;&]*);/g;

/** `cost` also counts the references on the way, which a parser pays for even when they come to nothing. */
interface Expansion {
  readonly text: string;
  readonly cost: number;
}

const NOTHING: Expansion = { text: '', cost: 0 };

const isQuoted = (word: string): boolean => /^["']/.test(word);
const characterOf = (reference: string): string =>
  String.fromCodePoint(Math.min(Number(`0${reference.slice(1)}`) || 0, 0x10ffff));

/** What a DOCTYPE adds to its document. Illustrator keeps namespaces in entities, and other programs whole shapes. */
export class Doctype {
  /** The first thing in the declaration, or in its use, that reaches beyond plain text and shapes. */
  finding: XmlFinding | undefined = undefined;
  /** Whether a default attribute or an entity puts elements in a namespace that browsers act on. */
  declaresLiveNamespace = false;
  private readonly replacements = new Map<string, string>();
  private readonly expansions = new Map<string, Expansion>();
  private expansionLeft = MAX_EXPANSION;
  private hasExternalSubset = false;

  declare(doctype: string): void {
    spend(COST.record * doctype.length);
    reserve(SIZE_A_CHARACTER * doctype.length);
    const declarations = this.split(doctype);
    // An entity may refer to one that is declared after it.
    for (const [keyword, ...words] of declarations) if (keyword === '<!ENTITY') this.readEntity(words);
    for (const [keyword, ...words] of declarations) if (keyword === '<!ATTLIST') this.readDefaults(words);
    for (const [name, replacement] of this.replacements) {
      this.expand(name, false);
      if (replacement.includes('<')) this.scanMarkup(replacement);
    }
  }

  /** Undefined for an entity that is declared nowhere. */
  expand(name: string, isInAttribute: boolean): string | undefined {
    if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
    return this.lookUp(name, isInAttribute, 0)?.text;
  }

  private split(doctype: string): string[][] {
    const declarations: string[][] = [];
    let words: string[] = [];
    for (const [token] of doctype.matchAll(TOKEN)) {
      if (token.startsWith('<!--')) continue;
      if (token.startsWith('<?')) this.readInstruction(token);
      else if (token.startsWith('<!')) words = [token];
      else if (token === '>') declarations.push(words.splice(0));
      else if (words.length > 0) words.push(token);
      else this.hasExternalSubset ||= token === 'SYSTEM' || token === 'PUBLIC';
    }
    return declarations;
  }

  private readInstruction(token: string): void {
    const [isPlain, target, body = ''] = PLAIN_INSTRUCTION.exec(token) ?? [];
    if (!isPlain) this.finding ??= UNCHECKABLE;
    else if (isTransform(target, body)) this.finding ??= TRANSFORM;
  }

  private readEntity([name = '', value = '']: string[]): void {
    if (name === '%') this.refuse('a parameter entity');
    else if (!this.replacements.has(name)) {
      const literal = isQuoted(value) ? value.slice(1, -1) : this.refuse('an external entity').text;
      const replacement = literal.replace(CHARACTER_REFERENCE, (_whole, reference: string) => characterOf(reference));
      this.replacements.set(name, replacement);
    }
  }

  /** A default value is added to elements where no tokenizer sees it. */
  private readDefaults([element = '', ...words]: string[]): void {
    let name: string | undefined;
    for (const word of words) {
      name ??= word;
      if (isQuoted(word)) {
        const attributes = { [name]: abridge(name, this.resolve(word.slice(1, -1), 0).text) };
        this.note(findInAttributes(element, attributes), attributes);
      }
      if (isQuoted(word) || NO_DEFAULT.test(word)) name = undefined;
    }
  }

  /** Markup is scanned once, as if it were in a browser's namespace, since it may be used in one. */
  private scanMarkup(replacement: string): void {
    spend(NEW_TOKENIZER_COST);
    const tokenizer = new XmlTokenizer(
      {
        element: (name, attributes) => this.note(findInElement(name, attributes), attributes),
        instruction: (target, body) => this.note(isTransform(target, body) ? TRANSFORM : undefined, {}),
        entity: (name, isInAttribute) => this.expand(name, isInAttribute),
        abridge,
      },
      { fragment: true },
    );
    if (!tokenizer.write(replacement) || !tokenizer.close()) this.refuse('an entity that holds markup');
  }

  private note(finding: XmlFinding | undefined, attributes: Attributes): void {
    this.declaresLiveNamespace ||= declaresLiveNamespace(attributes) || declaresXslt(attributes);
    this.finding ??= finding;
  }

  private lookUp(name: string, isInAttribute: boolean, depth: number): Expansion | undefined {
    spend(COST.record);
    const replacement = this.replacements.get(name);
    if (replacement === undefined) {
      if (!this.hasExternalSubset) return undefined;
      if (isInAttribute && URL_MARKS.includes(name)) this.finding ??= UNCHECKABLE;
      return NOTHING;
    }
    if (!this.countExpansion(depth > DEEPEST_NESTING ? Number.POSITIVE_INFINITY : 0)) return NOTHING;
    const expansion = this.expansions.get(name) ?? this.resolve(replacement, depth + 1);
    if (!this.expansions.has(name)) reserve(2 * expansion.text.length);
    this.expansions.set(name, expansion);
    return this.countExpansion(expansion.cost) ? expansion : NOTHING;
  }

  /** The text as it would stand in an attribute. */
  private resolve(replacement: string, depth: number): Expansion {
    let cost = replacement.length;
    const text = replacement.replace(REFERENCE, (_whole, name: string) => {
      if (name.startsWith('#')) return characterOf(name);
      if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
      const inner = this.lookUp(name, true, depth) ?? this.refuse('nested entities');
      cost += inner.cost;
      return inner.text;
    });
    return cost > LONGEST_VALUE ? this.refuse(UNBOUNDED) : { text, cost };
  }

  private countExpansion(cost: number): boolean {
    this.expansionLeft -= cost;
    if (this.expansionLeft < 0) this.refuse(UNBOUNDED);
    return this.expansionLeft >= 0;
  }

  private refuse(detail: string): Expansion {
    this.finding ??= { kind: 'external-entity', detail };
    return NOTHING;
  }
}
