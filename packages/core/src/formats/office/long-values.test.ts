import { expect, test } from 'vitest';
import { equation, openXml } from '../../../../../test/fixtures/active-content.js';
import { zip } from '../../../../../test/fixtures/archives.js';
import { bytes, le32, zeros } from '../../../../../test/fixtures/bytes.js';
import { officeEntries } from '../../../../../test/fixtures/documents.js';
import { Documents, validate } from '../../index.js';

const codeOf = async (content, activeContent) =>
  (await validate(bytes(content), { allow: Documents, activeContent })).issues[0]?.code;
const linkTo = (target) =>
  openXml(
    'docx',
    '<a/>',
    [],
    [['word/_rels/a.rels', `<Relationships><Relationship Target="${target}"/></Relationships>`]],
  );

test.each([
  ['a link of 300,000 references', () => linkTo('&lt;'.repeat(300_000))],
  ['a path of 100,000 steps', () => linkTo(`data:${'%41/'.repeat(100_000)}`)],
  ['a formula of 50,000 escapes', () => openXml('xlsx', `<f>${'_x0041_'.repeat(50_000)}</f>`)],
])('%s is too complex for the strict checks', async (_what, make) => {
  expect(await codeOf(make(), 'strict')).toBe('TOO_COMPLEX');
});

test('a content type of 300,000 references is too complex', async () => {
  const long = `<Default a="${'&#9;'.repeat(300_000)}"/></Types>`;
  const [[name, types], ...others] = officeEntries('docx').reverse();
  const content = zip([[name, String(types).replace('</Types>', long)], ...others]);
  expect(await codeOf(content, 'refuse')).toBe('TOO_COMPLEX');
});

test('the digits of an RTF object may be parted by any amount of space', async () => {
  const [name, data] = ['Equation.3\0', equation()];
  const object = bytes(le32(0x501), le32(2), le32(name.length), name, zeros(8), le32(data.length), data);
  const digits = [...object.toString('hex').toUpperCase()].join(' \t\xa0'.repeat(20));
  expect(await codeOf(`{\\rtf1{\\object\\objemb{\\*\\objdata ${digits}}}}`, 'strict')).toBeUndefined();
});
