import { bytes } from '../../fixtures/bytes.js';
import { fill, repeat, strictly } from '../repeat.js';

const DECLARATION = '<?xml version="1.0"?>';
const ROOT = '<!DOCTYPE svg [<!ENTITY a "b"><!ENTITY g "<g/>">]><svg xmlns="http://www.w3.org/2000/svg">';
const inSvg = (head, unit, tail = '') => repeat(ROOT + head, unit, `${tail}</svg>`);
/** One character that makes each piece of text two bytes wide. */
const WIDE = '\xe2\x82\xac';

/** Each state of the tokenizer, with the tokens that it treats specially. */
const STATES = {
  text: ['', '', ['a', '\r', ']', '&amp;', '&#65;', '&g;', '<g/>', '<g a="b"></g>', '<g>', '<!---->', '<?a?>']],
  'an attribute': ['<g d="', '"/>', ['a', '\n', '&#10;', '&a;']],
  'a link': ['<a href="', '"/>', ['a', '\t', 'a ', ':']],
  'a list of links': ['<animate attributeName="d" values="', '"/>', [';', 'a \n;']],
  'a comment': ['<!--', '-->', ['-a', '\r']],
  CDATA: ['<![CDATA[', ']]>', [']', ']a', '\r']],
  'an instruction': ['<?a ', '?>', ['?', '?a']],
  'a style sheet instruction': ['<?xml-stylesheet ', '?>', [' ', '?', ' type ']],
  'a tag': ['<g', '/>', ['a', '\n']],
  'an end tag': ['<g></g', '>', ['a', '\n']],
  'a reference': ['&#', '65;', ['0', '\r']],
};

const inEachState = Object.entries(STATES).flatMap(([state, [head, tail, units]]) =>
  units.map((unit) => [`${JSON.stringify(unit)} in ${state}.svg`, inSvg(head, unit, tail)]),
);

/** A DOCTYPE is bounded, so this fills one nearly to that bound. */
const inDoctype = (head, unit, tail) => (size) =>
  bytes('<!DOCTYPE svg [', head, fill(Math.min(size / 200, 250_000), unit), tail, ']><svg/>');

export default {
  ...Object.fromEntries(inEachState),
  'attributes of line ends.svg': inSvg('<g', (index) => ` a${index}:href="${'\n'.repeat(5000)}"`, '/>'),
  'long names of attributes.svg': inSvg(
    '<g',
    (index) => ` a-rather-long-name${index}="${WIDE}${'a'.repeat(9000)}"`,
    '/>',
  ),
  'open elements with attributes.svg': inSvg('', `<a-rather-long-name d="${WIDE}${'\n'.repeat(9000)}">`),
  'escapes in a style sheet, strictly.svg': strictly(inSvg('<style>', '\\a', '</style>')),
  'spaces in a style sheet, strictly.svg': strictly(inSvg('<style>', '; ', '</style>')),
  'marks in a style sheet, strictly.svg': strictly(inSvg('<style>', ';', '</style>')),
  'words in a style, strictly.svg': strictly(inSvg('<g style="', 'a;', '"/>')),
  'a list of sources, strictly.svg': strictly(inSvg('<g srcset="', ',', '"/>')),
  'lists of links.svg': inSvg('', `<set values="${':;'.repeat(30_000)}"/>`),
  'instructions with spaces.svg': inSvg('', `<?xml-stylesheet type${' '.repeat(200_000)}?>`),
  'padded namespaces.svg': inSvg('', `<g xmlns="${'\xc2\xa0'.repeat(250)}a"/>`),
  'spaces in the declaration.xml': repeat('<?xml version="1.0"', ' ', '?><a/>'),
  'a version.xml': repeat('<?xml version="1.', '\r', '"?><a/>'),
  'comments before the root.xml': repeat(DECLARATION, '<!--a-->', '<a/>'),
  'an endless DOCTYPE.xml': repeat('<!DOCTYPE a [', '<!', ']><a/>'),
  'entities with shapes.svg': inDoctype('', (index) => `<!ENTITY a${index} "<g/>">`, ''),
  'a chain of entities.svg': inDoctype('', (index) => `<!ENTITY a${index} "&a${index + 1};&a${index + 1};">`, ''),
  'names for one default.svg': inDoctype('<!ATTLIST a', (index) => ` a${index}:values`, ` "${':;'.repeat(2000)}">`),
  'an instruction in the DOCTYPE.svg': inDoctype('<?', 'a', '?a?>'),
  ...Object.fromEntries(
    ['\n', ' ona', 'a', '="', ' to="a', '\0a'].map((unit) => [
      `${JSON.stringify(unit)} after a fault.txt`,
      repeat(`${DECLARATION}<a></b> on`, unit),
    ]),
  ),
};
