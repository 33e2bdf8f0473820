import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytes, file, le32 } from '../../../../../test/fixtures/bytes.js';
import { exe } from '../../../../../test/fixtures/documents.js';
import { Csv, detect, Json, Svg, Text, Tsv, validate, Xml } from '../../index.js';
import { JsonScanner } from '../json/scanner.js';

const extOf = (text, name) => detect(Buffer.from(text), { name }).ext;

const utf32 = (text) => bytes(...[...text].map((character) => le32(character.codePointAt(0))));
const ENCODINGS = [
  ['utf-8', (text) => Buffer.from(text)],
  ['utf-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['utf-16le', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['utf-16le', (text) => Buffer.from(text, 'utf16le')],
  ['utf-16be', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['utf-32le', (text) => utf32(`\ufeff${text}`)],
  ['utf-32be', (text) => utf32(`\ufeff${text}`).swap32()],
  ['unknown-8bit', (text) => Buffer.from(text, 'latin1')],
];

describe.each([
  [Text, 'Dear Zoë,\nsee you in Köln.\n'],
  [Csv, 'name,city\nZoë,Köln\nAnn,Oslo\n'],
  [Csv, 'Orders\n\nname;amount\nZoë;12,50\nAnn;3,00\n\n'],
  [Tsv, 'name\tcity\nZoë\tKöln\n'],
  [Json, '{\n"name": "Zoë"\n}\n'],
  [Xml, '<?xml version="1.0"?>\n<name>Zoë</name>\n'],
  [Svg, '<svg xmlns="http://www.w3.org/2000/svg">\n<title>Zoë</title></svg>'],
])('%s as people save it', (type, text) => {
  test.each(ENCODINGS)('in %s, with any line end', async (charset, encode) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const content = encode(text.replaceAll('\n', lineEnd));
      expect(detect(content)).toMatchObject({ type, charset, evidence: 'text' });
      expect((await validate(content, { allow: [type] }, { name: `A.${type.ext.toUpperCase()}` })).issues).toEqual([]);
    }
  });
});

test.each([
  ['csv', 'BMI,age\n22,31\n25,45\n'],
  ['csv', 'MZ_code,age\n22,31\n25,45\n'],
  ['csv', 'ID3,age\n22,31\n25,45\n'],
  ['csv', 'id,note\n1,"two\nlines, and a comma"\n2,plain\n'],
  ['csv', 'sep=;\na;b\n'],
  ['txt', 'Hello, world.\nGoodbye, all.\nThanks, again.\n'],
  ['txt', 'Get free beer\n'],
  ['txt', 'A PDF begins with %PDF-1.7 and ends.\n'],
  ['txt', 'solid progress this week\n'],
  ['txt', '<ann> hello\n<bo> hi\n'],
  ['txt', '[section]\nkey=1\n'],
  ['txt', 'From: Ann\nSubject: lunch\n\nNoon?'],
  ['txt', '42'],
  ['txt', '999\n\n\n\n\n\n\n\n'.repeat(40)],
  ['ndjson', '{"a":1}\n{"a":2}\n'],
  ['html', '<!-- note -->\n<!DOCTYPE html><svg></svg>'],
  ['html', '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>'],
  ['html', '<p>hello'],
  ['html', '<%@ page %>\n<html>'],
  [
    'svg',
    `<!--${'long '.repeat(20_000)}--><!DOCTYPE svg [<!ENTITY a ">">]><s:svg xmlns:s="http://www.w3.org/2000/svg"/>`,
  ],
  ['xml', '<order><line/></order>'],
  ['ics', 'BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n'],
  ['vcf', 'BEGIN:VCARD\r\nEND:VCARD\r\n'],
  ['vtt', 'WEBVTT'],
  ['eml', 'From: a@example.com\r\nSubject: a\r\n long one\r\n\r\nHello'],
  ['mbox', 'From a@example.com Mon Jan  1 10:00:00 2024\nFrom: a@example.com\n\nHello'],
  ['m3u8', '#EXTM3U\n#EXTINF:1,\na.ts\n'],
  ['pem', '-----BEGIN CERTIFICATE-----\nAAAA\n'],
  ['sh', `#!/bin/sh\nexit\n${'\0\x01'.repeat(500)}`],
  ['py', '#!/usr/bin/env -S python3.12 -u\n'],
  ['script', '#!/usr/bin/awk -f\n'],
  ['php', '<?php echo 1;'],
])('%s by content', (ext, text) => {
  expect(extOf(text)).toBe(ext);
});

test.each([
  ['css', 'a,b{}\nc,d{}\n', 'a.CSS'],
  ['js', 'let a = 1;', 'a.mjs'],
  ['ts', 'let a = 1;', 'a.ts'],
  ['md', '<p align="center">Hi</p>\n# Title', 'README.md'],
  ['yaml', '{"a": 1}', 'a.yml'],
  ['toml', 'a = 1', 'a.toml'],
  ['csv', 'Ann\nBo\n', 'list.csv'],
  ['csv', '[1]\n', 'list.csv'],
  ['csv', 'a\tb\n1\t2\n', 'list.csv'],
  ['csv', 'name,city\nAnn\0,Oslo\n', 'export.csv'],
  ['json', '42', 'a.json'],
  ['txt', 'not JSON', 'a.json'],
  ['mts', file('clip.m2t'), 'a.ts'],
  ['exe', exe(), 'list.csv'],
  ['html', '<html><script>', 'list.csv'],
  ['svg', '<svg/>', 'a.md'],
  ['sh', '#!/bin/sh\n', 'a.css'],
  ['php', '<?php echo 1;', 'a.js'],
])('a name narrows and never overrides: %s', (ext, content, name) => {
  expect(extOf(content, name)).toBe(ext);
});

test('JSON in Shift JIS passes, and broken JSON is told why it does not', async () => {
  const issuesOf = async (content) => (await validate(content, { allow: [Json] }, { name: 'a.json' })).issues;
  expect(await issuesOf(bytes('{"a": "\x95\x5c"}'))).toEqual([]);
  expect(await issuesOf(bytes('[1,]'))).toMatchObject([
    { message: 'a.json is a plain text file, and not valid JSON. Allowed: JSON.' },
  ]);
});

test('the JSON scanner agrees with JSON.parse, however the text is split', () => {
  const spoilt = fc.tuple(fc.json(), fc.nat(), fc.constantFrom('', ',', '"', '\\', '}', ']', ':', '0', '-', 'e'));
  fc.assert(
    fc.property(spoilt, fc.nat(), ([json, at, mark], split) => {
      const text = json.slice(0, at % json.length) + mark + json.slice((at % json.length) + (mark ? at & 1 : 0));
      const scanner = new JsonScanner();
      const passes =
        scanner.feed(text.slice(0, split % text.length)) &&
        scanner.feed(text.slice(split % text.length)) &&
        scanner.isComplete;
      if (passes) expect(() => JSON.parse(text)).not.toThrow();
      else expect(() => JSON.parse(text)).toThrow();
    }),
    { seed: 1, numRuns: 2000 },
  );
});
