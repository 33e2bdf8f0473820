import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, noise, without, zeros } from '../../../../../test/fixtures/bytes.js';
import {
  manyPages,
  onePage,
  packed,
  pdfFile,
  replaced,
  scripted,
  startOf,
  stream,
  tabled,
  updated,
} from '../../../../../test/fixtures/pdf.js';
import { inspect, Pdf, validate } from '../../index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: [Pdf], ...rules })).issues[0]?.code;
const whole = tabled(scripted());
const lost = (pdf) => replaced(pdf, /startxref\n\d+/g, 'startxref\n77777');
const linearized = pdfFile('linearized.pdf');

test.each([
  ['no startxref', replaced(whole, /startxref\n\d+\n/, '')],
  ['no number after startxref', replaced(whole, /startxref\n\d+/, 'startxref')],
  ['a startxref past its end', lost(whole)],
  ['a startxref into an object', replaced(whole, /startxref\n\d+/, 'startxref\n30')],
  ['object streams and a wrong startxref', lost(packed())],
  ['an update and wrong offsets', lost(updated(whole, { 9: '(new)' }))],
  ['no xref keyword', replaced(whole, 'xref\n0', '0')],
  ['no table', replaced(whole, /xref\n0.*(?=trailer)|startxref.*/gs, '')],
  ['no end mark', replaced(whole, '%%EOF\n', '')],
  ['a stale /L', tabled({ ...onePage(), 0: '<</Linearized 1/L 90000>>' })],
  ['header lines before it', bytes('Content-Type: application/pdf\r\n\r\n', whole)],
  ['its line ends changed', replaced(tabled(manyPages(400)), /\n/g, '\r\n')],
  ['a /Prev that leads nowhere', tabled(onePage(), '/Prev 99999')],
  ['a /Prev that leads to itself', tabled(onePage(), `/Prev ${startOf(tabled())}`)],
])('a PDF with %s is whole', async (_what, content) => {
  expect(await codeOf(content, { trailingData: 'refuse', pdf: { minPages: 1 } })).toBeUndefined();
});

test.each([
  ['a wrong startxref and no end mark', replaced(lost(whole), '%%EOF\n', ''), 'FILE_TRUNCATED'],
  ['neither startxref nor end mark', replaced(whole, /startxref.*/s, ''), 'FILE_TRUNCATED'],
  ['a wrong startxref and no pages', lost(tabled({ 1: '<</Type/Catalog>>' })), 'FILE_CORRUPT'],
  ['objects gone from its middle', without(tabled(manyPages(100)), 2000, 2048), 'FILE_CORRUPT'],
  ['data gone from its last stream', without(tabled(onePage({ 4: stream(noise(9000)) })), 2000, 2048), 'FILE_CORRUPT'],
])('a PDF with %s is refused', async (_what, content, code) => {
  expect(await codeOf(content)).toBe(code);
});

test.each([
  ['a table', whole, 9],
  ['object streams', packed(), 9],
  ['a linearized file', linearized, 9],
  ['an update', updated(whole, { 9: stream('new') }), whole.length + 1],
  ['an attached PDF', tabled(onePage({ 4: stream(whole) })), 9],
])('every cut of %s is refused', async (_what, content, first) => {
  const passed = [];
  for (let length = first; length < content.length - '\n%%EOF\n'.length; length++) {
    if ((await codeOf(content.subarray(0, length))) !== 'FILE_TRUNCATED') passed.push(length);
  }
  expect(passed).toEqual([]);
});

describe.each([
  ['a ZIP', zip([['a.txt', 'x']])],
  ['a large ZIP', zip([['a.bin', noise(99_000), { method: 0 }]])],
  ['PHP', bytes('<?php echo 1; ?>')],
  ['PHP in a comment', bytes('%<?php echo 1; ?>')],
])('%s after a PDF', (_what, payload) => {
  const imitations = {
    'an end mark': () => '%%EOF',
    'its startxref': (pdf) => `\nstartxref\n${startOf(pdf)}\n%%EOF\n`,
    'a wrong startxref': () => '\nstartxref\n1\n%%EOF\n',
    'the PDF again': (pdf) => bytes('\n', pdf),
    'a copy of its table': (pdf, at) =>
      replaced(bytes('\n', pdf.subarray(startOf(pdf))), /startxref\n\d+/, `startxref\n${at + 1}`),
    'an empty update': (pdf, at) => updated(zeros(at + 1).fill('\n'), {}, `/Prev ${startOf(pdf)}`).subarray(at),
  };
  test.each(Object.keys(imitations))('is found before %s', async (name) => {
    for (const pdf of [whole, packed(), updated(whole, { 9: '1' })]) {
      const content = bytes(pdf, payload, imitations[name](pdf, pdf.length + payload.length));
      expect(await codeOf(content)).toBe('TRAILING_DATA');
    }
  });

  test('is found after a PDF with no end mark', async () => {
    expect(await codeOf(bytes(replaced(whole, '%%EOF\n', ''), payload, '\n%%EOF\n'))).toBe('TRAILING_DATA');
  });
});

test('a ZIP is found between objects that pose as an update', async () => {
  const before = bytes(whole, '9 0 obj 1 endobj\n', zip([['a.bin', noise(99_000), { method: 0 }]]), '\n');
  expect(await codeOf(updated(before, { 10: '2' }, `/Prev ${startOf(whole)}`))).toBe('TRAILING_DATA');
});

test('the deep check finds PHP far behind a table that lists an object after it', async () => {
  const content = updated(bytes(tabled(), '<?php echo 1; ?>', noise(99_000), '\n'), onePage(), '');
  expect(await codeOf(content, { integrity: 'deep' })).toBe('TRAILING_DATA');
});

test('an attached ZIP or PDF is not after the end', async () => {
  const attached = bytes(whole, zip([['a.txt', 'x']]));
  const indirect = replaced(stream(attached), /Length \d+/, 'Length 10 0 R');
  for (const objects of [{ 9: stream(attached) }, { 9: indirect, 10: String(attached.length) }]) {
    expect((await inspect(updated(whole, objects))).findings).toEqual([]);
  }
});

test.each([
  ['a long stream', () => tabled(onePage({ 4: stream(noise(4_000_000)) }))],
  ['a long table', () => tabled(manyPages(20_000))],
  ['a long update', () => updated(tabled(manyPages(20_000)), { 20003: stream(noise(2_000_000)) })],
])('the default check of a PDF with %s is a few small reads', async (_what, make) => {
  const content = make();
  const lengths = [];
  const read = (offset, length) => lengths.push(length) && content.subarray(offset, offset + length);
  expect(await codeOf({ size: content.length, read })).toBeUndefined();
  expect(lengths.length).toBeLessThanOrEqual(10);
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(256 * 1024);
});
