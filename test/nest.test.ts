import 'reflect-metadata';
import {
  BadRequestException,
  Body,
  Controller,
  Module,
  ParseFilePipe,
  ParseIntPipe,
  Post,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { FileFieldsInterceptor, FileInterceptor, FilesInterceptor, MulterModule } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { IsInt, IsOptional, IsString } from 'class-validator';
import { Csv, Png } from 'filevet';
import { AllowedFileTypes, MaxFileSize } from 'filevet/class-validator';
import { FileContentValidator, FileForm, FilevetModule, upload, ValidateFilePipe } from 'filevet/nest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { echo, PLATFORMS, startNest } from './adapters.js';
import { bytes, half, noise } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, postJson, scratch } from './support.js';

const rules = { allow: [Png, Csv] };
const good = (field = 'file') => [field, png(), '写真.jpg', 'image/jpeg'];
const program = (field = 'file', name = 'a.png') => [field, exe(), name, 'image/png'];

async function start(...args) {
  const started = await startNest(...args);
  onTestFinished(started.close);
  return started;
}

class ProfileDto {
  @IsString() name: string;
  @IsOptional() @IsInt() age: number;
  @AllowedFileTypes(Png) @MaxFileSize('1MB') file: object;
  @IsOptional() @AllowedFileTypes(Png) @MaxFileSize(9, { groups: ['strict'] }) gallery: object[];
}

@Controller()
class FormController {
  @Post() @FileForm() save(@Body() body: ProfileDto) {
    return echo({ body });
  }
}

describe.each(Object.keys(PLATFORMS))('@FileForm on %s', (platform) => {
  test.each([
    [{}],
    [{ whitelist: true }],
    [
      {
        transform: true,
        whitelist: true,
        forbidNonWhitelisted: true,
        transformOptions: { enableImplicitConversion: true },
      },
    ],
  ])('files survive a ValidationPipe with %j', async (pipe) => {
    const { url } = await start(platform, { controllers: [FormController] }, { ...pipe, strictGroups: true });
    const { body } = await post(url, [['name', 'Zoë'], good(), good('gallery')]);
    const file = { originalname: '写真.jpg', mimetype: 'image/png', content: png().toString('base64') };
    expect(body.body).toMatchObject({ name: 'Zoë', file, gallery: [file] });
  });

  test("the engine's refusals have their own status, and the pipe's have Nest's; neither leaves a file", async () => {
    const dest = scratch();
    @Module({ providers: [{ provide: 'folder', useValue: dest }], exports: ['folder'] })
    class ConfigModule {}
    const imports = [
      FilevetModule.forRootAsync({
        imports: [ConfigModule],
        inject: ['folder'],
        useFactory: async (folder) => ({ dest: folder }),
      }),
    ];
    const { url } = await start(platform, { imports, controllers: [FormController] });
    expect(outcome(await post(url, [program()]))).toBe('415 TYPE_NOT_ALLOWED');
    expect(outcome(await post(url, [['file', bytes(png(), noise(2 ** 21)), 'a.png']]))).toBe('413 LIMIT_FILE_SIZE');
    expect((await post(url, [good()])).body).toMatchObject({ statusCode: 400, message: ['name must be a string'] });
    expect((await post(url, [['name', 'a']])).body.message).toEqual(['Choose a file for "file".']);
    expect((await post(url, [['name', 'a'], good(), good('gallery')])).body.message).toEqual([
      '写真.jpg is larger than 9 bytes.',
    ]);
    expect(outcome(await postJson(url, { name: 'a', file: { path: 'package.json' } }))).toBe('400 NOT_A_FILE');
    expect(filesIn(dest)).toEqual([]);
    expect((await post(url, [['name', 'a'], good()])).body.body.file.destination).toBe(dest);
  });

  test('file fields are file inputs in the OpenAPI document', async () => {
    const { app } = await start(platform, { controllers: [FormController] });
    const { paths, components } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    const file = { type: 'string', format: 'binary' };
    expect(Object.keys(paths['/'].post.requestBody.content)).toEqual(['multipart/form-data']);
    expect(components.schemas.ProfileDto).toMatchObject({
      properties: { file, gallery: { type: 'array', items: file } },
      required: ['file'],
    });
  });
});

