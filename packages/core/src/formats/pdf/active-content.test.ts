import { describe, expect, test } from 'vitest';
import { bytes, inserted } from '../../../../../test/fixtures/bytes.js';
import {
  flate,
  objectStream,
  onePage,
  packed,
  replaced,
  SCRIPT,
  startOf,
  stream,
  tabled,
  updated,
} from '../../../../../test/fixtures/pdf.js';
import { inspect, Pdf, validate } from '../../index.js';

const scriptsIn = async (content) => (await inspect(content)).pdf.scripts;
const isRefused = async (content) => !(await validate(content, { allow: [Pdf], pdf: { scripts: 'refuse' } })).ok;
const LINK = '<</S/URI/URI(https://example.com/javascript:)>>';

const PLACES = {
  'the name tree': { catalog: '/Names<</JavaScript<</Kids[<</Names[(a)4 0 R]>>]>>>>' },
  'the open action': { catalog: '/OpenAction 4 0 R' },
  'a trigger of the document': { catalog: '/AA<</WC 4 0 R>>' },
  'a page': { page: '/AA<</O 4 0 R>>' },
  'a parent that is not in the tree': { page: '/Parent<</AA<</O 4 0 R>>>>' },
  'a template': { catalog: '/Names<</Templates<</Names[(a)<</AA<</O 4 0 R>>>>]>>>>' },
  'an annotation': { page: '/Annots[<</A 4 0 R>>]' },
  'the parent of a widget': { page: '/Annots[<</Parent<</AA<</K 4 0 R>>>>>>]' },
  'a field': { catalog: '/AcroForm<</Fields[<</Kids[<</AA<</C 4 0 R>>>>]>>]>>' },
  'a bookmark': { catalog: '/Outlines<</First<</Next<</A 4 0 R>>>>>>' },
  'a chain with a circle': { catalog: '/OpenAction 5 0 R', 5: '<</S/GoTo/Next[5 0 R 4 0 R]>>' },
  'escaped names': { catalog: '/#4fpen#41ction 4 0 R' },
  'the first of two keys': { catalog: '/OpenAction 4 0 R/OpenAction null' },
  'the last of two keys': { catalog: '/OpenAction null/OpenAction 4 0 R' },
  'a reference to a reference': { catalog: '/OpenAction 5 %\n0R', 5: '4 0 R' },
  'a name that ends for one viewer': { catalog: '/OpenAction\x804 0 R' },
};

describe.each(Object.keys(PLACES))('an action in %s', (place) => {
  const withAction = (action) => onePage({ ...PLACES[place], 4: action });

  test('is found, in object streams too', async () => {
    expect(await scriptsIn(tabled(withAction(SCRIPT)))).toBe(true);
    expect(await scriptsIn(packed(withAction(SCRIPT)))).toBe(true);
  });

  test('is refused if it launches, and passes if it is a link', async () => {
    expect(await isRefused(tabled(withAction('<</S/L#61unch/F(calc.exe)>>')))).toBe(true);
    expect(await isRefused(tabled(withAction(LINK)))).toBe(false);
  });
});

test.each([
  ['a rendition', { catalog: '/OpenAction<</S/Rendition/JS 4 0 R>>', 4: flate('a()') }],
  ['an address', { catalog: '/OpenAction<</S/URI/URI( Java\\123cr\\tipt:a)>>' }],
  ['3D artwork', { page: '/Annots[<</3DD 4 0 R>>]', 4: stream('', '/OnInstantiate 5 0 R'), 5: stream('a()') }],
])('a script in %s is found', async (_what, objects) => {
  expect(await scriptsIn(tabled(onePage(objects)))).toBe(true);
});

const opening = (action) => tabled(onePage({ catalog: '/OpenAction 4 0 R', 4: action }));

test.each([
  ['words about scripts', tabled(onePage({ page: `/Contents 4 0 R/Title(${SCRIPT})`, 4: stream(SCRIPT) }))],
  [
    'a font and a state named JS',
    tabled(onePage({ page: '/Resources<</Font<</JS 4 0 R>>>>/Annots[<</AP<</N<</JS 4 0 R>>>>>>]', 4: '<<>>' })),
  ],
  ['an empty name tree', tabled(onePage({ catalog: '/Names<</JavaScript<</Names[]>>>>' }))],
  ['a script that nothing leads to', tabled(onePage({ 4: SCRIPT }))],
  ['a script that an update replaced', updated(opening(SCRIPT), { 4: LINK })],
  ['a script that an update unhooked and freed', updated(opening(SCRIPT), { 1: onePage()[1], 4: null })],
  ['a key with no value', tabled(onePage({ catalog: '/Lang', page: '/Annots[<</Subtype/Text/Contents>>]' }))],
  ['an element of the structure named Launch', tabled(onePage({ catalog: '/StructTreeRoot<</K<</S/Launch/K 0>>>>' }))],
  ['a script that an update unhooked', updated(opening(SCRIPT), { 1: onePage()[1] })],
  [
    'a script replaced after a table that omits itself',
    updated(packed(onePage({ catalog: '/OpenAction 4 0 R' }), { loose: { 4: SCRIPT }, listsTable: false }), {
      4: LINK,
    }),
  ],
  ['a scripted PDF in a stream', tabled(onePage({ 4: stream(opening(SCRIPT)) }))],
])('%s is no script', async (_what, content) => {
  expect(await scriptsIn(content)).toBe(false);
});

