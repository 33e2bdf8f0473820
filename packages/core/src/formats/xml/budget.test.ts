import { expect, test } from 'vitest';
import { svg } from '../../../../../test/fixtures/documents.js';
import { Json, Svg, validate, Xml } from '../../index.js';
import { Budget, NO_LIMITS, TooComplexError } from '../../io/budget.js';
import { XmlTokenizer } from './tokenizer.js';

const DECLARATION = '<?xml version="1.0"?>';
const codeOf = async (text: string, name: string) =>
  (await validate(Buffer.from(text), { allow: [Svg, Xml, Json] }, { name })).issues[0]?.code;

test.each([
  ['deep.xml', `${DECLARATION}${'<a>'.repeat(10_001)}${'</a>'.repeat(10_001)}`],
  ['doctype.xml', `${DECLARATION}<!DOCTYPE a [${' '.repeat(300_000)}]><a/>`],
  ['prolog.xml', `${DECLARATION}<!--${' '.repeat(2_000_000)}--><a/>`],
  ['declaration.svg', `<?xml version="1.0"${' '.repeat(40_000)}encoding="UTF-7"?>${svg()}`],
  ['links.svg', String(svg(`<animate attributeName="href" values="${'a;'.repeat(99_000)}javascript:1"/>`))],
  ['deep.json', `${'['.repeat(10_001)}${']'.repeat(10_001)}`],
])('%s passes a fixed bound, and is too complex', async (name, text) => {
  expect(await codeOf(text, name)).toBe('TOO_COMPLEX');
});

test.each([
  ['number.json', `[1.${'0'.repeat(99_000)}e5]`],
  ['diagram.svg', String(svg('', `content="${'a'.repeat(2_000_000)}"`))],
])('%s has one long value, and passes', async (name, text) => {
  expect(await codeOf(text, name)).toBeUndefined();
});

test.each([
  ['work', '<a>', 'text '],
  ['memory', '', `<${'a'.repeat(999)}>`],
  ['memory', '<a b="', 'value'],
])('the tokenizer is held to a limit on %s after %j', (limit, head, unit) => {
  const tokenizer = new XmlTokenizer({
    instruction() {},
    element() {},
    entity: () => '',
    abridge: (_name, all) => all,
  });
  const budget = new Budget({ ...NO_LIMITS, [limit]: 50_000 });
  const reader = { next: () => tokenizer.write(head + unit.repeat(50_000 / unit.length)) };
  expect(() => budget.resume(reader, new Uint8Array())).toThrow(TooComplexError);
});
