// X.690, section 8.1
import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { NO_BYTES } from '../../io/views.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';

const INDEFINITE = 0x80;
const CONSTRUCTED = 0x20;
const MOST_LENGTH_BYTES = 8;
const LONGEST_HEADER = 2 + MOST_LENGTH_BYTES;

/** Whether a PKCS #7 envelope is all there. Neither its signatures nor what it holds are checked. */
export function* inspectPkcs7({ size }: Subject, wants: Wants): Parser<Facts> {
  if (wants.integrity === 'none') return { integrity: NOT_ASKED };
  let [bytes, start, offset] = [NO_BYTES, 0, 0];
  // A value that gives its length is stepped over. One that does not stays open until two zero bytes.
  let open = 0;
  do {
    spend(COST.record);
    if (offset + LONGEST_HEADER > start + bytes.length) [bytes, start] = [yield { offset, length: PIECE }, offset];
    const [tag, first = 0, ...rest] = bytes.subarray(offset - start, offset - start + LONGEST_HEADER);
    const count = Math.max(0, first - INDEFINITE);
    if (count > MOST_LENGTH_BYTES || (first === INDEFINITE && !(tag & CONSTRUCTED))) {
      return { integrity: corrupt('a value has an impossible length', offset) };
    }
    if (first === INDEFINITE) open++;
    else if (tag === 0 && first === 0) open--;
    offset +=
      2 + count + (first < INDEFINITE ? first : rest.slice(0, count).reduce((sum, byte) => sum * 256 + byte, 0));
  } while (open > 0 && offset <= size);
  return { integrity: offset > size ? truncated('it ends inside its envelope', size) : INTACT };
}
