import { constants, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, file, noise, patched, without, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  flate,
  manyPages,
  onePage,
  packed,
  pdfFile,
  replaced,
  stream,
  tabled,
  updated,
} from '../../../../../test/fixtures/pdf.js';
import { statusOf } from '../../../../../test/fixtures/verdicts.js';

const drawnBy = (contents) => tabled(onePage({ page: '/Contents 4 0 R', 4: contents }));
const holding = (object) => tabled(onePage({ 4: object }));
const withFont = (key, data) =>
  tabled(onePage({ page: `/Resources<</Font<</F<</FontDescriptor<</${key} 4 0 R>>>>>>>>`, 4: data }));
const holed = (content, at, length = 64) => patched(content, at, zeros(length));
const asFlate = (data, entries = '') => stream(data, `${entries}/Filter/FlateDecode`);

const operators = '0 0 9 9 re f\n'.repeat(99);
const deflated = deflateSync(noise(3000));
const wrongChecksum = patched(deflated, deflated.length - 2, 'no');
const jpeg = file('restarts.jpg');
const asJpeg = (data) => stream(data, '/Subtype/Image/Filter/DCTDecode');

test.each([
  ['object streams', packed()],
  ['a linearized file', pdfFile('linearized.pdf')],
  ['wrong offsets', replaced(tabled(manyPages(9)), '\n', '\n%a comment\n')],
  ['a wrong length', drawnBy(replaced(flate(operators), /Length \d+/, 'Length 7'))],
  ['no checksum', drawnBy(asFlate(deflated.subarray(0, -4)))],
  ['no last block', drawnBy(asFlate(deflateSync(operators, { finishFlush: constants.Z_SYNC_FLUSH })))],
  ['an empty stream', drawnBy(asFlate(''))],
  ['a wrong checksum on a font', withFont('FontFile2', asFlate(wrongChecksum, '/Length1 3000'))],
  ['a damaged list of glyphs', withFont('CIDSet', asFlate(bytes('bad', zeros(64), 'data')))],
  ['a stale cross-reference stream', holding(asFlate('bad data', '/Type/XRef/W[1 2 1]'))],
  ['a damaged stream that nothing leads to', holding(asFlate('bad data'))],
  ['zeros in an inline image', drawnBy(stream(bytes('BI/W 64/H 1/BPC 8/CS/G ID ', zeros(64), ' EI')))],
  ['zeros in a palette', holding(stream(bytes('a', zeros(64), 'b')))],
  ['zeros after a JPEG', holding(asJpeg(bytes(jpeg, zeros(64))))],
  ['damage that an update replaced', updated(drawnBy(asFlate('bad data')), { 4: flate(operators) })],
])('a PDF with %s is intact', async (_what, content) => {
  expect(await statusOf(content, 'deep')).toBe('intact');
});

test.each([
  ['a hole among its objects', holed(tabled(manyPages(99)), 3000, 4096)],
  ['a hole inside one object', holed(holding(`[${'1 '.repeat(99)}]`), 250)],
  ['a hole in its table', holed(tabled(manyPages(99)), tabled(manyPages(99)).indexOf('xref') + 500)],
  ['a hole in packed data', holed(holding(asFlate(deflated, '/Length1 3000')), 999)],
  ['a hole in plain operators', holed(drawnBy(stream(operators)), 500)],
  ['a hole in a JPEG', holding(asJpeg(holed(jpeg, jpeg.length - 400, 200)))],
  ['a hole in an object stream', holed(packed(manyPages(80)), 150)],
  ['a hole in encrypted data', holed(pdfFile('aes-128.pdf'), pdfFile('aes-128.pdf').indexOf('stream\n') + 40)],
  ['a wrong checksum on a page', drawnBy(asFlate(wrongChecksum))],
  ['a damaged font', withFont('FontFile2', asFlate('bad data'))],
  ['a damaged attachment', tabled(onePage({ catalog: '/AF<</EF<</F 4 0 R>>>>', 4: asFlate('bad data') }))],
  ['packed data that stops', drawnBy(asFlate(deflated.subarray(0, 999)))],
  ['bad data behind another filter', drawnBy(stream('789c07>', '/Filter[/ASCIIHexDecode/FlateDecode]'))],
  ['a few bytes gone', without(tabled(manyPages(99)), 3000, 200)],
  ['a page tree in a circle', tabled(onePage({ 3: '<</Kids[2 0 R]>>' }))],
])('a PDF with %s is corrupt, which only the deep check sees', async (_what, content) => {
  expect([await statusOf(content, 'structure'), await statusOf(content, 'deep')]).toEqual(['intact', 'corrupt']);
});
