// Another parser may read on where the tokenizer gave up. With no syntax to go by, this looks for whatever could be
// active content, so that a note or a log that only opens like XML still passes.
import { EVENTS, LINK_ATTRIBUTES, LIVE_NAMESPACES, RUNNING_ELEMENTS, XSLT_NAMESPACE } from './active-content.js';

/** Longer than any mark, so that none is lost between two pieces. */
const OVERLAP = 128;

/** A reference that could stand for any letter. */
const REFERENCE = '&(?!(?:amp|lt|gt|quot|apos);)';
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

/** How `javascript:`, `vbscript:` and `data:` end. A browser drops tabs and line ends within them. */
const RUNNING_SCHEME = '(?:p ?t|t ?a) ?:';

const NAMESPACE = anyOf(LIVE_NAMESPACES, XSLT_NAMESPACE, `= ?["'] ?(?:h[\\w:/.]{0,40})?${REFERENCE}`);
const RUNNING = anyOf(
  `[<:](?:${RUNNING_ELEMENTS}|include)[ />]`,
  `[ :]${EVENTS} ?=`,
  `[ :](?:${LINK_ATTRIBUTES}) ?= ?["'][a-z ]{0,24}(?:${REFERENCE}|${RUNNING_SCHEME})`,
  '[ :](?:attributeName|http-equiv) ?=',
  '<\\?xml-stylesheet',
);

/** Says whether text that is not well-formed XML may hold active content. */
export class XmlSweep {
  private tail = '';
  private hasRunningMarkup = false;
  private hasDoctype = false;
  private hasDeclarations = false;

  constructor(private isLive: boolean) {}

  get isSuspect(): boolean {
    return (this.isLive && this.hasRunningMarkup) || this.hasDeclarations;
  }

  write(piece: string): void {
    // Without its zero bytes, a stretch of UTF-16 reads as ASCII.
    const text = (this.tail + piece.replaceAll('\0', '')).replace(/[\s\x85]{2,}|[^\S ]|\x85/g, ' ');
    this.isLive ||= NAMESPACE.test(text);
    this.hasRunningMarkup ||= RUNNING.test(text);
    this.hasDoctype ||= text.includes('<!DOCTYPE');
    this.hasDeclarations ||= this.hasDoctype && /<!(?:ENTITY|ATTLIST)/.test(text);
    this.tail = text.slice(-OVERLAP);
  }
}
