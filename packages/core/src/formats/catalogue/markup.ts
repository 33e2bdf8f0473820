import type { Parser } from '../../io/parser.js';
import { type Asking, asking, type Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { isProse } from '../text/prose.js';
import { isNamedAsTable, readTextSample } from '../text/sample.js';
import { localName, type Prolog, readProlog } from '../xml/prolog.js';
import { Text } from './text.js';

const PAGE_ELEMENT = /^(?:html|head|body|script|iframe|frameset|meta|object|embed)$/i;
const FRAGMENT_ELEMENT =
  /^(?:a|b|i|p|br|hr|h[1-6]|div|span|img|font|table|ul|ol|pre|form|input|link|style|title|center|nav|main|header|section|video|audio|details|strong|em)$/i;

function hasRoot(name: string): (subject: Subject) => Parser<boolean> {
  return asking(readProlog, ({ root }) => localName(root) === name);
}

/** A note that is named as plain text may open with a tag, as in `<i>Note</i> on the exercise`. */
function unlessProse(question: (prolog: Prolog, subject: Subject) => boolean): Asking {
  const byProlog = asking(readProlog, question);
  const isNamedAsText = ({ extension }: Subject): boolean => Text.extensions.includes(extension);
  function* probe(subject: Subject): Parser<boolean> {
    return (yield* byProlog(subject)) && !(isNamedAsText(subject) && (yield* subject.shared(isProse)));
  }
  probe.answerNow = (subject: Subject): boolean | undefined => {
    const answer = byProlog.answerNow(subject);
    return answer && isNamedAsText(subject) ? undefined : answer;
  };
  return probe;
}

/** https://html.spec.whatwg.org/, as a page, a fragment or XHTML. */
export const Html: FileType = format({
  name: 'HTML page',
  mime: 'text/html',
  aliases: ['application/xhtml+xml'],
  extensions: ['html', 'htm', 'xhtml', 'shtml', 'hta'],
  parent: Text,
  active: true,
  rank: -2,
  probe: unlessProse(isHtml),
  byName: asking(readProlog, ({ root }) => localName(root) !== 'svg'),
});

/** https://www.w3.org/TR/xml/, with or without a declaration. */
export const Xml: FileType = format({
  name: 'XML file',
  mime: 'application/xml',
  aliases: ['text/xml'],
  extensions: ['xml', 'xsd', 'xsl', 'xslt', 'plist', 'rdf'],
  variantOf: Text,
  rank: -1,
  probe: unlessProse(isXml),
  byName: asking(readProlog, ({ root }) => root !== ''),
});

/** https://www.w3.org/TR/SVG2/ */
export const Svg: FileType = format({
  name: 'SVG image',
  mime: 'image/svg+xml',
  extensions: ['svg'],
  category: 'image',
  parent: Xml,
  active: true,
  probe: asking(readProlog, ({ root, doctype }) => localName(root || doctype).toLowerCase() === 'svg'),
});

/** An RSS feed, under that name: most are saved as `.xml`. */
export const Rss: FileType = format({
  name: 'RSS feed',
  mime: 'application/rss+xml',
  extensions: ['rss'],
  variantOf: Xml,
  byName: hasRoot('rss'),
});

/** RFC 4287, under that name. */
export const Atom: FileType = format({
  name: 'Atom feed',
  label: 'Atom',
  mime: 'application/atom+xml',
  extensions: ['atom'],
  variantOf: Xml,
  byName: hasRoot('feed'),
});

/** OGC KML. */
export const Kml: FileType = format({
  name: 'KML map',
  mime: 'application/vnd.google-earth.kml+xml',
  extensions: ['kml'],
  variantOf: Xml,
  probe: hasRoot('kml'),
});

/** The GPS exchange format. */
export const Gpx: FileType = format({
  name: 'GPX track',
  mime: 'application/gpx+xml',
  extensions: ['gpx'],
  variantOf: Xml,
  probe: hasRoot('gpx'),
});

/** Markdown and the cells of a table may open with a tag. */
function mayHoldTags(subject: Subject): boolean {
  return subject.extension === 'md' || subject.extension === 'markdown' || isNamedAsTable(subject);
}

function isHtml({ hasDeclaration, doctype, root }: Prolog, subject: Subject): boolean {
  if (localName(root) === 'svg' && doctype !== 'html') return false;
  if (doctype === 'html' || localName(root).toLowerCase() === 'html') return true;
  if (hasDeclaration) return false;
  if (PAGE_ELEMENT.test(root)) return subject.extension !== 'xml' || root.toLowerCase() === 'script';
  if (doctype || subject.extension === 'xml' || mayHoldTags(subject)) return false;
  // Old pages may open with any tag, or a server's directive, before the page proper.
  return (
    FRAGMENT_ELEMENT.test(root) || /^\s*<.*<html[\s>]/is.test(subject.known(readTextSample)?.text.slice(0, 2048) ?? '')
  );
}

function isXml({ hasDeclaration, doctype, root, rootTag, isOpen }: Prolog, subject: Subject): boolean {
  if (hasDeclaration || doctype || localName(root).toLowerCase() === 'svg' || /\sxmlns[:=]/.test(rootTag)) return true;
  const sample = subject.known(readTextSample);
  if (!sample || mayHoldTags(subject)) return false;
  const text = sample.text.trim();
  // A prolog too long to see past may hide any root, so it is XML and is checked as such.
  if (isOpen) return sample.isCut && text.startsWith('<');
  // A chat log opens with "<name>" too, but does not close it.
  return root !== '' && (sample.isCut ? /<\/|\/>/.test(text) : text.includes(`</${root}`) || text.endsWith('/>'));
}
