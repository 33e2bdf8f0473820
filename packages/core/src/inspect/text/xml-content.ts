import { localName } from '../../formats/text/markup.js';
import type { Finding } from '../facts.js';

/** Where a browser gives elements their meaning. */
const LIVE_NAMESPACE = /^\s*http:\/\/www\.w3\.org\/(?:2000\/svg|1999\/xhtml|1998\/Math\/MathML)\s*$/;
const RUNNING_ELEMENT = /^(?:script|handler|iframe|frame|embed|object|applet)$/i;
/** No event has a name as short as "one" and "only", and Inkscape's `only_selected` is not one either. */
const EVENT = /^on(?!ly$|ce$)[a-z]{3,}$/i;
const LINK_ATTRIBUTE = /^(?:href|src|action|formaction|data|base|to|from|by|values|poster|background)$/i;
/** What an image or a font may hold is never run, even when it is SVG. */
const INERT_EMBEDDER = /^(?:image|img|feImage|font-face-uri|color-profile)$/;

const LONGEST_LINK = 64 * 1024;

export type XmlFinding = Pick<Finding, 'kind' | 'detail'>;

const script = (detail: string): XmlFinding => ({ kind: 'script', detail });

export function declaresLiveNamespace(attributes: Record<string, string>): boolean {
  for (const name in attributes) if (name.startsWith('xmlns') && LIVE_NAMESPACE.test(attributes[name])) return true;
  return false;
}

/** Goes by local names, so that no prefix hides anything. */
export function findInElement(name: string, attributes: Record<string, string>): XmlFinding | undefined {
  const element = localName(name);
  if (RUNNING_ELEMENT.test(element)) return script(/^s/i.test(element) ? 'a script' : `an embedded ${element} element`);
  return findInAttributes(element, attributes);
}

export function findInAttributes(element: string, attributes: Record<string, string>): XmlFinding | undefined {
  for (const qualified in attributes) {
    const attribute = localName(qualified);
    const value = attributes[qualified];
    if (qualified.startsWith('xmlns')) continue;
    if (EVENT.test(attribute)) return script(`an ${attribute} attribute`);
    if (attribute === 'attributeName' && EVENT.test(localName(value.trim())))
      return script('an animated event attribute');
    if (attribute === 'http-equiv' && /refresh/i.test(value)) return script('a redirect');
    if (attribute === 'href' && element === 'include') return { kind: 'external-entity', detail: 'an included file' };
    if (!LINK_ATTRIBUTE.test(attribute)) continue;
    if (value.length > LONGEST_LINK) {
      if (mayBeLong(element, attributes)) continue;
      return script('a link too long to check');
    }
    for (const link of attribute === 'values' ? value.split(';') : [value]) {
      const scheme = runningScheme(link, element);
      if (scheme) return script(`a ${scheme}: link`);
    }
  }
  return undefined;
}

/** An embedded picture, or the steps of an animation of something other than a link. */
function mayBeLong(element: string, { attributeName = 'href' }: Record<string, string>): boolean {
  return (
    INERT_EMBEDDER.test(element) ||
    (element.startsWith('animate') && !LINK_ATTRIBUTE.test(localName(attributeName.trim())))
  );
}

/** Browsers drop spaces and controls before a URL, and tabs and line ends within it. */
function runningScheme(link: string, element: string): string | undefined {
  const start = link
    .slice(0, link.indexOf(':') + 64)
    .replace(/[^!-\uffff]/g, '')
    .toLowerCase();
  const scheme = /^(javascript|vbscript|data):/.exec(start)?.[1];
  const isInert =
    INERT_EMBEDDER.test(element) || /^data:(?:image\/(?:png|jpe?g|gif|webp|avif|bmp)|font\/|text\/css)/.test(start);
  return scheme === 'data' && isInert ? undefined : scheme;
}

export function findInInstruction(target: string, body: string): XmlFinding | undefined {
  const types = [...body.matchAll(/(?:^|\s)type\s*=\s*["']([^"']*)/g)];
  const isTransform = target === 'xml-stylesheet' && types.some(([, type]) => type !== 'text/css');
  return isTransform ? script('an XSLT style sheet') : undefined;
}
