import { expect, test } from 'vitest';
import { file } from '../../../../test/fixtures/bytes.js';
import { validate } from '../index.js';

const messagesOf = async (content, name, rules) =>
  (await validate(Buffer.from(content), rules, { name })).issues.map(({ message }) => message);
const STRICT = { activeContent: 'strict' };
const SLIDES = `<?xml version="1.0"?><document xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0">
  <event-listener action="execute"/></document>`;

test.each([
  ['a.rtf', '{\\rtf1{\\field{\\*\\fldinst DDEAUTO calc x}}}', STRICT, 'a DDE field, which can start a program. Remove'],
  ['a.fodp', SLIDES, STRICT, 'an action that starts a program, which is not allowed. Remove the action'],
  ['a.html', '<!doctype html><html><p>A</p></html>', STRICT, 'Send a PDF or a current Office file.'],
  ['a.csv', '\n', { table: { columns: ['sku'] } }, 'Its header is empty.'],
  ['a.m2t', file('clip.m2t'), { media: { audio: 'refuse', video: 'require' } }, 'has a codec that cannot be told'],
])('the refusal of %s says what is so', async (name, content, rules, words) => {
  expect(await messagesOf(content, name, rules)).toEqual([expect.stringContaining(words)]);
});
