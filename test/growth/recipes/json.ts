import { repeat } from '../repeat.js';

const OPENING = '{"name":"a","list":[1,2,';

export default {
  'numbers.json': repeat(OPENING, '1,', '1]}'),
  'words.json': repeat(OPENING, 'null,', '1]}'),
  'strings.json': repeat(OPENING, '"",', '1]}'),
  'objects.json': repeat(OPENING, '{"a":{}},', '1]}'),
  'keys.json': repeat('{', (index) => `"${index}":0,`, '"":0}'),
  'nesting.json': repeat(OPENING, '['),
  'spaces.json': repeat(OPENING, ' \r\n', '1]}'),
  'digits.json': repeat(OPENING, '1', ']}'),
  'one string.json': repeat(`${OPENING}"`, 'a', '"]}'),
  'escapes.json': repeat(`${OPENING}"`, '\\n\\u00e9', '"]}'),
  'Shift JIS.json': repeat(`${OPENING}"`, '\x83\\', '"]}'),
  'lines.ndjson': repeat('', '{"a":1}\n'),
};
