import { deflateSync } from 'node:zlib';
import { bytes, zeros } from '../../fixtures/bytes.js';
import { flate, manyPages, objectStream, onePage, packed, startOf, stream, tabled } from '../../fixtures/pdf.js';
import { cleaned, fill, repeat } from '../repeat.js';

const whole = tabled();
const objects = whole.subarray(0, startOf(whole));
const TRAILER = '\ntrailer<</Root 1 0 R>>\n';
const WITHOUT_TABLE = `${TRAILER}%%EOF\n`;
const CLOSING = `${TRAILER}startxref\n${objects.length}\n%%EOF\n`;

/** A file that has to be rebuilt, with `unit` repeated after its page. */
const loose = (unit) => repeat(objects, unit, WITHOUT_TABLE);
const inPage = (opening, unit, closing) => (size) =>
  tabled({ ...onePage(), 3: bytes('<</Type/Page/Annots', opening, fill(size, unit), closing, '>>') });
const inForm = (unit) => (size) =>
  tabled(onePage({ catalog: '/AcroForm<</XFA 4 0 R>>', 4: stream(bytes('<a>', fill(size / 2, unit))) }));
const filtered = (filter, unit) => (size) => tabled(onePage({ 4: stream(fill(size / 2, unit), `/Filter/${filter}`) }));
const bomb = deflateSync(zeros(30_000_000));

const twice = (data, entries) => stream(deflateSync(deflateSync(bytes(data))), `${entries}/Filter[/Fl/Fl]`);
/** A tiny file whose page unpacks to `size` bytes of `unit`. */
const unpacksTo = (unit) => (size) =>
  packed(onePage({ page: `/Annots[${unit.repeat(size / 2 / unit.length)}]` }), { pack: twice });
const HEAVY = `/X[${'<</a 1>>'.repeat(20_000)}]`;

function updates(size) {
  let [previous, at] = [objects.length, whole.length];
  return bytes(
    whole,
    fill(size, () => {
      const update = `xref\n0 0\ntrailer<</Root 1 0 R/Prev ${previous}>>\nstartxref\n${at}\n%%EOF\n`;
      [previous, at] = [at, at + update.length];
      return update;
    }),
  );
}

export default {
  'pages.pdf': (size) => tabled(manyPages(Math.floor(size / 120))),
  'one page many times.pdf': (size) => tabled(onePage({ 2: bytes('<</Kids[', fill(size, '3 0 R '), ']>>') })),
  'updates.pdf': updates,
  'rows.pdf': repeat(bytes(objects, 'xref\n0 1\n'), '0000000009 00000 n \n', CLOSING),
  'subsections.pdf': repeat(bytes(objects, 'xref\n'), '0 0\n', CLOSING),
  'objects.pdf': loose((index) => `${index + 4} 0 obj<</A ${index}/B(some words to fill it)>>endobj\n`),
  'one object many times.pdf': loose('3 0 obj<<>>endobj\n'),
  'a chain of actions.pdf': repeat(
    bytes(objects, '3 0 obj<</Type/Page/A 4 0 R>>endobj\n'),
    (index) => `${index + 4} 0 obj<</S/GoTo/D[3 0 R/Fit]/Next ${index + 5} 0 R>>endobj\n`,
    WITHOUT_TABLE,
  ),
  'open strings.pdf': loose((index) => `${index + 4} 0 obj(`),
  'open streams.pdf': loose((index) => `${index + 4} 0 obj<<>>stream\n%PDF-`),
  'streams of a wrong length.pdf': loose((index) => `${index + 4} 0 obj<</Length 1>>stream\nendobj\n`),
  'small streams.pdf': loose((index) => bytes(`${index + 4} 0 obj`, flate('0 0 m'), ' endobj\n')),
  'object streams.pdf': loose((index) => bytes(`${2 * index + 4} 0 obj`, objectStream({ [2 * index + 5]: '1' }), '\n')),
  'bombs.pdf': loose((index) => bytes(`${index + 4} 0 obj`, stream(bomb, '/N 0/First 0/Filter/FlateDecode'), '\n')),
  'trailers.pdf': loose(TRAILER),
  'end marks.pdf': repeat(whole, '%%EOF\n'),
  'stray words.pdf': loose('? xref '),
  'comments.pdf': loose('%\n'),
  'padding.pdf': repeat(whole, '\0'),
  'dictionaries.pdf': inPage('[', '<<>>', ']'),
  'keys.pdf': inPage('<<', (index) => `/K${index} 1`, '>>'),
  'a long name.pdf': inPage('/', '#41', ''),
  'a long string.pdf': inPage('(', '\\(', ')'),
  'a large member.pdf': (size) => packed(onePage({ page: `/Annots[${'1 '.repeat(size / 4)}]` })),
  'packed names.pdf': unpacksTo(`/${'#41'.repeat(42)}`),
  'packed addresses.pdf': unpacksTo(`<</URI(${'\\1'.repeat(2000)})>>`),
  'packed strings.pdf': unpacksTo('(a)'),
  'packed references.pdf': unpacksTo('9 0 R '),
  'packed rows.pdf': (size) =>
    bytes(objects, '4 0 obj', twice(Buffer.alloc(size, 1), `/Type/XRef/W[0 1 0]/Size ${size}/Root 1 0 R`), CLOSING),
  'heavy trailers.pdf': loose(`trailer<</Root 1 0 R${HEAVY}>>\n`),
  'heavy objects.pdf': loose((index) => `${index + 4} 0 obj<<${HEAVY}>>endobj\n`),
  'scattered numbers.pdf': loose((index) => `${index * 64 + 4} 0 obj 1 endobj\n`),
  'filters.pdf': (size) => tabled(onePage({ 4: stream('', `/Filter[${'/AHx'.repeat(size / 16)}]`) })),
  'keys with no value.pdf': loose((index) => `${index + 4} 0 obj<</A/B/C>>endobj\n`),
  'a chain of branches.pdf': repeat(
    bytes(objects, '2 0 obj<</Kids[4 0 R]>>endobj\n'),
    (index) => `${index + 4} 0 obj<</Kids[${index + 5} 0 R 3 0 R]>>endobj\n`,
    WITHOUT_TABLE,
  ),
  'a chain of parents.pdf': {
    make: repeat(
      bytes(objects, '3 0 obj<</Parent 4 0 R>>endobj\n'),
      (index) => `${index + 4} 0 obj<</Parent ${index + 5} 0 R>>endobj\n`,
      WITHOUT_TABLE,
    ),
    also: (filevet, content) => filevet.validate(content, { allow: 'application/pdf', pdf: { maxPageWidth: 999 } }),
  },
  'attachments of one long name.pdf': cleaned((size) =>
    tabled(onePage({ page: `/X[${'<</EF 1/F 4 0 R>>'.repeat(size / 1000)}]`, 4: `(${'a'.repeat(60_000)})` })),
  ),
  'empty scripts.pdf': inForm('<x:script a="b"></x:script>'),
  'hexadecimal.pdf': filtered('ASCIIHexDecode', '41'),
  'base 85.pdf': filtered('ASCII85Decode', '87cUR'),
  'runs.pdf': filtered('RunLengthDecode', '\0a'),
  'codes.pdf': filtered('LZWDecode', '\0'),
};
