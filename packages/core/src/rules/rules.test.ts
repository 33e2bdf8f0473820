import { expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { bytes, file, half, noise } from '../../../../test/fixtures/bytes.js';
import { exe, office, pdf, svg } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import {
  acceptAttribute,
  Csv,
  compileRules,
  Docx,
  Executables,
  fileSchema,
  Images,
  Jpeg,
  mergeRules,
  Pdf,
  Png,
  Svg,
  Text,
  validate,
  Xml,
  Zip,
} from '../index.js';

const jar = zip([['META-INF/MANIFEST.MF', 'x']]);
const check = (content, rules, name) => validate(Buffer.from(content), rules, { name });

test.each([
  [{ allow: [Png] }, file('moving.apng'), true],
  [{ allow: [Zip] }, jar, false],
  [{ allow: [Zip] }, office('docx'), false],
  [{ allow: [Zip.family] }, jar, true],
  [{ allow: 'zip.family' }, office('docx'), true],
  [{ allow: [Docx] }, office('docm'), false],
  [{ allow: [Xml] }, svg(), false],
  [{ allow: [Images] }, svg(), false],
  [{ allow: ['image/*'] }, svg(), false],
  [{ allow: [Images, Svg] }, svg(), true],
  [{ allow: 'image/*, .PDF' }, pdf(), true],
  [{ allow: ['image/png'] }, png(), true],
  [{ allow: [Text] }, 'a,b\n1,2\n', true],
  [{ allow: [Text] }, '{"a":1}', true],
  [{ allow: [Text] }, '<html>', false],
  [{ allow: ['text/*'] }, '<html>', false],
  [{ allow: [Text] }, '#!/bin/sh\n', false],
  [{ forbid: [Zip] }, office('docx'), false],
  [{ forbid: ['image/*'] }, svg(), false],
  [{ forbid: [Executables] }, jar, false],
  [{ allow: [Images], forbid: [Png] }, png(), false],
  [{}, half(png()), true],
  [{ integrity: 'structure' }, half(png()), false],
  [{ allow: [Png], integrity: 'none' }, half(png()), true],
  [{ maxSize: '1KB' }, noise(1024), true],
  [{ maxSize: '1kb' }, noise(1025), false],
  [{ minSize: 9 }, noise(9), true],
  [{ minSize: 9 }, noise(8), false],
  [{}, '', true],
  [{ allow: [Csv], minSize: 0 }, '', true],
])('rules %#', async (rules, content, ok) => {
  expect((await check(content, rules)).ok).toBe(ok);
});

test('a refusal says what was wrong and what would do', async () => {
  const { issues } = await validate(
    { buffer: pdf(), originalname: 'photo.jpg', mimetype: 'image/jpeg', fieldname: 'a' },
    { allow: [Jpeg, Png] },
  );
  const message = 'photo.jpg is a PDF document. Allowed: JPEG, PNG.';
  expect(issues).toEqual([
    {
      code: 'TYPE_NOT_ALLOWED',
      status: 415,
      message,
      field: 'a',
      name: 'photo.jpg',
      detected: 'application/pdf',
      allowed: ['JPEG', 'PNG'],
    },
  ]);
  expect((await check('', { allow: [Png] })).issues).toMatchObject([{ code: 'FILE_EMPTY', status: 422 }]);
  expect((await check(svg(), { allow: [Png] }, 'a\x1b[2J\u202e\n.png')).issues[0].message).toBe(
    'a\ufffd[2J\ufffd\ufffd.png is an SVG image. Allowed: PNG.',
  );
});

test("the file has the detected type, and the client's only as a claim", async () => {
  const { file } = await validate(new File([png()], 'Zoë.jpg', { type: 'text/html' }), { allow: [Png] });
  expect(file).toMatchObject({
    originalname: 'Zoë.jpg',
    safeName: 'Zoë.png',
    mimetype: 'image/png',
    declaredMimetype: 'text/html',
    ext: 'png',
    type: Png,
    image: { width: 8 },
  });
});

test.each([
  ['match', png(), 'a.jpg', 'EXTENSION_MISMATCH'],
  ['match', png(), 'a.phtml5', 'EXTENSION_MISMATCH'],
  ['match', noise(99), 'a.jpg', 'EXTENSION_MISMATCH'],
  ['match', png(), 'a.PNG', 'a.PNG'],
  ['match', png(), 'blob', 'blob.png'],
  ['match', 'a,b\n1,2\n', 'a.txt', 'a.txt'],
  ['match', 'words', 'a.nfo', 'a.txt'],
  ['fix', exe(), 'a.jpg', 'a.exe'],
  ['ignore', png(), 'a.jpg', 'a.jpg'],
])("extension: '%s' %#", async (extension, content, name, result) => {
  const { file, issues } = await check(content, { extension }, name);
  expect(issues[0]?.code ?? file.safeName).toBe(result);
});

test.each([
  [{ alow: [Png] }, /Did you mean "allow"/],
  [{ allow: ['image/pgn'] }, /cannot detect "image\/pgn"/],
  [{ allow: ['imgae/*'] }, /cannot detect/],
  [{ allow: [undefined] }, /not undefined/],
  [{ allow: [] }, /allow is empty/],
  [{ maxSize: '5 megs' }, /maxSize is a number of bytes/],
  [{ maxSize: Number.NaN }, /maxSize/],
  [{ minSize: 9, maxSize: 8 }, /no file could pass/],
  [{ integrity: 'depp' }, /integrity is one of/],
  [{ image: { maxWidht: 9 } }, /Did you mean "maxWidth"/],
  [{ image: { aspectRatio: 'wide' } }, /aspectRatio/],
  [{ archive: { maxEntries: -1 } }, /maxEntries/],
  [{ messages: { TOO_BIG: 'a' } }, /Unknown message code/],
  [{ checks: [1] }, /list of functions/],
])('a wrong rule throws: %j', async (rules, message) => {
  expect(() => compileRules(rules)).toThrow(message);
  await expect(check(png(), rules)).rejects.toThrow(message);
});

test('checks run last, can read the file, and refuse or throw', async () => {
  const seen = [];
  const look = async (file, content) =>
    void seen.push([file.ext, (await content.bytes()).length, [...(await content.read(1, 2))]]);
  const issueOf = async (result) => (await check(png(), { checks: [look, () => result] })).issues[0];
  expect(await issueOf(true)).toBeUndefined();
  expect(seen).toEqual([['png', png().length, [...bytes('PN')]]]);
  expect(await issueOf(false)).toMatchObject({ code: 'CHECK_FAILED', status: 422 });
  expect(await issueOf({ code: 'MINE', status: 403, message: 'No.' })).toMatchObject({
    code: 'MINE',
    status: 403,
    message: 'No.',
  });
  const checks = [() => Promise.reject(new Error('down'))];
  await expect(check(png(), { checks })).rejects.toThrow('down');
  expect((await check(png(), { allow: [Pdf], checks })).ok).toBe(false);
});

test('messages', async () => {
  const messages = { TYPE_NOT_ALLOWED: '{name}: nur {allowed}', LIMIT_FILE_SIZE: ({ limit }) => `max ${limit}` };
  expect((await check(png(), { allow: [Pdf, Csv], messages }, '{code}.png')).issues[0].message).toBe(
    '{code}.png: nur PDF, CSV',
  );
  expect((await check(png(), { maxSize: 9, messages })).issues[0].message).toBe('max 9');
});

test('mergeRules', () => {
  expect(
    mergeRules(
      { allow: 'png', forbid: 'exe', image: { minWidth: 1 } },
      { allow: 'pdf', forbid: ['dll'], image: { maxWidth: 9 }, maxSize: undefined },
    ),
  ).toEqual({
    allow: 'pdf',
    forbid: ['exe', 'dll'],
    image: { minWidth: 1, maxWidth: 9 },
  });
});

test('acceptAttribute', () => {
  expect(
    acceptAttribute({ allow: [Png, Csv] })
      .split(',')
      .sort(),
  ).toEqual(['.apng', '.csv', '.png', 'image/apng', 'image/png', 'text/csv']);
  expect(acceptAttribute({ allow: 'image/*' })).not.toMatch(/svg/);
  expect(acceptAttribute({ maxSize: 9 })).toBe('');
});

test('Standard Schema', async () => {
  const { validate: judge, version } = fileSchema({ allow: [Png] })['~standard'];
  const good = new File([png()], 'a.png');
  expect([version, await judge(good)]).toEqual([1, { value: good }]);
  const refused = await Promise.all([new File([exe()], 'a.png'), new File([], ''), { path: 'a' }].map(judge));
  expect(refused.map(({ issues }) => issues[0].code)).toEqual(['TYPE_NOT_ALLOWED', 'FILE_REQUIRED', 'NOT_A_FILE']);
});
