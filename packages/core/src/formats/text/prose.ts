import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { decoderFor } from './charset.js';
import { readText } from './read-text.js';
import { readTextSample } from './sample.js';

const TAG = /<[a-z!?/%][^>]*>?/gi;
/** Longer than this, and still open, it is no word in angle brackets. */
const LONGEST_TAG = 1024;
/** An instruction, an attribute, or an element that builds a page or can act with no attribute. */
const MARKUP =
  /^<[!?%]|=|[<:](?:html|head|body|title|base|meta|link|script|style|svg|math|i?frame|frameset|object|embed|form|div|table|[ou]l)(?![a-z\d])/i;
const FONT_TAG = /^<font(?: (?:color|face|size)=(?:"[\w #,-]*"|[\w#]+))+>$/i;
const EMPHASIS = /^<\/(?:b|i|u|em|strong|font)>$/i;

/**
 * Whether text that opens with a tag is words with a few bare tags among them, and not a document of markup. All of it
 * is read, because a browser that took it for a page would run a script however far down it stood.
 */
export function* isProse(subject: Subject): Parser<boolean> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample) return false;
  let [unread, lastTag, length, tagged] = ['', '', 0, 0];
  const stoppedAt = yield* readText(subject, decoderFor(sample.charset), (piece) => {
    spend(COST.scannedByte * piece.length);
    const text = unread + piece;
    length += piece.length;
    unread = text.endsWith('<') ? '<' : '';
    let end = 0;
    for (const { 0: tag, index } of text.matchAll(TAG)) {
      if (tag.length > LONGEST_TAG) return false;
      if (!tag.endsWith('>')) unread = tag;
      else if (isMarkup(tag)) return false;
      else [lastTag, end, tagged] = [tag, index + tag.length, tagged + tag.length];
    }
    if (/\S/.test(text.slice(end))) lastTag = '';
    return true;
  });
  if (stoppedAt !== undefined || isMarkup(unread)) return false;
  return tagged * 2 <= length && (lastTag === '' || EMPHASIS.test(lastTag));
}

const isMarkup = (tag: string): boolean => MARKUP.test(tag) && !FONT_TAG.test(tag);
