// https://owasp.org/www-community/attacks/CSV_Injection
import { COST, spend } from '../../io/budget.js';
import { decodeName } from '../table/encoding.js';
import { LONGEST_CELL } from './parser.js';

/** A spreadsheet may drop these before it looks at a cell. An apostrophe stays, and makes the cell text. */
const LEADING = /^[\s\p{Cc}\p{Cf}"]+/u;
const TRIGGER = /^[=+\-@]/;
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
  spend(COST.scannedByte * raw.length);
  const text = plainText(raw);
  if (text === '') return isCut;
  if (!TRIGGER.test(text)) return false;
  if (SIGNS_ALONE.test(text)) return isCut;
  if (text[0] === '=') return true;
  if (needsCall) return calls(text);
  const isNumber =
    text.length <= LONGEST_NUMBER && (AMOUNT.test(text) || PHONE_NUMBER.test(text) || NOT_FINITE.test(text));
  return isCut || !isNumber;
}

function plainText(raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw.replace(LEADING, '').trimEnd();
  const start = raw.replace(/^(?:[\0- "]|\x81\x40|\xa1\xa1)+/, '');
  const [wide, sign] = WIDE_SIGNS.find(([pattern]) => pattern.test(start)) ?? [];
  const text = decodeName(wide && sign ? start.replace(wide, sign) : start).replace(LEADING, '');
  // Only wide forms are folded, since NFKC can make a text eighteen times as long.
  return text.replace(/[\ufe62-\ufe6b\uff01-\uff5e]+/g, (forms) => forms.normalize('NFKC')).trimEnd();
}