describe('what only some viewers would see is refused', () => {
  const clean = opening(LINK);
  const beforeTable = (text) =>
    replaced(inserted(clean, startOf(clean), text), /startxref\n\d+/, `startxref\n${startOf(clean) + text.length}`);
  const broken = (pdf) => replaced(pdf, /startxref\n\d+/g, 'startxref\n1');
  const linearized = updated(
    tabled(onePage({ 0: '<</Linearized 1/L 0000>>', catalog: '/OpenAction 4 0 R', 4: SCRIPT })),
    { 4: LINK },
  );
  test.each([
    ['a script that an update adds', updated(clean, { 4: SCRIPT })],
    ['a definition that the table omits', beforeTable(`4 0 obj${SCRIPT}endobj\n`)],
    ['one between two harmless ones', beforeTable(`4 0 obj${SCRIPT}endobj 4 0 obj${LINK}endobj\n`)],
    ['one after the end', bytes(clean, `4 0 obj${SCRIPT}endobj\n%%EOF`)],
    ['one in an object stream that it omits', beforeTable(bytes('9 0 obj', objectStream({ 4: SCRIPT }), ' endobj\n'))],
    ['one with a comment in its header', beforeTable(`(%) 4 %9\n0 obj${SCRIPT}endobj\n`)],
    ['one inside a stream of a broken file', broken(updated(clean, { 9: stream(`4 0 obj${SCRIPT}endobj`) }))],
    [
      'a second trailer of a broken file',
      broken(beforeTable(`8 0 obj<</OpenAction${SCRIPT}>>endobj trailer<</Root 8 0 R>>`)),
    ],
    ['a second root', tabled(onePage({ 4: `<</OpenAction${SCRIPT}>>` }), '/Root 4 0 R/Root 1 0 R')],
    [
      'a revision that a true /L keeps in force',
      replaced(linearized, '/L 0000', `/L ${String(linearized.length).padStart(4, '0')}`),
    ],
    [
      'an index that differs from the number',
      packed(onePage({ catalog: '/OpenAction 4 0 R', 4: LINK, 5: SCRIPT }), { indexes: { 4: 4 } }),
    ],
    ['a script that was freed but is still referred to', updated(opening(SCRIPT), { 4: null })],
    ['a script behind a key with no value', tabled(onePage({ catalog: '/X>>/OpenAction 4 0 R', 4: SCRIPT }))],
    ['a script under a key that is not known', tabled(onePage({ page: '/New<</Trigger 4 0 R>>', 4: SCRIPT }))],
    ['a script that only the trailer leads to', tabled(onePage({ 4: SCRIPT }), '/New 4 0 R')],
    ['a stray script in a file with a repeated key', tabled(onePage({ page: '/Rotate 0/Rotate 0', 4: SCRIPT }))],
    ['an old script behind a wrong generation', updated(opening(SCRIPT), { 2: '<</Kids[3 1 R]/Count 1>>', 4: LINK })],
    [
      'a stream inside an object stream',
      packed(onePage({ catalog: '/AcroForm<</XFA 4 0 R>>', 4: stream('<script>a') })),
    ],
    ['keys inside a stray array', tabled(onePage({ catalog: `[/OpenAction${SCRIPT}]` }))],
    ['keys after a stray endobj', tabled(onePage({ catalog: ` endobj/OpenAction${SCRIPT}` }))],
    ['an oddly spelled reference', tabled(onePage({ catalog: '/OpenAction 0-4 0 R', 4: SCRIPT }))],
  ])('%s', async (_what, content) => {
    expect(await scriptsIn(content)).not.toBe(false);
    expect(await isRefused(content)).toBe(true);
  });
});

describe('XFA', () => {
  const form = (...packets) =>
    tabled(
      onePage({
        catalog: `/AcroForm<</XFA[${packets.map((_, at) => `(part)${at + 4} 0 R`).join('')}]>>`,
        ...Object.fromEntries(packets.map((packet, at) => [at + 4, packet])),
      }),
    );
  const code = '<template><script contentType="application/x-javascript">a()</script></template>';
  const hex = (text) => stream(bytes(text).toString('hex'), '/Filter/ASCIIHexDecode');

  test.each([
    ['JavaScript', [flate(code)], true],
    ['FormCalc with a prefix', [flate('<t><x:script\n>a</x:script></t>')], true],
    ['a name that spans two packets', [flate('<t><scr'), hex('ipt>a</script></t>')], true],
    ['a name split among packets out of order', [flate('<t><scr'), flate('/>'), flate('ipt>a')], undefined],
    ['UTF-16', [flate(Buffer.from(`\ufeff${code}`, 'utf16le'))], true],
    ['a script far in', [flate(`<t>${'<a/>'.repeat(32_767)}${code}</t>`)], true],
    ['an attribute that looks like the end', [flate('<script a="/>">a()</script>')], true],
    ['an entity', [flate('<!DOCTYPE t[<!ENTITY e "&#60;script>a">]><t>&e;</t>')], undefined],
    ['an unknown filter', [stream(code, '/Filter/CCITTFaxDecode')], undefined],
    ['empty scripts', [flate('<t><script a="b"/><x:script>\n</x:script><subscript>a</subscript></t>')], false],
    ['the settings for scripts', [flate('<config><script><runScripts>both</runScripts></script></config>')], false],
  ])('with %s', async (_what, packets, scripts) => {
    expect(await scriptsIn(form(...packets))).toBe(scripts);
  });
});
