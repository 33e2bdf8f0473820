// [MS-VBAL] 4.2 and 5.2.1
import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { PAUSE, type Parser } from '../../../io/parser.js';

const LINE = /[^\r\n]+/g;
const NAME = String.raw`[\w\x80-\xff]+`;
const LITERAL = String.raw`(?:"[^"]*"|-?\w+)`;
/** What the editor hides at the head of each module. */
const ATTRIBUTE = new RegExp(`^Attribute (?=VB_)${NAME} *= *${LITERAL}(?: *, *${LITERAL})?$`, 'i');
const OPTION = /^Option +(?:Explicit|Base +[01]|Compare +(?:Binary|Text|Database)|Private +Module)$/i;
/** Without controls, which some reader might take for the end of the line. */
const COMMENT = /^'[\t -\xff]*$/;

/** Whether a module's source has nothing but attributes, options, comments and blank lines. */
export function* isSourceEmpty(source: string): Parser<boolean> {
  for (const [padded] of source.matchAll(LINE)) {
    spend(COST.record);
    if (isPauseDue()) yield PAUSE;
    const line = padded.trim();
    if (line !== '' && !ATTRIBUTE.test(line) && !OPTION.test(line) && !COMMENT.test(line)) return false;
  }
  return true;
}
