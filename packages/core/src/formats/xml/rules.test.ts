import { describe, expect, test } from 'vitest';
import { svg } from '../../../../../test/fixtures/documents.js';
import { type Rules, Svg, validate, Xml } from '../../index.js';

const XHTML = 'xmlns:h="http://www.w3.org/1999/xhtml"';
const xml = (text: string): string => `<?xml version="1.0"?>${text}`;
const codeOf = async (content: string | Buffer, rules: Rules = {}) =>
  (await validate(Buffer.from(content), { allow: [Svg, Xml], ...rules })).issues[0]?.code;

test.each([
  [`<d:page xmlns:d="urn:d" ${XHTML}><d:frame online="1"/></d:page>`, undefined],
  [`<d:page xmlns:d="urn:d" ${XHTML}><h:frame/></d:page>`, 'ACTIVE_CONTENT'],
  [
    `<?xml-stylesheet type="text/xsl" href="/a.xsl"?><urlset ${XHTML}><h:link rel="alternate" href="https://a.example/"/></urlset>`,
    undefined,
  ],
])('elements are matched by namespace in %s', async (text, code) => {
  expect(await codeOf(xml(text))).toBe(code);
});

describe('remote content', () => {
  const strict: Rules = { activeContent: ['remote-content'] };

  test.each([
    svg('<image href="https://a.example/a.png"/>'),
    svg('<use xlink:href=" //a.example/a.svg#b"/>'),
    svg('<g xml:base="https://a.example/"><image href="a.png"/></g>'),
    svg('<image><set attributeName="href" to="https://a.example/a.png"/></image>'),
    svg(`<g style="${'fill:red;'.repeat(9000)}fill:\\75rl( 'ht\\74 ps://a.example/a')"/>`),
    svg('<style>@import/**/"https://a.example/a.css";</style>'),
    svg(`<style><![CDATA[@font-face{src:ur]]><!---->l(${' '.repeat(99_000)}https://a.example/a.woff)}</style>`),
    `<!DOCTYPE svg [<!ENTITY a "<image href='https://a.example/a.png'/>">]>${svg('&a;')}`,
    xml('<?xml-stylesheet type="text/xsl" href="https://a.example/a.xsl"?><r/>'),
    xml('<r xmlns:i="http://www.w3.org/2001/XInclude"><i:include href="https://a.example/a"/></r>'),
  ])('is refused only when asked for %#', async (content) => {
    expect([await codeOf(content), await codeOf(content, strict)]).toEqual([undefined, 'ACTIVE_CONTENT']);
  });

  test.each([
    svg('<a href="https://a.example/"><use href="#a" fill="url(#b)"/></a><text>url(https://a.example/)</text>'),
    svg(`<image href="data:image/png;base64,${'AAAA\n'.repeat(99_000)}"/>`),
    svg(
      '<style>@namespace s url(http://www.w3.org/2000/svg); @font-face{src:url("data:font/woff;base64,AAAA")}</style>',
    ),
    xml(
      `<urlset ${XHTML}><image src="https://a.example/a.png"/><h:link rel="alternate" href="https://a.example/"/></urlset>`,
    ),
  ])('is not found in %#', async (content) => {
    expect(await codeOf(content, strict)).toBeUndefined();
  });
});

test.each([
  ['width="200" height="100px"', undefined],
  ['width="2in" height="72pt"', undefined],
  ['width="100%" viewBox="0,0,200,100"', undefined],
  ['height="50" viewBox="0 0 2000 1000"', undefined],
  ['width="200mm" height="100mm"', 'IMAGE_DIMENSIONS'],
  ['viewBox="0 0 100 100"', 'IMAGE_DIMENSIONS'],
  ['width="calc(1px)" viewBox="0 0 200 100"', 'IMAGE_DIMENSIONS'],
  ['', 'IMAGE_DIMENSIONS'],
])('an SVG with %j is held to the image rules only when asked', async (attributes, code) => {
  const content = `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`;
  const image = { maxWidth: 200, aspectRatio: 2 };
  expect([await codeOf(content, { image }), await codeOf(content, { image: { ...image, svg: true } })]).toEqual([
    undefined,
    code,
  ]);
});