test('@FileForm says so when it finds no DTO', () => {
  expect(() => {
    class Untyped {
      @FileForm() save(@Body() _body) {}
    }
    return Untyped;
  }).toThrow(/Untyped.save found no DTO/);
});

const ownInterceptors = {
  one: upload().single('file'),
  list: upload().array('file'),
  map: upload().fields([{ name: 'file' }, { name: 'more' }]),
};
const nestInterceptors = {
  one: FileInterceptor('file'),
  list: FilesInterceptor('file'),
  map: FileFieldsInterceptor([{ name: 'file' }, { name: 'more' }]),
};

describe.each([
  ['Express', "Nest's interceptors", nestInterceptors],
  ['Express', "filevet's interceptors", ownInterceptors],
  ['Fastify', "filevet's interceptors", ownInterceptors],
])('on %s with %s', (platform, _whose, { one, list, map }) => {
  describe.each([
    ['ValidateFilePipe', new ValidateFilePipe(rules), [415, 422]],
    ['FileContentValidator', new ParseFilePipe({ validators: [new FileContentValidator(rules)] }), [400, 400]],
  ])('%s', (_name, pipe, [wrongType, damaged]) => {
    const later = { transform: () => Promise.reject(new BadRequestException()) };
    @Controller()
    class PipeController {
      @Post('one') @UseInterceptors(one) one(@UploadedFile(pipe) file) {
        return echo({ file });
      }
      @Post('list') @UseInterceptors(list) list(@UploadedFiles(pipe) files) {
        return echo({ files });
      }
      @Post('map') @UseInterceptors(map) map(@UploadedFiles(pipe) files) {
        return echo({ files });
      }
      @Post('later') @UseInterceptors(one) later(@UploadedFile(pipe, later) _file) {}
      @Post('beside') @UseInterceptors(one) beside(@UploadedFile(pipe) _file, @Body('id', ParseIntPipe) _id) {}
      @Post('body') body(@Body('file', pipe) _file) {}
    }
    const serve = (options) =>
      start(platform, {
        imports: [FilevetModule.forRoot(options), MulterModule.register(options)],
        controllers: [PipeController],
      });

    test.each(['memory', 'disk'])('one file, a list and a map, in %s', async (where) => {
      const dest = scratch();
      const { url } = await serve(where === 'disk' ? { dest } : {});
      const statusOf = async (path, ...parts) => (await post(`${url}/${path}`, parts)).status;
      expect([
        await statusOf('one', program()),
        await statusOf('one', ['file', half(png()), 'a.png']),
        await statusOf('one', ['a', 'b']),
        await statusOf('list', good(), program(), good()),
        await statusOf('map', good(), program('more')),
        await statusOf('later', good()),
        await statusOf('beside', good()),
      ]).toEqual([wrongType, damaged, 400, wrongType, wrongType, 400, 400]);
      expect(filesIn(dest)).toEqual([]);

      const file = {
        originalname: '写真.jpg',
        safeName: '写真.png',
        mimetype: 'image/png',
        declaredMimetype: 'image/jpeg',
      };
      expect((await post(`${url}/one`, [good()])).body.file).toMatchObject(file);
      expect((await post(`${url}/list`, [good(), ['file', 'Ann\nBo\n', 'a.csv']])).body.files).toMatchObject([
        file,
        { mimetype: 'text/csv' },
      ]);
      expect((await post(`${url}/map`, [good('more')])).body.files).toMatchObject({ more: [file] });
    });

    test('each message belongs to its own file', async () => {
      const { url } = await serve({ dest: scratch() });
      const names = Array.from({ length: 20 }, (_, index) => `file-${index}.png`);
      const answers = await Promise.all(names.map((name) => post(`${url}/one`, [program('file', name)])));
      expect(answers.map(({ body }) => body.message.split(' ')[0])).toEqual(names);
    });

    test('a path in a JSON body is not read', async () => {
      const { url } = await serve({});
      const { status, body } = await postJson(`${url}/body`, {
        file: { fieldname: 'file', originalname: 'a.csv', path: 'LICENSE', size: 9 },
      });
      expect([status, body.message]).toEqual([400, expect.stringContaining('an uploaded file')]);
    });
  });
});
