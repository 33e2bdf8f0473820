// ECMA-376 part 1, section 18.17; OpenFormula 6.11.2
import { COST, spend, tooComplex } from '../../../io/budget.js';
import type { Search } from '../../search.js';
import { isRemote } from './location.js';

/** A string, a quoted name, or a column of a table. In these a bar or a function's name means nothing. */
const LITERAL = /"[^"]*"?|'[^']*'?|\[[^[\]']*(?:'.[^[\]']*){0,16}\]/g;
/** Excel's own limit is 8,192 characters. A formula is judged with no pause. */
export const LONGEST_FORMULA: number = 256 * 1024;
const MAY_BE_ACTIVE = /[|']|dde|webservice|image/i;
const DDE_CALL = /(?<![a-z\d_])dde\s*\(/i;
const WEB_CALL = /(?<![a-z\d_])(?:webservice|image)\s*\(/i;
/** OpenFormula has its references in brackets, with the file in quotes. */
const OPEN_LITERAL = /"[^"]*"?|'[^']*'?/g;

/** Excel writes a DDE link as `program|topic!item`. In OpenFormula a bar parts the rows of an array. */
export function judgeFormula(formula: string, syntax: 'excel' | 'open', search: Search): void {
  if (!MAY_BE_ACTIVE.test(formula)) return;
  if (formula.length > LONGEST_FORMULA) tooComplex('a formula is too long');
  spend(4 * COST.scannedByte * formula.length);
  const code = formula.replace(syntax === 'excel' ? LITERAL : OPEN_LITERAL, (literal) => {
    if (literal[0] === "'" && isRemote(literal)) search.note('remote-content', 'a link to another workbook');
    return ' ';
  });
  if (DDE_CALL.test(code) || (syntax === 'excel' && code.includes('|'))) search.note('dde', 'a DDE formula');
  if (WEB_CALL.test(code)) search.note('remote-content', 'a formula that calls a web address');
}
