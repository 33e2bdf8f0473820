import type { Maker } from './maker.js';
import { join, repeated } from './write.js';

const HEADER = 'item,count\n';
const ROW = 'apple,3\n';

/** RFC 4180. The last row takes the padding that is too little for another. */
export const csvMaker: Maker = {
  limits: {},
  showsCut: false,
  make(_shape, padding) {
    const rest = padding % ROW.length;
    return join(HEADER, repeated(ROW, ROW.length + padding - rest), `pear,1${'0'.repeat(rest)}\n`);
  },
  corrupt(file) {
    // Nothing frames a table, so only bytes that are no text can spoil it.
    file.set(repeated([0, 1, 2, 0xff], file.length - HEADER.length), HEADER.length);
  },
};
