// Another parser may read on where the tokenizer gave up. With no syntax to go by, this looks for whatever could be
// active content, so that a note or a log that only opens like XML still passes.
import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { readText } from '../text/read-text.js';
import { EVENTS, LINK_ATTRIBUTES, LIVE_NAMESPACES, RUNNING_ELEMENTS, XSLT_NAMESPACE } from './active-content.js';
import type { DecoderFactory } from './encoding.js';

/** Longer than any mark, so that none is lost between two pieces. */
const OVERLAP = 128;

/** A reference that could stand for any letter. */
const REFERENCE = '&(?!(?:amp|lt|gt|quot|apos);)';
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

/** How `javascript:`, `vbscript:` and `data:` end. A browser drops tabs and line ends inside them. */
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
export function* mayHoldActiveContent(
  subject: Subject,
  newDecoder: DecoderFactory,
  isActiveType: boolean,
): Parser<boolean> {
  let [tail, isLive, hasRunningMarkup, hasDoctype] = ['', isActiveType, false, false];
  const stoppedAt = yield* readText(subject, newDecoder(), (piece) => {
    spend(COST.scannedByte * piece.length);
    // Without its zero bytes, a stretch of UTF-16 reads as ASCII.
    const text = (tail + piece.replaceAll('\0', '')).replace(/[\s\x85]{2,}|[^\S ]|\x85/g, ' ');
    isLive ||= NAMESPACE.test(text);
    hasRunningMarkup ||= RUNNING.test(text);
    hasDoctype ||= text.includes('<!DOCTYPE');
    tail = text.slice(-OVERLAP);
    return !(isLive && hasRunningMarkup) && !(hasDoctype && /<!(?:ENTITY|ATTLIST)/.test(text));
  });
  return stoppedAt !== undefined;
}
