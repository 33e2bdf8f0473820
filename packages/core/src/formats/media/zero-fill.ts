import type { Parser } from '../../io/parser.js';

const MAX_PADDING = 1024;

/** Whether so many zeros are at `offset` that they are data that never came, and no padding. */
export function* isBlank(offset: number): Parser<boolean> {
  const bytes = yield { offset, length: MAX_PADDING };
  return bytes.length === MAX_PADDING && bytes.every((byte) => byte === 0);
}
