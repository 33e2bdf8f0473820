import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BAD, skipDc, skipSequential } from './blocks.js';
import { BAD_CODE, HuffmanTable } from './huffman.js';

/** ITU-T T.81, figure F.13, one code at a time. */
function byTheBook(data, dc, ac) {
  let position = skipDc(data, 0, dc);
  for (let index = 1; index < 64 && position !== BAD; index++) {
    const code = ac.decode(data.getInt32(position >>> 3) << (position & 7));
    if (code === BAD_CODE) return BAD;
    const [run, size] = [(code >> 4) & 15, code & 15];
    position += (code >> 8) + size;
    if (size === 0 && run < 15) break;
    index += run;
    if (size > 0 && index > 63) return BAD;
  }
  return position;
}

/** Each length has at most one code, so the table is valid, and some bits are no code. */
const table = fc
  .tuple(
    fc.array(fc.constantFrom(0, 1, 1, 1, 1), { minLength: 16, maxLength: 16 }),
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 1, 2, 0x11, 0xf0)), { minLength: 16, maxLength: 16 }),
  )
  .map(([counts, symbols]) => new HuffmanTable(Uint8Array.from([...counts, ...symbols])));

test('passing over several codes at once ends a block where one code at a time does', () => {
  const dc = new HuffmanTable(Uint8Array.from([2, ...new Array(15).fill(0), 0, 3]));
  fc.assert(
    fc.property(table, fc.uint8Array({ minLength: 272, maxLength: 272 }), (ac, { buffer }) => {
      const data = new DataView(buffer);
      expect(skipSequential(data, 0, dc, ac)).toBe(byTheBook(data, dc, ac));
    }),
    { numRuns: 1000, seed: 1 },
  );
});
