import 'reflect-metadata';
import { join } from 'node:path';
import { Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import { Csv, Docx, Jpeg, Pdf, Png } from 'filevet';
import { AllowedFileTypes, MaxFileSize } from 'filevet/class-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADAPTERS } from './adapters.js';
import { zip } from './fixtures/archives.js';
import { bytes, file, half, noise, zeros } from './fixtures/bytes.js';
import { exe, office, pdf } from './fixtures/documents.js';
import { jpeg, png } from './fixtures/images.js';
import { filesIn, makeFolder, outcome, post, removeFolder, send } from './support.js';

const MAX_SIZE = 300_000;
const rules = { allow: [Jpeg, Png, Pdf, Docx, Csv], maxSize: MAX_SIZE };
const photo = await jpeg(400, 300);
const ofSize = (size) => bytes(photo, zeros(size - photo.length));

class Item {
  @AllowedFileTypes(Pdf, { message: '$property must be a PDF' }) receipt;
}

class ProfileDto {
  @IsString() name;
  @AllowedFileTypes(rules.allow) @MaxFileSize(MAX_SIZE) file;
  @IsOptional() @AllowedFileTypes(Png, { each: true }) gallery;
  @IsOptional() @ValidateNested({ each: true }) @Type(() => Item) items;
}

const FILE_CASES = [
  ['a photo with a non-Latin name', photo, 'Zoë 写真.JPG', 'image/jpeg'],
  ['a PNG called blob', png(), 'blob', 'image/png'],
  ['a PNG called a.jpg', png(), 'a.jpg', 'image/png'],
  ['a motion photo', bytes(photo, file('clip.mp4')), 'a.jpg', 'image/jpeg'],
  [
    'a streamed docx that opens with a picture',
    office('docx', { streamed: true, parts: [['word/media/image1.png', noise(150_000)]] }),
    'a.docx',
    Docx.mime,
  ],
  ['a CSV in a code page', bytes('name;city\r\nRen\xe9;K\xf6ln\r\n'), 'a.csv', 'text/csv'],
  ['exactly maxSize', ofSize(MAX_SIZE), 'a.jpg', 'image/jpeg'],
  ['one byte more', ofSize(MAX_SIZE + 1), 'a.jpg', '413 LIMIT_FILE_SIZE'],
  ['a program called a.jpg', exe(), 'a.jpg', '415 TYPE_NOT_ALLOWED'],
  ['a long program called a.csv', bytes(exe(), noise(900_000)), 'a.csv', '415 TYPE_NOT_ALLOWED'],
  ['a zip with a word folder', zip([['word/list.txt', 'x']]), 'a.docx', '415 TYPE_NOT_ALLOWED'],
  ['half a photo', half(photo), 'a.jpg', '422 FILE_TRUNCATED'],
  ['an empty file', bytes(), 'a.jpg', '422 FILE_EMPTY'],
  ['a photo with a zip after it', bytes(photo, zip([['a', 'b']])), 'a.jpg', '422 TRAILING_DATA'],
];

describe.each(Object.keys(ADAPTERS))('%s', (adapter) => {
  const folder = makeFolder();
  const onDisk = { dest: join(folder, 'dest'), spoolDir: join(folder, 'spool') };
  let server: { url: string; close(): unknown };
  const to = (path, ...parts) => post(`${server.url}/${path}`, parts, { 'x-allow': 'pdf' });
  beforeAll(async () => {
    server = await ADAPTERS[adapter]({
      memory: (upload) => upload(rules).single('file'),
      disk: (upload) => upload({ ...rules, ...onDisk }).single('file'),
      form: (upload) => upload(onDisk).form(ProfileDto),
      array: (upload) => upload({ ...rules, ...onDisk }).array('file', 2),
      fields: (upload) =>
        upload({ allow: [Png] }).fields([
          { name: 'avatar', required: true },
          { name: 'cv', allow: [Pdf], maxCount: 1 },
        ]),
      any: (upload) =>
        upload({
          rules: async ({ headers }, field) =>
            JSON.parse(`{"allow":"${field === 'logo' ? 'png' : (headers.get?.('x-allow') ?? headers['x-allow'])}"}`),
        }).any(),
      none: (upload) => upload().none(),
      once: (upload) => upload({ quota: { files: 1, window: 60 }, clientKey: () => 'everyone' }).any(),
    });
  });
  afterAll(async () => {
    await server.close();
    removeFolder(folder);
  });

  describe.each(['memory', 'disk', 'form'])('to %s', (path) => {
    test.each(FILE_CASES)('%s', async (_what, content, name, expected) => {
      const before = filesIn(folder);
      const answer = await to(path, ['name', 'Zoë'], ['file', content, name, 'application/vnd.ms-excel']);
      if (/^\d/.test(expected)) {
        expect([outcome(answer), answer.body.field]).toEqual([expected, 'file']);
        expect(filesIn(folder)).toEqual(before);
        return;
      }
      const got = answer.body.file ?? answer.body.body.file;
      expect(got).toMatchObject({
        fieldname: 'file',
        originalname: name,
        mimetype: expected,
        declaredMimetype: 'application/vnd.ms-excel',
        size: content.length,
      });
      expect(got.content === content.toString('base64')).toBe(true);
      expect(filesIn(folder).filter((one) => !before.includes(one))).toEqual(path === 'memory' ? [] : [got.filename]);
      if (path !== 'memory') expect(got.filename).toMatch(new RegExp(`^[\\da-f]{32}\\.${got.ext}$`));
    });
  });

  test('a refusal is problem details', async () => {
    const { body, headers } = await to('memory', ['file', exe(), 'a.jpg']);
    expect(body).toMatchObject({
      type: 'about:blank',
      title: 'Unsupported Media Type',
      status: 415,
      detail: 'a.jpg is a Windows program. Allowed: JPEG, PNG, PDF, DOCX, CSV.',
      issues: [{ field: 'file' }],
    });
    expect(headers.get('content-type')).toMatch(adapter.startsWith('Nest') ? /json/ : /^application\/problem\+json/);
  });

  const good = ['file', png(), 'a.png'];
  test.each([
    ['memory', [], '200'],
    ['memory', [['file', '', '']], '200'],
    ['memory', [['other', png(), 'a.png']], '400 LIMIT_UNEXPECTED_FILE'],
    ['memory', [good, good], '400 LIMIT_UNEXPECTED_FILE'],
    ['array', [good, good, good], '400 LIMIT_UNEXPECTED_FILE'],
    ['array', [good, ['file', half(photo), 'b.jpg']], '422 FILE_TRUNCATED'],
    ['fields', [['cv', pdf(), 'a.pdf']], '400 FILE_REQUIRED'],
    ['fields', [['avatar', pdf(), 'a.pdf']], '415 TYPE_NOT_ALLOWED'],
    [
      'any',
      [
        ['logo', png(), 'a.png'],
        ['other', pdf(), 'a.pdf'],
      ],
      '200',
    ],
    ['any', [['other', png(), 'a.png']], '415 TYPE_NOT_ALLOWED'],
    ['none', [good], '400 LIMIT_UNEXPECTED_FILE'],
    ['none', [['a[__proto__][b]', 'x']], '400 INVALID_FIELD_NAME'],
    ['form', [good], '400 INVALID_FIELD'],
    [
      'form',
      [
        ['name', 'a'],
        ['file', '', ''],
      ],
      '400 FILE_REQUIRED',
    ],
    [
      'form',
      [
        ['name', 'a'],
        ['file[path]', 'package.json'],
      ],
      '400 NOT_A_FILE',
    ],
    ['form', [['name', 'a'], good, ['items[0][receipt][path]', 'package.json']], '400 NOT_A_FILE'],
    ['form', [good, ['name', png(), 'a.png']], '400 LIMIT_UNEXPECTED_FILE'],
  ])('%s %#', async (path, parts, expected) => {
    const before = filesIn(folder);
    expect(outcome(await to(path, ...parts))).toBe(expected);
    expect(filesIn(folder)).toEqual(before);
  });

  test('files and fields have the shapes that multer gives them', async () => {
    expect((await to('array', good, ['a[b][]', '1'], ['a[b][]', '2'], good)).body).toMatchObject({
      body: { a: { b: ['1', '2'] } },
      files: [{ ext: 'png' }, { ext: 'png' }],
    });
    expect((await to('fields', ['cv', pdf(), 'a.pdf'], ['avatar', png(), 'a'])).body.files).toMatchObject({
      cv: [{ ext: 'pdf' }],
      avatar: [{ ext: 'png' }],
    });
  });

  test('a form is an instance of its DTO, with lists and nested files', async () => {
    const { body } = await to(
      'form',
      ['name', 'Zoë'],
      ['extra', 'x'],
      good,
      ['gallery', png(), 'b.png'],
      ['items[0][receipt]', pdf(), 'r.pdf'],
    );
    expect(body).toMatchObject({
      bodyClass: 'ProfileDto',
      body: { name: 'Zoë', gallery: [{ safeName: 'b.png' }], items: [{ receipt: { ext: 'pdf' } }] },
    });
    expect(body.body).not.toHaveProperty('extra');
    const refused = await to('form', ['items[0][receipt]', png(), 'r.pdf']);
    expect(refused.body).toMatchObject({ status: 415, field: 'items[0][receipt]', detail: 'receipt must be a PDF' });
  });

  test('a missing boundary, and a quota', async () => {
    expect(
      outcome(await send(`${server.url}/none`, { body: 'x', headers: { 'content-type': 'multipart/form-data' } })),
    ).toBe('400 MALFORMED_MULTIPART');
    expect(outcome(await to('once', good))).toBe('200');
    const refused = await to('once', good);
    expect([outcome(refused), Number(refused.headers.get('retry-after')) > 0]).toEqual(['429 TOO_MANY_UPLOADS', true]);
  });
});
