import { describe, expect, test } from 'vitest';
import { bytes, noise } from '../../../../../test/fixtures/bytes.js';
import { svg } from '../../../../../test/fixtures/documents.js';
import { inspect, Svg, Text, validate } from '../../index.js';
import { abridge } from './active-content.js';
import { XmlTokenizer } from './tokenizer.js';

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const SCRIPT = `<script ${XHTML}>1</script>`;
const DECLARATION = '<?xml version="1.0"?>';
const TRANSFORM = '<?xml-stylesheet type="text/xsl" href="a.xsl"?>';

const codeOf = async (content, name = 'a.svg', rules = {}) =>
  (await validate(bytes(content), { allow: [Svg, Text], ...rules }, { name })).issues[0]?.code;
const withDoctype = (subset, content, id = '') => `<!DOCTYPE svg ${id} [${subset}]>${svg(content)}`;

describe('the tokenizer', () => {
  test.each([
    ['an attribute', '<a d="', '\n', '"/>'],
    ['a link', '<a href="', '&amp;\t', '"/>'],
    ['a list of links', '<a values="', 'a;', '"/>'],
    ['a comment', '<a><!--', '-a', '--></a>'],
    ['a CDATA section', '<a><![CDATA[', ']', ']]></a>'],
    ['an instruction', '<a><?b ', '?', '?></a>'],
    ['text', '<a>', '\r&#65;', '</a>'],
  ])('holds little of %s, however long', (_what, head, unit, tail) => {
    const tokenizer = new XmlTokenizer({ instruction() {}, element() {}, entity: () => '&', abridge });
    const pieces = [head, ...Array(20).fill(unit.repeat(16_000))];
    expect(pieces.every((piece) => tokenizer.write(piece))).toBe(true);
    const held = Object.entries(tokenizer.parser).filter(([key, value]) => key !== 'chunk' && value?.length > 70_000);
    expect(held.map(([key]) => key)).toEqual([]);
    expect(tokenizer.write(tail) && tokenizer.close()).toBe(true);
  });

  test.each([
    ['a name is too long', `<${'a'.repeat(200_000)}/>`],
    ['a name does not end', `<a>&${'\r'.repeat(200_000)};</a>`],
    ['an instruction is too long', `<a><?xml-stylesheet ${'?'.repeat(400_000)}?></a>`],
    ['it is nested too deeply', '<a>'.repeat(10_001)],
  ])('stops where %s', async (reason, content) => {
    expect((await inspect(bytes(DECLARATION, content))).integrity.reason).toContain(reason);
  });
});

