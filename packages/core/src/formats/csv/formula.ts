// https://owasp.org/www-community/attacks/CSV_Injection
import { COST, spend } from '../../io/budget.js';
import { decodeName } from '../table/encoding.js';
import { LONGEST_CELL } from './parser.js';

/**
 * Quotes, controls and spaces of every kind, as bytes of UTF-8 or a code page. A spreadsheet may drop these before it
 * looks at a cell. An apostrophe stays, and makes the cell text.
 */
const LEADING =
  /^(?:[\0- "\x7f\xa0]|\xc2[\x80-\xa0\xad]|\xe2\x80[\x80-\x8f\xa8-\xaf]|\xe2\x81[\x9f-\xaf]|\xe3\x80\x80|\xef\xbb\xbf|\x81\x40|\xa1\xa1)+/;
/** With the full-width and small forms in UTF-8. */
const TRIGGER = /^(?:[=+\-@]|\xef\xbc[\x8b\x8d\x9d\xa0]|\xef\xb9[\xa2\xa3\xa6\xab])/;
/** Such as a lone dash, or a rule that is drawn with signs. */
const SIGNS_ALONE = /^[=+\-@\s]*$/;
const AMOUNT =
  /^[+-]\s?(?:[A-Z]{0,3}\p{Sc}\s?)?[.,]?\d[\d.,'’:\s]*(?:e[+-]?\d+\s?)?(?:[%‰°\p{Sc}]\s?)?(?:\p{L}{1,4}\.?)?$/iu;
const PHONE_NUMBER = /^\+[\s(]{0,2}\d[\d\s().\-/]*(?:(?:x|ext\.?|#)\s?\d+)?$/i;
const NOT_FINITE = /^[+-](?:inf|infinity|nan)$/i;
/** No number is longer, so the patterns above are never tried on a long text. */
const LONGEST_NUMBER = 64;
/** A function, or the `program|topic!item` of DDE. */
const calls = (text: string): boolean => /[a-z]\d{0,2}\(/i.test(text) || text.includes('!', text.indexOf('|') >>> 0);

/** A whole row that opens with a signed number. No formula has a name or a quote straight after a number. */
const NUMBERS_THEN_TEXT = /^[+-](?:[\d.,;\t+-]|(?<=\d)e)*\d[,;\t](?:"|(?!e[\d+-])\p{L})/iu;

/** The full-width signs in Shift JIS, GBK, EUC and Big5. */
const WIDE_SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^(?:\x81\x81|\xa3\xbd|\xa1\xe1|\xa1\xd7)/, '='],
  [/^(?:\x81\x7b|\xa3\xab|\xa1\xdc|\xa1\xcf)/, '+'],
  [/^(?:\x81\x7c|\xa3\xad|\xa1\xdd|\xa1\xd0)/, '-'],
  [/^(?:\x81\x97|\xa3\xc0|\xa1\xf7)/, '@'],
];

/** The signs and the quote, and the bytes that begin a wide sign or an unusual space in some encoding. */
const FIRST_BYTES = /* @__PURE__ */ new Set([
  ...[0x3d, 0x2b, 0x2d, 0x40, 0x22, 0x7f],
  ...[0x81, 0xa0, 0xa1, 0xa3, 0xc2, 0xe2, 0xe3, 0xef],
]);

export const mayBeginFormula = (first: number): boolean => FIRST_BYTES.has(first);

/** Most cells that begin with a sign are these, and are spared the rest. */
const PLAIN_NUMBER = /^-[\d.,;\t-]*$/;

/**
 * Whether a spreadsheet would run a cell, given with one character a byte. With `needsCall`, a cell that does not
 * begin with `=` counts only if it calls something.
 */
export function isFormula(raw: string, needsCall: boolean): boolean {
  spend(COST.record + raw.length);
  const isCut = raw.length >= LONGEST_CELL;
  if (PLAIN_NUMBER.test(raw) && (needsCall || (!isCut && raw.lastIndexOf('-') === 0))) return false;
  const start = withoutLeading(raw);
  if (start === '') return isCut;
  if (!TRIGGER.test(start)) return false;
  if (needsCall && !isCut && /^[+\-@][^(|\xef]*$/.test(start)) return false;
  spend(2 * COST.record + COST.scannedByte * start.length);
  const text = narrowed(start).trimEnd();
  if (SIGNS_ALONE.test(text)) return isCut;
  if (text[0] === '=') return true;
  if (needsCall) return calls(text) && !NUMBERS_THEN_TEXT.test(text);
  const isNumber =
    text.length <= LONGEST_NUMBER && (AMOUNT.test(text) || PHONE_NUMBER.test(text) || NOT_FINITE.test(text));
  return isCut || !isNumber;
}

function withoutLeading(raw: string): string {
  const start = raw.replace(LEADING, '');
  spend(COST.scannedByte * (raw.length - start.length));
  const [wide, sign] = (start >= '\x81' && start < '\xa4' && WIDE_SIGNS.find(([pattern]) => pattern.test(start))) || [];
  return wide && sign ? start.replace(wide, sign) : start;
}

function narrowed(raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  // The sign is decoded apart, so that bad bytes after it cannot disguise it.
  const signLength = raw[0] === '\xef' ? 3 : 1;
  const text = decodeName(raw.slice(0, signLength)) + decodeName(raw.slice(signLength));
  return text.replace(/[\ufe62-\ufe6b\uff01-\uff5e]+/g, (forms) => forms.normalize('NFKC'));
}
