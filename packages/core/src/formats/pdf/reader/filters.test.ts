import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, noise } from '../../../../../../test/fixtures/bytes.js';
import { runSync } from '../../../io/driver.js';
import { DataInMemory } from './data.js';
import { decode } from './filters.js';

const decoded = (name, data, parameters = {}) =>
  bytes(runSync(decode(new DataInMemory(bytes(data)), { name, parameters }), bytes()));

/** Packs as section 7.4.4.2 says, with the code growing one step early or not. */
function lzw(data, early) {
  const table = new Map(Array.from({ length: 256 }, (_, code) => [String.fromCharCode(code), code]));
  let [bits, run] = ['100000000', ''];
  const write = (code) => {
    bits += code.toString(2).padStart((table.size + 1 + early).toString(2).length, '0');
  };
  for (const character of data.toString('latin1')) {
    if (!table.has(run + character)) {
      write(table.get(run));
      table.set(run + character, table.size + 2);
      run = '';
    }
    run += character;
  }
  write(table.get(run));
  return bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

test.each([
  ['ASCIIHexDecode', '48 6\n9 2>41', 'Hi '],
  ['ASCII85Decode', '87cU\nRzDZ~>', 'Hell\0\0\0\0o'],
  ['RunLengthDecode', [1, 65, 66, 254, 67, 128, 0, 68], 'ABCCC'],
  ['LZWDecode', [0x80, 0x0b, 0x60, 0x50, 0x22, 0x0c, 0x0c, 0x85, 0x01], '-----A---B'],
  ['FlateDecode', deflateSync('no checksum').subarray(0, -4), 'no checksum'],
])('%s', (name, data, text) => {
  expect(decoded(name, data).toString('latin1')).toBe(text);
});

test.each([0, 1])('LZW codes grow with /EarlyChange %i', (EarlyChange) => {
  expect(decoded('LZWDecode', lzw(noise(2500), EarlyChange), { EarlyChange })).toEqual(noise(2500));
});

test('predictors are undone', () => {
  const rows = deflateSync(bytes([0, 9, 20], [1, 1, 1], [2, 5, 5], [3, 1, 1], [4, 1, 1]));
  expect([...decoded('FlateDecode', rows, { Predictor: 12, Columns: 2 })]).toEqual([9, 20, 1, 2, 6, 7, 4, 6, 5, 7]);
  const tiff = deflateSync(bytes([1, 1, 5, 1]));
  expect([...decoded('FlateDecode', tiff, { Predictor: 2, Columns: 2 })]).toEqual([1, 2, 5, 6]);
});

test.each([
  ['ASCII85Decode', '87c\xff', {}],
  ['LZWDecode', [0xff, 0xff], {}],
  ['FlateDecode', [0x78, 0x9c, 7], {}],
  ['FlateDecode', deflateSync('\x09a'), { Predictor: 12 }],
  ['FlateDecode', deflateSync('a'), { Predictor: 12, Columns: 0 }],
  ['JBIG2Decode', 'a', {}],
])('%s refuses what it cannot read', (name, data, parameters) => {
  expect(() => decoded(name, data, parameters)).toThrow(/stream/);
});
