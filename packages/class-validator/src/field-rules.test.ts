import 'reflect-metadata';
import { Csv, Images, isVettedFile, Pdf, Png } from '@filevet/core';
import { plainToInstance, Transform, Type } from 'class-transformer';
import { IsArray, IsObject, IsString, ValidateNested, validate } from 'class-validator';
import { expect, test } from 'vitest';
import { bytes, file } from '../../../test/fixtures/bytes.js';
import { exe, pdf } from '../../../test/fixtures/documents.js';
import { png } from '../../../test/fixtures/images.js';
import { formOf } from './form.js';
import {
  AllowImages,
  FileRules,
  FromDataUrl,
  ImageDimensions,
  IsFile,
  MaxFileSize,
  MediaLimits,
  PdfLimits,
  TransformFile,
} from './index.js';

const upload = (buffer, originalname = 'a') => ({ buffer, originalname });
const dataUrl = (content) => `data:image/jpeg;base64,${content.toString('base64')}`;

async function judge(decorators, value) {
  class Dto {}
  for (const decorator of decorators.toReversed()) decorator(Dto.prototype, 'file');
  const instance = plainToInstance(Dto, { file: value });
  const [error] = await validate(instance);
  return { faults: error?.constraints ?? {}, file: instance.file };
}

const clip = () => upload(file('faststart.mp4'));
const sized = { allow: [Images, Pdf], byType: [{ type: Images, maxSize: 9 }] };

test.each([
  ['mediaLimits', MediaLimits({ maxDuration: 600 }), clip(), upload(png())],
  ['pdfLimits', PdfLimits({}), upload(pdf()), upload(png())],
  ['imageDimensions', ImageDimensions({ minPixels: 81 }), upload(png(20, 20)), upload(png(8, 8))],
  ['imageDimensions', ImageDimensions({ minAspectRatio: '4:3' }), upload(png(16, 9)), upload(png(9, 16))],
  ['fileRules', FileRules(sized), upload(pdf()), upload(png())],
  [
    'fileRules',
    FileRules({ allow: Csv, charset: 'utf-8' }),
    upload(Buffer.from('a,é\n1,2\n')),
    upload(Buffer.from('a,é\n1,2\n', 'latin1')),
  ],
  ['fileRules', FileRules({ minCount: 2 }), [upload(png()), upload(png())], [upload(png())]],
  ['fileRules', FileRules({ totalSize: png().length }), [upload(png())], [upload(png()), upload(png())]],
])('%s passes one and refuses the other (%#)', async (name, decorator, passing, failing) => {
  expect((await judge([decorator], passing)).faults).toEqual({});
  expect(Object.keys((await judge([decorator], failing)).faults)).toEqual([name]);
});

test('@MediaLimits and @PdfLimits report their own refusals', async () => {
  const all = () => [IsFile(), MediaLimits({ minDuration: 600 }), PdfLimits({ minPages: 9 })];
  expect(Object.keys((await judge(all(), clip())).faults)).toEqual(['mediaLimits']);
  expect(Object.keys((await judge(all(), upload(pdf()))).faults)).toEqual(['pdfLimits']);
});

test('a wrong field option throws as the class is declared', () => {
  expect(() => FileRules({ totalSize: 'big' })).toThrow(/totalSize/);
  expect(() => FileRules({ onRefusal: 'ignore' })).toThrow(/onRefusal/);
  expect(() => TransformFile('strip')).toThrow(/list of functions/);
});

test('@FromDataUrl makes a vetted file of a data URL or bare base64', async () => {
  const one = await judge([FromDataUrl(), AllowImages()], dataUrl(png()));
  expect(one).toMatchObject({ faults: {}, file: { type: Png, declaredMimetype: 'image/jpeg', buffer: png() } });
  const list = await judge([FromDataUrl(), AllowImages({ each: true })], [png().toString('base64'), dataUrl(png())]);
  expect(list.file.map(isVettedFile)).toEqual([true, true]);
});

test('@FromDataUrl refuses through the decorator concerned, and without it text is no file', async () => {
  const faultsOf = async (text) =>
    Object.keys((await judge([FromDataUrl(), AllowImages(), MaxFileSize('5KB')], text)).faults);
  expect(await faultsOf(dataUrl(exe()))).toEqual(['allowImages']);
  expect(await faultsOf('not base64!')).toEqual(['fromDataUrl']);
  expect(await faultsOf('!'.repeat(9000))).toEqual(['maxFileSize']);
  expect((await judge([AllowImages()], dataUrl(png()))).faults.allowImages).toMatch(/must be an uploaded file/);
});

test('transforms run as written on a file made of text, and never on one that is only validated', async () => {
  const append = (text) => async (_file, content) => bytes(await content.bytes(), text);
  const all = () => [FromDataUrl(), TransformFile(append('1'), append('2')), TransformFile(append('3'))];
  expect(String((await judge(all(), 'data:,a')).file.buffer)).toBe('a123');
  expect(String((await judge(all(), upload(bytes('a')))).file.buffer)).toBe('a');
});

test('JSON fills the properties that hold an object or a list, unless they parse text themselves', () => {
  class Item {
    @IsString() title;
    @IsObject() labels;
    @IsFile() photo;
  }
  class Dto {
    @IsString() text;
    @IsArray() tags;
    @ValidateNested({ each: true }) @Type(() => Item) items;
    @ValidateNested() @Transform(({ value }) => plainToInstance(Item, JSON.parse(value))) parsed;
  }
  const { takesJson } = formOf(Dto, {}, true);
  const taken = ['tags', 'items', 'items[]', 'items[0]', 'items[0][labels]'];
  const left = ['text', 'parsed', 'other', 'items[0][title]', 'items[0][photo]', 'items[0][0]', 'items]'];
  expect([...taken, ...left].filter(takesJson)).toEqual(taken);
});
