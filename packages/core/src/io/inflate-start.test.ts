import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytes, noise } from '../../../../test/fixtures/bytes.js';
import { inflateStart } from './inflate-start.js';
import { inflateStartPortably } from './inflate-start-portable.js';

const TEXT = noise(20_000).toString('hex');

describe.each([inflateStart, inflateStartPortably])('$name', (inflate) => {
  function startOf(packed, maxLength, enough = () => false) {
    let text = '';
    inflate(packed, maxLength, (piece) => {
      text += bytes(piece).toString();
      return enough();
    });
    return text;
  }

  test.each([0, 1, 9])('gives all of data packed at level %i', (level) => {
    expect(startOf(deflateRawSync(TEXT, { level }), 99_000)).toBe(TEXT);
  });

  test('stops soon after the limit, or when it is told to', () => {
    const bomb = deflateRawSync(Buffer.alloc(9_000_000, 'a'));
    expect(startOf(bomb, 5000)).toMatch(/^a{5000,7000}$/);
    expect(startOf(deflateRawSync(TEXT), 99_000, () => true).length).toBeLessThan(2000);
  });

  test('gives the start of data that was cut, and nothing of what is not deflate', () => {
    expect(startOf(deflateRawSync(TEXT).subarray(0, 3000), 99_000).slice(0, 4000)).toBe(TEXT.slice(0, 4000));
    expect(startOf(bytes([7, 7, 7]), 99)).toBe('');
  });
});
