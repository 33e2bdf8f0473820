// https://www.w3.org/TR/xml/#sec-entity-decl
import { declaresLiveNamespace, findInAttributes, type XmlFinding } from './xml-content.js';

const LONGEST_VALUE = 64 * 1024;
/** How much text entities may add to a whole document. */
const EXPANSION_BUDGET = 8 * 1024 * 1024;
const PREDEFINED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Comments, instructions and quoted values are tokens of their own, so that nothing inside one is misread. */
const TOKEN = /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|<![A-Z]+|[>[]|[^\s"'<>[]+/g;

/** The entities of a document. Illustrator declares its namespaces as entities, so plain ones have to work. */
export class Entities {
  /** The first thing in the declaration, or in its use, that reaches beyond plain text. */
  finding: XmlFinding | undefined = undefined;
  /** Whether a default attribute puts elements in a namespace that browsers act on. */
  declaresLiveNamespace = false;
  private readonly values = new Map<string, string>();
  private budget = EXPANSION_BUDGET;
  private hasExternalSubset = false;

  declare(doctype: string): void {
    let words: string[] = [];
    for (const [token] of doctype.matchAll(TOKEN)) {
      if (token.startsWith('<!--') || token.startsWith('<?')) continue;
      if (token.startsWith('<!')) words = [token];
      else if (token === '>') this.readDeclaration(words.splice(0));
      else if (words.length > 0) words.push(token);
      else this.hasExternalSubset ||= token === 'SYSTEM' || token === 'PUBLIC';
    }
  }

  /** Undefined for an entity that is declared nowhere. */
  expand(name: string): string | undefined {
    if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
    const value = this.values.get(name) ?? (this.hasExternalSubset ? '' : undefined);
    this.budget -= value?.length ?? 0;
    return this.budget < 0 ? this.refuse('entities that expand without bound') : value;
  }

  private readDeclaration([keyword, name = '', ...rest]: string[]): void {
    if (keyword === '<!ATTLIST') this.readDefaults(name, rest);
    if (keyword !== '<!ENTITY' || this.values.has(name)) return;
    const [value = ''] = rest;
    if (name === '%') this.refuse('a parameter entity');
    else
      this.values.set(
        name,
        /^["']/.test(value) ? this.plainValue(value.slice(1, -1)) : this.refuse('an external entity'),
      );
  }

  /** A default value is added to elements where no tokenizer sees it. */
  private readDefaults(element: string, words: string[]): void {
    let names: string[] = [];
    for (const word of words) {
      if (!/^["']/.test(word)) {
        names.push(word);
        continue;
      }
      const value = this.plainValue(word.slice(1, -1));
      const attributes = Object.fromEntries(names.map((name) => [name, value]));
      this.declaresLiveNamespace ||= declaresLiveNamespace(attributes);
      this.finding ??= findInAttributes(element, attributes);
      names = [];
    }
  }

  private plainValue(literal: string): string {
    const text = literal.replace(/&#(x[\da-f]+|\d+);/gi, (_reference, digits: string) =>
      String.fromCodePoint(Math.min(Number(`0${digits}`), 0x10ffff)),
    );
    if (text.includes('<')) return this.refuse('an entity that holds markup');
    const value = text.replace(
      /&([^;&]*);/g,
      (_reference, name: string) => this.expand(name) ?? this.refuse('nested entities'),
    );
    return value.length > LONGEST_VALUE ? this.refuse('entities that expand without bound') : value;
  }

  private refuse(detail: string): '' {
    this.finding ??= { kind: 'external-entity', detail };
    return '';
  }
}
