// XFA 3.3, the template's `script` element; ISO 32000-1, section 12.7.8

import { COST, isPauseDue, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { PdfDocument } from './reader/document.js';
import { discard } from './reader/filters.js';
import { readStream } from './reader/streams.js';
import { PdfFault, type Stream } from './reader/values.js';

/** How much text after the name of an element may be needed to show that it holds no code. */
const REACH = 2048;
/** With a prefix, the name may also be that of an end tag, which `isEndTag` tells. */
const SCRIPT_NAME = /[<:]script(?=[\s/>])/gi;
const END_TAG_OPENING = /<\/[^\s<>"']*$/;
const LONGEST_PREFIX = 64;
const ATTRIBUTES = /(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*/.source;
/** The configuration has an element of the same name, which holds only these. */
const SETTINGS = /(?:\s*<(currentPage|exclude|runScripts)\s*(?:\/>|>[\w\s]*<\/\1\s*>))*\s*/.source;
const WITHOUT_CODE = new RegExp(`^${ATTRIBUTES}(?:/>|>${SETTINGS}</)`);
/** An entity could spell the element out of pieces. */
const ENTITY = '<!ENTITY';
const OPEN_NAME = /<[^\s<>]*$/;
const XML_OPENING = /^(?:\xef\xbb\xbf|\xfe\xff|\xff\xfe)?\s*(?:<|$)/;

/**
 * Whether a form has JavaScript or FormCalc. Viewers differ over which packets they join, so each must be free of
 * scripts both alone and after the one before it.
 */
export function* hasXfaScript(document: PdfDocument, packets: readonly Stream[]): Parser<boolean> {
  let text = '';
  let endsInName = false;
  for (const packet of packets) {
    const bytes = yield* readStream(document, packet);
    for (let at = 0; at < bytes.length; at += PIECE) {
      // Without its NULs, the markup of UTF-16 and UTF-32 is ASCII.
      const piece = latin1(bytes, at, at + PIECE).replaceAll('\0', '');
      if (text === '' && !XML_OPENING.test(piece)) throw new PdfFault('its XFA form is not XML');
      const from = Math.max(0, Math.min(text.length - REACH, LONGEST_PREFIX));
      text = text.slice(-REACH - LONGEST_PREFIX) + piece;
      spend(COST.scannedByte * text.length);
      if (holdsScript(text, from, at + PIECE < bytes.length ? text.length - REACH : text.length)) return true;
      if (isPauseDue()) yield PAUSE;
    }
    discard(bytes);
    spend(COST.scannedByte * REACH);
    endsInName ||= OPEN_NAME.test(text.slice(-REACH));
  }
  if (endsInName) throw new PdfFault('its XFA form is split inside a name');
  return false;
}

function holdsScript(text: string, from: number, until: number): boolean {
  for (const { index, 0: name } of text.matchAll(SCRIPT_NAME)) {
    if (index < from || index >= until) continue;
    spend(10 * COST.record);
    const isEndTag = name[0] === ':' && END_TAG_OPENING.test(text.slice(Math.max(0, index - LONGEST_PREFIX), index));
    if (!isEndTag && !WITHOUT_CODE.test(text.slice(index + name.length, index + REACH))) return true;
  }
  if (text.includes(ENTITY)) throw new PdfFault('its XFA form declares entities', 'unsupported');
  return false;
}
