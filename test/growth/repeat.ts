import { bytes } from '../fixtures/bytes.js';

/** About `size` bytes of whole units. A unit is bytes, a string of one byte a character, or a function of its index. */
export function fill(size, unit) {
  if (typeof unit !== 'function') {
    const one = bytes(unit);
    return Buffer.alloc(Math.ceil(size / one.length) * one.length, one);
  }
  const filled = Buffer.alloc(size);
  for (let index = 0, at = 0; ; index++) {
    const one = unit(index);
    if (at + one.length > size) return bytes(filled.subarray(0, at), one);
    if (typeof one === 'string') filled.write(one, at, 'latin1');
    else filled.set(one, at);
    at += one.length;
  }
}

/** The recipe for a file that repeats one unit between a head and a tail. */
export const repeat =
  (head, unit, tail = '') =>
  (size) =>
    bytes(head, fill(size, unit), tail);

/** The recipe for a file that is also put through the strict checks. */
export const strictly = (make) => ({
  make,
  also: (filevet, content) => filevet.validate(content, { activeContent: 'strict', maxSize: '1GB' }),
});

/** The recipe for a file whose metadata is also stripped. */
export const cleaned = (make) => ({
  make,
  also: (filevet, content) =>
    filevet.transformFile(content, filevet.stripMetadata({ from: ['documents', 'video'] })).catch(() => {}),
});
