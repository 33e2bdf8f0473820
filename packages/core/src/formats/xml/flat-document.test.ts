import { describe, expect, test } from 'vitest';
import { validate } from '../../index.js';

const NAMESPACES = [
  ...['office', 'text', 'table', 'script'].map(
    (name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  ),
  'xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"',
  'xmlns:ooo="http://openoffice.org/2004/office"',
  'xmlns:math="http://www.w3.org/1998/Math/MathML"',
  'xmlns:xhtml="http://www.w3.org/1999/xhtml"',
].join(' ');
const EQUATION = '<math xmlns="http://www.w3.org/1998/Math/MathML"><semantics><mi>a</mi></semantics></math>';
const FRAME = `<draw:frame><draw:object>${EQUATION}</draw:object></draw:frame>`;
const MACRO = `<ooo:library-embedded ooo:name="Standard"><ooo:module ooo:name="A">
  <ooo:source-code>Sub Main\nEnd Sub</ooo:source-code></ooo:module></ooo:library-embedded>`;

const flat = (kind, libraries) =>
  Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
<office:document ${NAMESPACES} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.${kind}">
 <office:scripts><office:script script:language="ooo:Basic">
  <ooo:libraries>${libraries}</ooo:libraries>
 </office:script></office:scripts>
 <office:body><office:${kind}><text:p>${FRAME}${FRAME}</text:p></office:${kind}></office:body>
</office:document>`);

describe.each([
  ['a.fodt', 'text', 'refuse'],
  ['a.fodt', 'text', 'strict'],
  ['a.fods', 'spreadsheet', 'refuse'],
  ['a.fods', 'spreadsheet', 'strict'],
])('%s, a flat %s, under %s', (name, kind, activeContent) => {
  const messagesOf = async (libraries) =>
    (await validate(flat(kind, libraries), { activeContent }, { name })).issues.map(({ message }) => message);

  test('passes with frames, equations and no macro', async () => {
    expect(await messagesOf('<ooo:library-embedded ooo:name="Standard"/>')).toEqual([]);
  });
});

test("a flat document with a macro is refused under 'strict'", async () => {
  const { issues } = await validate(flat('text', MACRO), { activeContent: 'strict' }, { name: 'a.fodt' });
  expect(issues.map(({ message }) => message)).toEqual([expect.stringContaining('contains macros')]);
});