describe('SVG', () => {
  const picture = `data:image/png;base64,${noise(200_000).toString('base64').replace(/.{76}/g, '$&&#10;')}`;

  test.each([
    ['a picture in lines', svg(`<a href="${picture}"><image href="${picture}"/></a>`)],
    ['pictures in turn', svg(`<image><animate attributeName="href" values="${picture};${picture}"/></image>`)],
    ['a long link', svg(`<a href="https://example.com/#${'a'.repeat(99_000)}"/>`)],
    ['a shape in an entity', withDoctype(`<!ENTITY dot "<rect width='9'/>">`, '&dot;&dot;')],
    [
      'entities in any order',
      withDoctype(`<!ENTITY g "<g fill='&c;'>&d;</g>"><!ENTITY d "<g/>"><!ENTITY c "red">`, '&g;'),
    ],
    ['an escaped sign in an entity', withDoctype('<!ENTITY less "&#38;#60;">', '<text>&less;</text>')],
  ])('passes with %s', async (_what, content) => {
    expect(await codeOf(content)).toBeUndefined();
  });

  const link = '<a href="&a;1"/>';
  const empties = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');

  test.each([
    [
      'a prefix that begins as xmlns does',
      svg('<a xmlns:xmlnsa="http://www.w3.org/1999/xlink" xmlnsa:href="javascript:1"/>'),
    ],
    ['a scheme spread over many pieces', svg(`<a href="${[...'javascript:1'].join('&#9;'.repeat(9000))}"/>`)],
    ['a handler in an entity', withDoctype(`<!ENTITY dot "<rect onclick='1'/>">`, '&dot;')],
    ['a link in an entity', withDoctype(`<!ENTITY b "<a href='&a;1'/>"><!ENTITY a "javascript:">`, '&b;')],
    ['a tag in two entities', withDoctype('<!ENTITY a "<scr"><!ENTITY b "&a;ipt/>">', '&b;')],
    ['a bomb of shapes', withDoctype(`<!ENTITY a "${'<g/>'.repeat(9000)}">`, '&a;'.repeat(300))],
    ['a bomb of nothing', withDoctype(`<!ENTITY e0 "">${empties}`, '&e9;')],
    ['an entity that holds itself', withDoctype('<!ENTITY a "&a;&a;">', '&a;')],
    ['an entity declared late', withDoctype('<!ENTITY a "&b;"><!ENTITY b "javascript:">', link, 'SYSTEM "a"')],
    ['a letter escaped twice', withDoctype('<!ENTITY a "&#38;#106;avascript:">', link, 'SYSTEM "a"')],
    [
      "HTML's name for a colon",
      withDoctype('', '<a href="javascript&colon;1"/>', 'PUBLIC "-//W3C//DTD XHTML 1.1//EN" "a"'),
    ],
    ['an instruction that ends twice', `<!DOCTYPE svg [<?a ? >]><svg><![CDATA[?>]>${svg('<script/>')}]]></svg>`],
    [
      'a default after others',
      withDoctype('<!ATTLIST svg a (b | c) #IMPLIED d CDATA "e" onload CDATA #FIXED "1">', ''),
    ],
    ['PHP after the root', `${svg()}<?php echo 1; ?>`],
    ['a transform in the DOCTYPE', withDoctype(TRANSFORM, '')],
    ['UTF-7', `<?xml version="1.0" encoding="UTF-7"?>${svg('+ADw-script/+AD4-')}`],
    [
      'a bracket that is half a character',
      bytes(
        '<?xml version="1.0" encoding="Shift_JIS"?>',
        String(svg(`${' '.repeat(40_000)}<![CDATA[\x83]]><!--]]><script/>-->`)),
      ),
    ],
  ])('is refused with %s', async (_what, content) => {
    expect(await codeOf(content)).toBe('ACTIVE_CONTENT');
  });

  test('a stray ampersand hides nothing where damage is not refused', async () => {
    expect(await codeOf(svg('& <script/>'), 'a.svg', { integrity: 'none' })).toBe('ACTIVE_CONTENT');
  });
});

describe('XSLT', () => {
  test.each([
    `${TRANSFORM}<r ${XHTML}/>`,
    `${TRANSFORM}<r><a/><p ${XHTML}/></r>`,
    `${TRANSFORM}<r><x:stylesheet xmlns:x="http://www.w3.org/1999/XSL/Transform"/></r>`,
    '<?xml-stylesheet type="text/xsl" href="data:text/xml,a"?><r/>',
  ])('is refused in %s', async (content) => {
    expect(await codeOf(DECLARATION + content, 'a.xml')).toBe('ACTIVE_CONTENT');
  });

  test.each([`${TRANSFORM}<rss/>`, '<x:stylesheet xmlns:x="http://www.w3.org/1999/XSL/Transform"/>'])(
    'passes in %s',
    async (content) => {
      expect(await codeOf(DECLARATION + content, 'a.xml')).toBeUndefined();
    },
  );
});

describe('XML that is not well formed, named as text', () => {
  test.each([
    `<?xml version="1.1"?><r>\xc2\x80${SCRIPT}</r>`,
    `${DECLARATION}<r>& ${SCRIPT}</r>`,
    `${DECLARATION}<r></x>${' '.repeat(32_730)}${SCRIPT}</r>`,
    `${DECLARATION}<r ${XHTML}>\x01<a onclick${'\n'.repeat(99_000)}="1"/></r>`,
    `${DECLARATION}<r>\x01<a xmlns="http://www.w3.org/&#49;999/xhtml" href="java&#115;cript:1"/></r>`,
    `${DECLARATION}<r ${XHTML}>\x01<a href="javascript:1"/></r>`,
    '<?xml version="2"?><!DOCTYPE r [<!ENTITY a SYSTEM "a">]><r>&a;</r>',
  ])('is refused when it may be active %#', async (content) => {
    expect(await codeOf(content, 'a.txt')).toBe('ACTIVE_CONTENT');
  });

  test.each([
    `${DECLARATION} is how such a file begins, and <script> means nothing in it.`,
    `${DECLARATION}<a ${XHTML} href="https://example.com/?a&b"/>\n${DECLARATION}<a/>`,
    `${DECLARATION}<log>Tom & Ann${' said'.repeat(40_000)}`,
    `${DECLARATION}<!ENTITY a "b">`,
  ])('passes when it cannot be %#', async (content) => {
    expect(await codeOf(content, 'a.txt')).toBeUndefined();
  });
});
