import { COST, spend, tooComplex } from '../../io/budget.js';
import type { Finding } from '../facts.js';
import { localName } from './prolog.js';
import type { Attributes } from './tokenizer.js';

/** Where a browser gives elements their meaning. */
export const LIVE_NAMESPACES = 'http://www\\.w3\\.org/(?:2000/svg|1999/xhtml|1998/Math/MathML)';
export const XSLT_NAMESPACE = 'http://www\\.w3\\.org/1999/XSL/Transform';
export const RUNNING_ELEMENTS = 'script|handler|iframe|frame|embed|object|applet';
/** No event has a name as short as "one" and "only", and Inkscape's `only_selected` is not one either. */
export const EVENTS = 'on(?!ly\\b|ce\\b)[a-z]{3,}';
export const LINK_ATTRIBUTES = 'href|src|action|formaction|data|base|to|from|by|values|poster|background';

const whole = (pattern: string): RegExp => new RegExp(`^\\s*(?:${pattern})\\s*$`, 'i');

const LIVE_NAMESPACE = whole(LIVE_NAMESPACES);
const TRANSFORM_NAMESPACE = whole(XSLT_NAMESPACE);
const RUNNING_ELEMENT = whole(RUNNING_ELEMENTS);
const EVENT = whole(EVENTS);
const LINK_ATTRIBUTE = whole(LINK_ATTRIBUTES);
const OTHER_READ_ATTRIBUTE = whole('attributeName|http-equiv');
/** What an image or a font may hold is never run, even when it is SVG. */
const INERT_EMBEDDER = /^(?:image|img|feImage|font-face-uri|color-profile)$/;
const INERT_DATA = /^data:(?:image\/(?:png|jpe?g|gif|webp|avif|bmp)|font\/|text\/css)/;
const SPACES_AND_CONTROLS = /[^!-\uffff]+/g;

/** Enough of a link to show its scheme and media type, even with a space after each letter. */
const LINK_START = 256;
const LONGEST_LIST = 64 * 1024;

export type XmlFinding = Pick<Finding, 'kind' | 'detail'>;

const script = (detail: string): XmlFinding => ({ kind: 'script', detail });

export const UNCHECKABLE: XmlFinding = script('markup that cannot be checked');
export const PHP_CODE: XmlFinding = script('PHP code');
export const TRANSFORM: XmlFinding = script('an XSLT style sheet');

export const isNamespaceDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');

function declares(namespace: RegExp, attributes: Attributes): boolean {
  for (const name in attributes) if (isNamespaceDeclaration(name) && namespace.test(attributes[name])) return true;
  return false;
}

export const declaresLiveNamespace = (attributes: Attributes): boolean => declares(LIVE_NAMESPACE, attributes);

/** The prefixes that a tag binds to a browser's namespace, with `''` for the default one. */
export function livePrefixesOf(attributes: Attributes): string[] {
  const names = Object.keys(attributes).filter(
    (name) => isNamespaceDeclaration(name) && LIVE_NAMESPACE.test(attributes[name]),
  );
  return names.map((name) => name.slice('xmlns:'.length));
}

export const declaresXslt = (attributes: Attributes): boolean => declares(TRANSFORM_NAMESPACE, attributes);

/** Keeps of a value only what the checks here read: the start of each link in it. A picture can be most of a file. */
export function abridge(name: string, value: string): string {
  if (value.length <= LINK_START) return value;
  const attribute = localName(name);
  const isRead = isNamespaceDeclaration(name) || LINK_ATTRIBUTE.test(attribute) || OTHER_READ_ATTRIBUTE.test(attribute);
  if (!isRead) return '';
  spend(COST.scannedByte * value.length);
  const starts = linksIn(attribute, value.replace(SPACES_AND_CONTROLS, ' ')).map((link) => link.slice(0, LINK_START));
  return starts.join(';').slice(0, LONGEST_LIST + 1);
}

const linksIn = (attribute: string, value: string): string[] => (attribute === 'values' ? value.split(';') : [value]);

/** Goes by local names, so that no prefix hides anything. */
export function findInElement(name: string, attributes: Attributes): XmlFinding | undefined {
  const element = localName(name);
  if (RUNNING_ELEMENT.test(element)) return script(/^s/i.test(element) ? 'a script' : `an embedded ${element} element`);
  return findInAttributes(element, attributes);
}

export function findInAttributes(element: string, attributes: Attributes): XmlFinding | undefined {
  for (const qualified in attributes) {
    const attribute = localName(qualified);
    const value = attributes[qualified];
    if (isNamespaceDeclaration(qualified)) continue;
    if (EVENT.test(attribute)) return script(`an ${attribute} attribute`);
    if (attribute === 'attributeName' && value.length >= LINK_START) tooComplex('a name is too long');
    if (attribute === 'attributeName' && EVENT.test(localName(value))) return script('an animated event attribute');
    if (attribute === 'http-equiv' && /refresh/i.test(value)) return script('a redirect');
    if (attribute === 'href' && element === 'include') return { kind: 'external-entity', detail: 'an included file' };
    const finding = LINK_ATTRIBUTE.test(attribute) && findInLinks(element, attribute, value, attributes);
    if (finding) return finding;
  }
  return undefined;
}

function findInLinks(element: string, attribute: string, value: string, all: Attributes): XmlFinding | undefined {
  if (value.length > LONGEST_LIST) return mayAnimateLink(all) ? tooComplex('a list of links is too long') : undefined;
  if (!value.includes(':')) return undefined;
  // Browsers drop spaces and controls before a URL, and tabs and line ends inside it.
  for (const link of linksIn(attribute, value.replace(SPACES_AND_CONTROLS, '').toLowerCase())) {
    const scheme = /^(javascript|vbscript|data):/.exec(link)?.[1];
    const isInert = scheme === 'data' && (INERT_EMBEDDER.test(element) || INERT_DATA.test(link));
    if (scheme && !isInert) return script(`a ${scheme}: link`);
  }
  return undefined;
}

const mayAnimateLink = ({ attributeName = 'href' }: Attributes): boolean =>
  LINK_ATTRIBUTE.test(localName(attributeName));

export function isTransform(target: string, body: string): boolean {
  if (target !== 'xml-stylesheet') return false;
  return [...body.matchAll(/type\s*=\s*["']([^"']*)/g)].some(([, type]) => type !== 'text/css');
}

/** Whether an instruction's link may be a `data:` one, which brings the style sheet with it. */
export function mayCarryStyleSheet(body: string): boolean {
  return /href=["'](?:data:|[a-z]{0,4}&)/i.test(body.replace(SPACES_AND_CONTROLS, ''));
}
