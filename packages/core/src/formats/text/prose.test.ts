import { expect, test } from 'vitest';
import { detect } from '../../index.js';

const extOf = (text, name = 'a.txt') => detect(Buffer.from(text), { name }).ext;
const words = 'These are plain words about the exercise.\n';

test.each([
  `<i>Note</i> ${words}`,
  `<b>Day 1</b>\n${words}<br>Write to <ann@example.com> if 1 < 2.`,
  `<font color="#ff0000">Note</font> ${words}`,
  `<note>Remember</note> ${words}`,
  `<i>Note</i> ${words.repeat(3000)}`,
])('prose that opens with a tag is text: %#', (text) => {
  expect(extOf(text)).toBe('txt');
});

test.each([
  `<p>${words}</p>`,
  `<div>${words}`,
  `<b onmouseover=a()>Note</b> ${words}`,
  `<i>Note</i> ${words}<img src=a onerror=a()`,
  `<i>Note</i> ${words}<?php a();`,
  `<i>Note</i> ${words.repeat(3000)}<script>a()</script>.`,
  ...[1, 4].map((before) => `${'<i>Note</i>'.padEnd(32 * 1024 - before, 'a')}<script>a()</script>.`),
])('markup is HTML under any name: %#', (text) => {
  expect(extOf(text)).toBe('html');
});

test('only the name of plain text makes it prose', () => {
  expect(extOf(`<i>Note</i> ${words}`, 'a.html')).toBe('html');
  expect(extOf(`<order>${words}</order>`)).toBe('xml');
});
