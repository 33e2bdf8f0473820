import { expect, test } from 'vitest';
import { bytes } from '../../../../../test/fixtures/bytes.js';
import { replaced, tabled } from '../../../../../test/fixtures/pdf.js';
import { detect, inspect } from '../../index.js';

const plain = tabled();
const binary = replaced(plain, '\n', '\n%\xe2\xe3\xcf\xd3\n');

test.each(['Content-type: application/pdf\r\n\r\n', 'Notice: undefined index\n', 'a\rb\r'])(
  'a PDF may follow %j',
  (lines) => {
    expect(detect(bytes(lines, plain)).ext).toBe('pdf');
    expect(detect(bytes(lines, plain), { name: 'a.pdf' }).ext).toBe('pdf');
  },
);

test.each([
  ['markup', bytes('<html>\n', plain)],
  ['markup after a line', bytes('Hello\n<b>there</b>\n', plain)],
  ['a script, though it has a binary comment', bytes('Hello\n<script>alert(1)</script>\n', binary)],
  ['a shell script', bytes('#!/bin/sh\n', plain)],
  ['the head of a message', bytes('From: a@example.com\nSubject: Invoice\n\n', plain)],
  ['a page of text', bytes('words\n'.repeat(30), plain)],
  ['words on the same line', bytes('It begins ', plain)],
  ['a line, with no object after it', bytes('It begins\n%PDF-1.7\nand goes on.\n')],
])('a header after %s makes no PDF', (_what, content) => {
  expect(detect(content, { name: 'a.pdf' }).ext).not.toBe('pdf');
});

test('a note that quotes a PDF is text', () => {
  expect(detect(bytes('The smallest:\n', plain), { name: 'note.txt' }).ext).toBe('txt');
});

test.each(['\xe2\xe3\xcf\xd3', 'Made by a scanner', '%????'])(
  'a PDF after a line may have %j for its second line',
  (line) => {
    expect(detect(bytes('Notice\n', replaced(plain, '\n', `\n${line}\n`)), { name: 'a.pdf' }).ext).toBe('pdf');
  },
);

test('the PostScript form of the header makes a PDF only when objects follow it', async () => {
  const content = bytes('%!PS-Adobe-3.0 PDF-1.4', binary.subarray(8));
  expect(await inspect(content)).toMatchObject({
    ext: 'pdf',
    integrity: { status: 'intact' },
    pdf: { version: '1.4', pages: 1 },
  });
  expect(detect(replaced(content, '\n', '\nshowpage\n')).ext).toBe('ps');
  expect(detect(replaced(content, '\n', '\n%\fshowpage\n')).ext).toBe('ps');
});
