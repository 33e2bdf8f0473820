import 'reflect-metadata';
import {
  Body,
  Controller,
  ParseFilePipe,
  Post,
  Put,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { FileFieldsInterceptor, FileInterceptor, FilesInterceptor, MulterModule } from '@nestjs/platform-express';
import { Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import { Csv, Json, Png } from 'filevet';
import { AllowedFileTypes, FileRules, FromDataUrl, MaxFileSize, TransformFile } from 'filevet/class-validator';
import { de, fr } from 'filevet/locales';
import { FileContentValidator, FileForm, FilevetModule, RefusedFiles, upload, ValidateFilePipe } from 'filevet/nest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { echo, PLATFORMS, startNest } from './adapters.js';
import { bytes, half } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, postJson, scratch, send } from './support.js';

const good = (field = 'file') => [field, png(), 'good.png'];
const program = (field = 'file') => [field, exe(), 'program.png'];
const cut = (field = 'file') => [field, half(png()), 'cut.png'];
const inLanguage = (tag) => ({ 'accept-language': tag });
const language = ({ headers }) => headers.get('content-language');
const names = (files) => files.map(({ originalname }) => originalname);
const dataUrl = (content) => `data:image/png;base64,${content.toString('base64')}`;

async function start(platform, controller, ...imports) {
  const { url, close } = await startNest(platform, { imports, controllers: [controller] });
  onTestFinished(close);
  return url;
}

describe.each(Object.keys(PLATFORMS))('on %s', (platform) => {
  test('raw() takes a body of any type, and leaves other routes as they were', async () => {
    const raw = upload({ allow: [Png, Csv] }).raw({ name: (request) => request.params.name });
    @Controller()
    class RawController {
      @Put('files/:name') @UseInterceptors(raw) save(@UploadedFile() file) {
        return echo({ file });
      }
      @Post('json') json(@Body() body) {
        return { body };
      }
    }
    const url = await start(platform, RawController);
    const put = (body, type) =>
      send(`${url}/files/a.csv`, { method: 'PUT', body, headers: type && { 'content-type': type } });
    for (const type of ['image/png', 'application/octet-stream', 'text/plain', undefined]) {
      const { file } = (await put(png(), type)).body;
      expect(file).toMatchObject({ safeName: 'a.png', content: png().toString('base64') });
      if (type) expect(file.declaredMimetype).toBe(type);
    }
    expect(outcome(await put(exe(), 'image/png'))).toBe('415 TYPE_NOT_ALLOWED');
    expect((await postJson(`${url}/json`, { a: 1 })).body).toEqual({ body: { a: 1 } });
    const other = await send(`${url}/json`, { body: png(), headers: { 'content-type': 'image/png' } });
    expect(other.status).toBe(platform === 'Fastify' ? 415 : 201);
  });

  test('raw() works for a whole controller', async () => {
    @Controller()
    @UseInterceptors(upload({ allow: [Json] }).raw())
    class RawController {
      @Post() save(@UploadedFile() { size }) {
        return { size };
      }
    }
    expect((await send(await start(platform, RawController), { body: bytes('{"a":1}') })).body).toEqual({ size: 7 });
  });

  test('@FileForm counts, skips and transforms the files of a list', async () => {
    const stamp = async (_file, content) => bytes(await content.bytes(), '!');
    class Album {
      @AllowedFileTypes(Png)
      @FileRules({ minCount: 2, totalSize: png().length * 3, onRefusal: 'skip' })
      @TransformFile(stamp)
      photos: object[];
    }
    @Controller()
    class AlbumController {
      @Post() @FileForm() save(@Body() { photos }: Album, @RefusedFiles() refused) {
        return { sizes: photos.map(({ size }) => size - png().length), refused: names(refused) };
      }
    }
    const url = await start(platform, AlbumController);
    const [photo, bad] = [good('photos[]'), program('photos[]')];
    expect((await post(url, [photo, bad, photo, photo])).body).toEqual({ sizes: [1, 1, 1], refused: ['program.png'] });
    expect(outcome(await post(url, [photo, bad]))).toBe('400 FILE_REQUIRED');
    expect(outcome(await post(url, [photo, photo, photo, photo]))).toBe('413 LIMIT_TOTAL_SIZE');
  });

  test('a data URL becomes a file, stored under @FileForm and in memory under the ValidationPipe alone', async () => {
    class Item {
      @FromDataUrl() @AllowedFileTypes(Png) photo: object;
    }
    class Order {
      @ValidateNested({ each: true }) @Type(() => Item) items: Item[];
    }
    @Controller()
    class OrderController {
      @Post('form') @FileForm() form(@Body() body: Order) {
        return echo({ body });
      }
      @Post('plain') plain(@Body() body: Order) {
        return echo({ body });
      }
    }
    const dest = scratch();
    const url = await start(platform, OrderController, FilevetModule.forRoot({ dest }));
    const order = (route, ...photos) => postJson(`${url}/${route}`, { items: photos.map((photo) => ({ photo })) });
    expect(outcome(await order('form', dataUrl(png()), dataUrl(exe())))).toBe('415 TYPE_NOT_ALLOWED');
    expect(outcome(await order('form', 'not base64!'))).toBe('400 INVALID_BASE64');
    expect((await order('plain', 'not base64!')).body.message).toEqual([expect.stringMatching(/not valid base64/)]);
    for (const route of ['plain', 'form']) {
      const [{ photo }] = (await order(route, dataUrl(png()))).body.body.items;
      expect(photo).toMatchObject({ mimetype: 'image/png', content: png().toString('base64') });
      expect(filesIn(dest)).toHaveLength(route === 'form' ? 1 : 0);
    }
  });

  test("locales cover the engine, the decorators and the pipes, and the application's own words win", async () => {
    class Profile {
      @IsOptional() @IsString() name: string;
      @AllowedFileTypes(Png) @MaxFileSize('1KB', { message: 'Too big.' }) file: object;
    }
    const one = upload().single('file');
    const validators = [new FileContentValidator({ allow: [Png] })];
    @Controller()
    class ProfileController {
      @Post('form') @FileForm() form(@Body() _profile: Profile) {}
      @Post('french') @FileForm({ locales: { fr } }) french(@Body() _profile: Profile) {}
      @Post('plain') plain(@Body() _profile: Profile) {}
      @Post('pipe') @UseInterceptors(one) pipe(@UploadedFile(new ValidateFilePipe({ allow: [Png] })) _file) {}
      @Post('validator') @UseInterceptors(one) validator(@UploadedFile(new ParseFilePipe({ validators })) _file) {}
    }
    const url = await start(platform, ProfileController, FilevetModule.forRoot({ locales: { de } }));
    const requests = [
      (headers) => post(`${url}/form`, [cut()], headers),
      (headers) => post(`${url}/form`, [['name', 'a']], headers),
      (headers) => send(`${url}/plain`, { headers }),
      (headers) => post(`${url}/pipe`, [program()], headers),
      (headers) => post(`${url}/pipe`, [['name', 'a']], headers),
      (headers) => post(`${url}/validator`, [program()], headers),
    ];
    for (const request of requests) {
      const [german, english] = await Promise.all(['de-AT', 'sv'].map((tag) => request(inLanguage(tag))));
      expect([language(german), language(english), german.status]).toEqual(['de', 'en', english.status]);
      expect(german.body.message).not.toEqual(english.body.message);
    }
    expect(language(await post(`${url}/french`, [['name', 'a']], inLanguage('de, fr;q=0.5')))).toBe('fr');
    const large = ['file', bytes(png(), Buffer.alloc(2000)), 'a.png'];
    expect((await post(`${url}/form`, [large], inLanguage('de'))).body.message).toBe('Too big.');
  });
});

describe("behind Nest's own interceptors, with no module", () => {
  const pipe = (options) => new ValidateFilePipe({ allow: [Png], ...options });
  const [one, list] = [FileInterceptor('file'), FilesInterceptor('file')];
  const map = FileFieldsInterceptor([{ name: 'file' }, { name: 'more' }]);
  const skipping = pipe({ onRefusal: 'skip', required: false, locales: { de } });
  @Controller()
  class PipeController {
    @Post('one') @UseInterceptors(one) one(@UploadedFile(skipping) file, @RefusedFiles() refused) {
      return { hasFile: file !== undefined, refused: names(refused) };
    }
    @Post('map') @UseInterceptors(map) map(@RefusedFiles() refused, @UploadedFiles(skipping) files) {
      return { fields: Object.keys(files), kept: names(files.file), refused };
    }
    @Post('collect') @UseInterceptors(list) collect(
      @UploadedFiles(pipe({ onRefusal: 'collect', minCount: 2, totalSize: png().length * 2, locales: { de } })) _files,
    ) {}
  }

  test('the pipe skips bad files, and removes only those', async () => {
    const dest = scratch();
    const url = await start('Express', PipeController, MulterModule.register({ dest }));
    expect((await post(`${url}/one`, [program()])).body).toEqual({ hasFile: false, refused: ['program.png'] });
    const { body } = await post(`${url}/map`, [cut(), good(), cut(), program('more')], inLanguage('de'));
    expect(body).toMatchObject({ fields: ['file'], kept: ['good.png'] });
    expect(names(body.refused)).toEqual(['cut.png', 'cut.png', 'program.png']);
    expect(body.refused[2].issues[0].message).not.toMatch(/Allowed/);
    expect(filesIn(dest)).toHaveLength(1);
  });

  test('the pipe collects, counts and speaks the language of the request', async () => {
    const url = `${await start('Express', PipeController)}/collect`;
    const collected = await post(url, [program(), good(), cut()], inLanguage('de'));
    expect(collected.body.issues.map(({ code }) => code)).toEqual(['TYPE_NOT_ALLOWED', 'FILE_TRUNCATED']);
    expect(language(collected)).toBe('de');
    const answers = [[good()], [good(), good()], [good(), good(), good()]].map((parts) => post(url, parts));
    expect((await Promise.all(answers)).map(outcome)).toEqual(['400 FILE_REQUIRED', '201', '413 LIMIT_TOTAL_SIZE']);
  });
});

test('an option that a pipe or a validator could not honour throws as it is declared', () => {
  expect(() => new ValidateFilePipe({ transform: () => {} })).toThrow(/Only upload\(\) can transform/);
  expect(() => new FileContentValidator({ minCount: 2 })).toThrow(/Give minCount to ValidateFilePipe/);
});
