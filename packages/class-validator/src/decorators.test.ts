import { Csv, defineType, Jpeg, Pdf, Png, validate as vet, Zip } from '@filevet/core';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { IsOptional, ValidateNested, validate } from 'class-validator';
import { expect, test, vi } from 'vitest';
import { zip } from '../../../test/fixtures/archives.js';
import { bytes, half, without } from '../../../test/fixtures/bytes.js';
import { exe, pdf } from '../../../test/fixtures/documents.js';
import { jpeg, png } from '../../../test/fixtures/images.js';
import * as exported from './index.js';

const decorators = { ...exported };
const { AllowedFileTypes, FileRules, ForbidExecutables, IsFile, MaxFileSize } = decorators;
const upload = (buffer, originalname = 'a.png') => ({ buffer, originalname, mimetype: 'image/png' });

async function faultsOf(instance, options) {
  return Object.assign({}, ...(await validate(instance, options)).map(({ constraints }) => constraints));
}

function judge(applied, file, options) {
  class Dto {}
  for (const decorator of applied.toReversed()) decorator(Dto.prototype, 'file');
  return faultsOf(Object.assign(new Dto(), { file }), options);
}

const Ledger = defineType({ name: 'ledger', mime: 'application/x-ledger', extensions: ['ldg'], magic: '"LDG"' });

test.each([
  ['IsFile', [], upload(exe()), { path: 'package.json', buffer: { type: 'Buffer', data: [1] } }],
  ['AllowedFileTypes', [Jpeg, Png], new File([png()], 'a'), upload(pdf())],
  ['AllowedFileTypes', [[Ledger, 'image/*'], {}], upload(bytes('LDG')), upload(pdf())],
  ['ForbiddenFileTypes', [Pdf, Zip], upload(png()), upload(pdf())],
  ['AllowImages', [], upload(png()), upload(half(png()))],
  ['AllowDocuments', [], upload(pdf()), upload(png())],
  ['AllowArchives', [], upload(zip([['a', 'b']])), upload(pdf())],
  ['ForbidExecutables', [], upload(pdf()), upload(exe())],
  ['MaxFileSize', ['1KB'], upload(png()), upload(pdf())],
  ['MinFileSize', ['1KB'], upload(pdf()), upload(png())],
  ['ImageDimensions', [{ maxWidth: 8 }], upload(png(8)), upload(png(9))],
  ['ImageDimensions', [{ maxWidth: 8 }], upload(png(8)), upload(pdf())],
  ['IsIntact', [], upload(pdf()), upload(half(pdf()))],
  ['IsIntact', ['deep'], upload(await jpeg()), upload(without(await jpeg(), 1500, 300))],
  ['ExtensionMatchesContent', [], upload(png()), upload(pdf())],
  ['FileRules', [{ encrypted: 'refuse' }], upload(pdf()), upload(pdf('/Encrypt 1 0 R'))],
])('@%s', async (name, args, passing, failing) => {
  expect(await judge([decorators[name](...args)], passing)).toEqual({});
  expect(Object.keys(await judge([decorators[name](...args)], failing))).toEqual([
    name[0].toLowerCase() + name.slice(1),
  ]);
});

test('a file is inspected once, and one fault gets one message, from the decorator that it concerns', async () => {
  const check = vi.fn();
  const all = () => [
    IsFile(),
    AllowedFileTypes(Png),
    AllowedFileTypes(Csv),
    MaxFileSize('1KB'),
    decorators.IsIntact(),
    FileRules({ checks: [check] }),
  ];
  expect(await judge(all(), upload(png()))).toEqual({});
  expect(check).toHaveBeenCalledOnce();
  expect(await judge(all(), upload(exe(), '$target.png'))).toEqual({
    allowedFileTypes: '＄target.png is a Windows program. Allowed: PNG, CSV.',
  });
  expect(Object.keys(await judge(all(), upload(half(png()))))).toEqual(['isIntact']);
  expect(await judge(all(), undefined)).toEqual({ isFile: 'Choose a file for "file".' });
  expect(await judge(all(), 'package.json')).toEqual({ isFile: '"file" must be an uploaded file.' });
});

test('each, message, groups and @IsOptional', async () => {
  expect(await judge([AllowedFileTypes(Png, { each: true })], [upload(png()), upload(pdf(), 'b.png')])).toEqual({
    allowedFileTypes: 'b.png is a PDF document. Allowed: PNG.',
  });
  expect(await judge([MaxFileSize(9, { message: '$property is too big' })], upload(png()))).toEqual({
    maxFileSize: 'file is too big',
  });
  expect(await judge([IsOptional(), IsFile()], undefined)).toEqual({});
  const grouped = () => [AllowedFileTypes(Png, { groups: ['user'] }), ForbidExecutables({ groups: ['admin'] })];
  expect(await judge(grouped(), upload(pdf()), { groups: ['admin'] })).toEqual({});
  expect(await judge(grouped(), upload(pdf()), { groups: ['user'] })).toHaveProperty('allowedFileTypes');
});

test('a subclass inherits rules, and replaces only those that it gives again', async () => {
  class Base {
    @AllowedFileTypes(Png) @MaxFileSize(9) file;
  }
  class Same extends Base {}
  class Larger extends Base {
    @MaxFileSize('1MB') file;
  }
  class Papers extends Larger {
    @AllowedFileTypes(Pdf) file;
  }
  const keysOf = async (Dto, content) =>
    Object.keys(await faultsOf(Object.assign(new Dto(), { file: upload(content) })));
  expect(await keysOf(Same, png())).toEqual(['maxFileSize']);
  expect([await keysOf(Larger, png()), await keysOf(Larger, pdf())]).toEqual([[], ['allowedFileTypes']]);
  expect([await keysOf(Papers, png()), await keysOf(Papers, pdf())]).toEqual([['allowedFileTypes'], []]);
});

test('nested DTOs', async () => {
  class Inner {
    @IsFile() file;
  }
  class Outer {
    @ValidateNested() inner = new Inner();
  }
  expect((await validate(new Outer()))[0].children[0].constraints).toHaveProperty('isFile');
});

test('class-transformer passes files through in both directions, without reflect-metadata', async () => {
  class Dto {
    @IsFile() file;
    @IsFile({ each: true }) files;
  }
  const { file } = await vet(upload(png()));
  const instance = plainToInstance(Dto, { file, files: [file] });
  for (const made of [instance, instanceToPlain(instance)])
    expect([made.file === file, made.files[0] === file]).toEqual([true, true]);
});

test('a wrong rule throws as the class is declared', () => {
  expect(() => AllowedFileTypes('image/pgn')).toThrow(/cannot detect/);
  expect(() => AllowedFileTypes(Png, undefined, Jpeg)).toThrow(/not undefined/);
  expect(() => MaxFileSize('big')).toThrow(/maxSize/);
});
