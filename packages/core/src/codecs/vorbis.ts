// Vorbis I (https://xiph.org/vorbis/doc/Vorbis_I_spec.html), sections 4.2.4 and 4.3.1
/** A flag for long blocks, two fields of 16 bits that are always zero, and 8 bits that choose a mapping. */
const MODE_BITS = 41;
const MODE_COUNT_BITS = 6;
const MAX_MODES = 64;

/**
 * Whether each mode uses long blocks, from the end of a setup header. The modes come last in it, and reading them
 * backwards spares decoding the codebooks before them.
 */
export function readVorbisModes(tail: Uint8Array): boolean[] {
  function bitsAt(position: number, count: number): number {
    let value = 0;
    for (let bit = position + count - 1; bit >= position; bit--)
      value = value * 2 + ((tail[bit >> 3] >> (bit & 7)) & 1);
    return value;
  }
  const last = tail.findLastIndex((byte) => byte !== 0);
  const framingBit = last * 8 + 31 - Math.clz32(tail[last]);
  const isLong: boolean[] = [];
  let count = 0;
  for (let at = framingBit - MODE_BITS; at >= MODE_COUNT_BITS && isLong.length < MAX_MODES; at -= MODE_BITS) {
    if (bitsAt(at + 1, 32) !== 0 || bitsAt(at + 33, 8) >= MAX_MODES) break;
    isLong.unshift(bitsAt(at, 1) === 1);
    if (bitsAt(at - MODE_COUNT_BITS, MODE_COUNT_BITS) + 1 === isLong.length) count = isLong.length;
  }
  return isLong.slice(isLong.length - count);
}
