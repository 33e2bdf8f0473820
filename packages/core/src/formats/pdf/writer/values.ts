// ISO 32000-1, section 7.3
import { COST, spend } from '../../../io/budget.js';
import { latin1 } from '../../../io/bytes.js';
import { cannotClean } from '../../office/strip-embedded.js';
import { PdfString } from '../reader/values.js';

/** All but the printable characters that may stand in a name as they are. */
const ESCAPED_IN_NAME = /[^!"$&'*+,\-.0-;=?-Z\\^-z|~]/g;
/** More than any viewer keeps of a number, and fewer than show the errors of binary fractions. */
const DIGITS = 15;
/** The lexer may have cut a name that is this long. The standard allows 127 bytes. */
const CUT_NAME_LENGTH = 1024;

export function spellName(name: string): string {
  if (name.length >= CUT_NAME_LENGTH) cannotClean('a name is too long');
  spend(COST.record * name.length);
  return `/${name.replace(ESCAPED_IN_NAME, (letter) => `#${letter.charCodeAt(0).toString(16).padStart(2, '0')}`)}`;
}

/** PDF has no exponents. */
export function spellNumber(number: number): string {
  if (Number.isSafeInteger(number)) return String(number);
  if (Number.isNaN(number)) cannotClean('a number can be read in more than one way');
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    return `${BigInt(Math.max(-Number.MAX_VALUE, Math.min(number, Number.MAX_VALUE)))}.0`;
  }
  const rounded = String(Number(number.toPrecision(DIGITS)));
  return rounded.includes('e') ? number.toFixed(20) : rounded;
}

export function spellString({ spelling, rest, isHex }: PdfString): string {
  const whole = rest ? spelling + latin1(rest) : spelling;
  return isHex ? `<${whole}>` : `(${whole})`;
}

/** `text` has no brackets or backslashes. */
export const plainString = (text: string): PdfString => new PdfString(text, false, undefined);
