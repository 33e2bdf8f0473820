// What a browser, an XSLT processor or an XInclude processor would fetch from elsewhere. Only a route that asks for it
// pays for this second pass.
import { COST, release, reserve, spend } from '../../io/budget.js';
import { BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import type { Finding } from '../facts.js';
import { readText } from '../text/read-text.js';
import { declaresXslt, isNamespaceDeclaration, livePrefixesOf } from './active-content.js';
import { Doctype } from './doctype.js';
import type { DecoderFactory } from './encoding.js';
import { localName } from './prolog.js';
import { isRemoteUrl, loadsRemoteCss, shortenRuns } from './remote-url.js';
import { type Attributes, type XmlHandlers, XmlTokenizer } from './tokenizer.js';

const STYLE_SHEET = 'a linked style sheet';
const LINKED_FILE = 'a linked file';
const LOADED = new Map([
  ['image', 'a linked picture'],
  ['img', 'a linked picture'],
  ['feImage', 'a linked picture'],
  ['font-face-uri', 'a linked font'],
  ['link', STYLE_SHEET],
]);
const HYPERLINKS = ['a', 'area'];
const LOADING_ATTRIBUTES = ['href', 'src', 'srcset', 'imagesrcset', 'poster', 'background', 'data'];
const ANIMATED_VALUES = ['to', 'from', 'by', 'values'];
const CSS_ATTRIBUTE = /^(?:style|fill|stroke|filter|mask|clip-path|cursor|marker(?:-\w+)?|to|from|by|values)$/;
const LOADING_RELATION = /stylesheet|icon|pre(?:load|fetch|connect|render)|manifest/i;
const XINCLUDE_NAMESPACE = /^http:\/\/www\.w3\.org\/200[13]\/XInclude$/;
/** A default value is added to elements where no tokenizer sees it. */
const LOADING_DEFAULT = /[\s:](?:href|src|srcset|poster|background|base|style)\s+CDATA\s+(?:#FIXED\s+)?["']|url\(/;
const READ_ATTRIBUTES = [...LOADING_ATTRIBUTES, 'rel', 'attributeName', 'base'];
/** What each item of a list of links takes of the heap, for the one character that may stand for it. */
const LIST_ITEM_SIZE = 16;

export function* findRemoteContent(
  subject: Subject,
  newDecoder: DecoderFactory,
  isSvg: boolean,
): Parser<Finding | undefined> {
  const search = new RemoteSearch(isSvg);
  // The first pass has already dealt with a file that is past a bound.
  const tokenizer = new XmlTokenizer(search, { returnsAtLimit: true });
  let hasBegun = false;
  const offset = yield* readText(subject, newDecoder(), (text) => {
    const piece = hasBegun ? text : text.trimStart();
    hasBegun ||= piece !== '';
    return tokenizer.write(piece) && !search.detail;
  });
  return search.detail ? { kind: 'remote-content', detail: search.detail, offset: offset ?? 0 } : undefined;
}

class RemoteSearch implements XmlHandlers {
  detail: string | undefined;
  private readonly entities = new Doctype();
  private readonly livePrefixes = new BudgetedSet<string>();
  /** Whether XSLT or XInclude has been declared. */
  private canInclude = false;
  private hasRemoteBase = false;
  private hasRelativeLink = false;
  private openStyles = 0;
  private css = '';
  private depth = 0;
  private readonly names: string[] = [];

  constructor(private readonly isSvg: boolean) {}

  doctype(declaration: string): void {
    this.entities.declare(declaration);
    if (declaration.includes('<!ATTLIST') && LOADING_DEFAULT.test(declaration)) this.detail ??= LINKED_FILE;
  }

  instruction(target: string, body: string): void {
    if (target !== 'xml-stylesheet') return;
    for (const [, , url] of body.matchAll(/href\s*=\s*(["'])((?:(?!\1)[\s\S]){0,4096})/g)) {
      // A reference at the start could spell any scheme, and an embedded sheet can import another.
      if (isRemoteUrl(url) || /^[\s\w/\\]*&|^\s*data:/i.test(url)) this.detail ??= STYLE_SHEET;
    }
  }

  entity(name: string, isInAttribute: boolean): string | undefined {
    const text = this.entities.expand(name, isInAttribute);
    if (isInAttribute || name === 'lt' || !text?.includes('<') || this.depth > 0) return text;
    this.depth++;
    spend(100 * COST.record);
    const tokenizer = new XmlTokenizer(this, { fragment: true });
    if (tokenizer.write(text)) tokenizer.close();
    this.depth--;
    return text;
  }

  abridge(name: string, value: string): string {
    spend(COST.scannedByte * value.length);
    if (value.length <= 256) return value;
    const isRead =
      isNamespaceDeclaration(name) || CSS_ATTRIBUTE.test(name) || READ_ATTRIBUTES.includes(localName(name));
    return isRead ? shortenRuns(value) : '';
  }

  element(name: string, attributes: Attributes): void {
    for (const prefix of livePrefixesOf(attributes)) this.livePrefixes.add(prefix);
    this.canInclude ||=
      declaresXslt(attributes) || Object.values(attributes).some((value) => XINCLUDE_NAMESPACE.test(value));
    const element = localName(name);
    if (element === 'style') this.openStyles++;
    const isLive = this.isLive(name);
    for (const [qualified, value] of Object.entries(attributes)) {
      if (isNamespaceDeclaration(qualified)) continue;
      if (qualified === 'xml:base') this.hasRemoteBase ||= isRemoteUrl(value);
      else if (isLive) this.readAttribute(element, qualified, value, attributes);
    }
    if (this.canInclude && (element === 'include' || element === 'import'))
      this.readLink(attributes.href ?? '#', 'an included file');
    if (this.hasRemoteBase && this.hasRelativeLink) this.detail ??= LINKED_FILE;
    this.names.push(element);
  }

  text(part: string): void {
    if (this.openStyles === 0) return;
    spend(COST.scannedByte * part.length);
    const kept = shortenRuns(part);
    reserve(64 + 2 * kept.length);
    // A style sheet is made of the element's own text, and not that of its children.
    if (this.names.at(-1) === 'style') this.css += kept;
  }

  closeElement(name: string): void {
    this.names.pop();
    if (localName(name) !== 'style') return;
    // The text of one inside another would split a reference in the outer one.
    if (--this.openStyles > 0 && this.isLive(name)) this.detail ??= STYLE_SHEET;
    if (this.isLive(name)) this.readCss(this.css);
    release(2 * this.css.length);
    this.css = '';
  }

  private isLive(name: string): boolean {
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    return this.isSvg || this.entities.declaresLiveNamespace || this.livePrefixes.has(prefix);
  }

  private readAttribute(element: string, qualified: string, value: string, all: Attributes): void {
    const attribute = localName(qualified);
    if (CSS_ATTRIBUTE.test(qualified)) this.readCss(value);
    const isAnimatedLink = ANIMATED_VALUES.includes(qualified) && localName(all.attributeName ?? '') === 'href';
    if (!isAnimatedLink && !LOADING_ATTRIBUTES.includes(attribute)) return;
    if (attribute === 'href' && HYPERLINKS.includes(element)) return;
    if (element === 'link' && !LOADING_RELATION.test(all.rel ?? '')) return;
    if (element === 'link' && /^\s*data:text/i.test(value)) this.detail ??= STYLE_SHEET;
    const isList = isAnimatedLink || attribute.endsWith('srcset');
    const listSize = isList ? LIST_ITEM_SIZE * value.length : 0;
    reserve(listSize);
    for (const url of isList ? value.split(/[;,]/) : [value]) this.readLink(url, LOADED.get(element) ?? LINKED_FILE);
    release(listSize);
  }

  private readLink(url: string, detail: string): void {
    if (isRemoteUrl(url)) this.detail ??= detail;
    else this.hasRelativeLink ||= !/^\s*(?:#|data:|$)/i.test(url);
  }

  private readCss(css: string): void {
    spend(4 * COST.scannedByte * css.length);
    if (loadsRemoteCss(css)) this.detail ??= 'a style that loads a file';
    this.hasRelativeLink ||= /url\((?![\s"']*(?:#|data:))|@import/i.test(css);
  }
}
