import { describe, expect, test } from 'vitest';
import { noise } from '../../../../../test/fixtures/bytes.js';
import { svg } from '../../../../../test/fixtures/documents.js';
import { Svg, validate, Xml } from '../../index.js';

const codeOf = async (content, rules, name) => (await validate(Buffer.from(content), rules, { name })).issues[0]?.code;
const withDoctype = (subset, ...rest) => `<!DOCTYPE svg [${subset}]>${svg(...rest)}`;

describe('SVG', () => {
  test.each([
    svg('<script>alert(1)</script>'),
    svg('<x:script xmlns:x="http://www.w3.org/2000/svg"/>'),
    svg('', 'onload="alert(1)"'),
    svg('<a href="  jav&#x09;ascript:alert(1)"/>'),
    svg('<a xmlns:l="http://www.w3.org/1999/xlink" l:href="JavaScript&#58;alert(1)"/>'),
    svg(`<a href="${' '.repeat(99_000)}javascript:alert(1)"/>`),
    svg('<a><animate attributeName="href" values="#;javascript:alert(1)"/></a>'),
    svg(
      `<a><animate attributeName="href" values="data:image/png;base64,${'A'.repeat(99_000)};javascript:alert(1)"/></a>`,
    ),
    svg('<set attributeName="onmouseover" to="alert(1)"/>'),
    svg('<use href="data:image/svg+xml;base64,AAAA#a"/>'),
    svg('<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" srcdoc="a"/></foreignObject>'),
    svg(`${'<g/>'.repeat(50_000)}<script/>`),
    withDoctype('<!ENTITY a SYSTEM "file:///a">', '&a;'),
    withDoctype('<!ENTITY % a "b">'),
    withDoctype('<!ENTITY a "&#60;script/>">', '&a;'),
    withDoctype('<!-- <!ENTITY a "safe"> --><!ENTITY a "javascript:">', '<a href="&a;alert(1)"/>'),
    withDoctype('<!ATTLIST svg onload CDATA "alert(1)">'),
    withDoctype(
      `<!ENTITY e0 "ha">${Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}`,
      '&e9;',
    ),
    `<?xml-stylesheet type="text/xsl" href="#a"?>${svg()}`,
    Buffer.from(`\ufeff${svg('<script/>')}`, 'utf16le').swap16(),
  ])('refuses %#', async (content) => {
    expect(await codeOf(content, { allow: [Svg] })).toBe('ACTIVE_CONTENT');
    expect(await codeOf(content, { allow: [Svg], activeContent: 'accept' })).toBeUndefined();
  });

  test.each([
    [
      'Inkscape',
      svg(
        '<i:path-effect only_selected="false" i:label="JavaScript: intro"/>',
        'xmlns:i="http://www.inkscape.org/namespaces/inkscape"',
      ),
    ],
    [
      'Illustrator',
      `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>${svg('<switch><foreignObject requiredExtensions="&ns_ai;"/></switch><i:pgf><![CDATA[a]]></i:pgf>', 'xmlns:i="&ns_ai;"')}`,
    ],
    [
      'draw.io',
      svg(
        '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">A</div></foreignObject><a xlink:href="https://example.com"/><image xlink:href="data:image/svg+xml;base64,AAAA"/>',
        'content="&lt;mxfile&gt;"',
      ),
    ],
    ['an embedded photo', svg(`<image href="data:image/png;base64,${noise(200_000).toString('base64')}"/>`)],
    ['a long animation', svg(`<path><animate attributeName="d" values="${'M0 0;'.repeat(20_000)}"/></path>`)],
    ['words about scripts', svg('<!-- <script> --><text>onload= javascript: &lt;script&gt;</text>')],
  ])('passes %s', async (_what, content) => {
    expect(await codeOf(content, { allow: [Svg] })).toBeUndefined();
  });

  test('what cannot be read is not passed unseen', async () => {
    expect(await codeOf(svg('<a></b><script/>'), { allow: [Svg], integrity: 'none' })).toBe('ACTIVE_CONTENT');
  });

  test.each([
    ['a long prolog', `<!--${' '.repeat(5_000_000)}-->${svg('<script/>')}`],
    ['deep nesting', `<?xml version="1.0"?>${'<a>'.repeat(10_001)}${svg('<script/>')}${'</a>'.repeat(10_001)}`],
  ])('%s does not hide a script in XML under another name', async (_what, content) => {
    expect(await codeOf(content, { allow: [Xml] }, 'a.txt')).toBe('ACTIVE_CONTENT');
  });

  test('other XML is active only in a namespace of the browser', async () => {
    expect(
      await codeOf('<?xml version="1.0"?><build online="yes"><script/></build>', { allow: [Xml] }),
    ).toBeUndefined();
    expect(
      await codeOf('<?xml version="1.0"?><a><script xmlns="http://www.w3.org/1999/xhtml"/></a>', { allow: [Xml] }),
    ).toBe('ACTIVE_CONTENT');
  });
});
