import 'reflect-metadata';
import {
  Body,
  Controller,
  HttpException,
  Module,
  Post,
  UnprocessableEntityException,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import { Pdf, Png } from 'filevet';
import { AllowedFileTypes } from 'filevet/class-validator';
import filevet from 'filevet/fastify';
import { FileForm, FilevetModule, upload, ValidateFilePipe } from 'filevet/nest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PLATFORMS } from './adapters.js';
import { exe, pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, scratch } from './support.js';

const picture = ['file', png(), 'a.png'];
const document = ['file', pdf(), 'a.pdf'];
const program = ['file', exe(), 'a.png'];

function moduleOf(metadata) {
  @Module(metadata)
  class SomeModule {}
  return SomeModule;
}

async function start(platform, metadata, prepare = (_app) => {}) {
  const options = { logger: false, abortOnError: false, forceCloseConnections: true };
  const app = await NestFactory.create(moduleOf(metadata), PLATFORMS[platform](), options);
  onTestFinished(() => app.close());
  await prepare(app);
  await app.listen(0, '127.0.0.1');
  return app.getUrl();
}

function controllerAt(path, interceptor, ...pipes) {
  @Controller(path)
  class SomeController {
    @Post() @UseInterceptors(interceptor) save(@UploadedFile(...pipes) file) {
      return { ext: file?.ext };
    }
  }
  return SomeController;
}

const named = (from) => ({ exceptionFactory: ({ code }) => new HttpException({ from, code }, 418) });
const answerOf = ({ status, body }) => `${status} ${body.from} ${body.code}`;

describe.each(Object.keys(PLATFORMS))('on %s', (platform) => {
  test('the nearest exceptionFactory makes the exception', async () => {
    class Dto {
      @AllowedFileTypes(Png) file: object;
    }
    @Controller()
    class FormController {
      @Post('form') @FileForm() inherits(@Body() _body: Dto) {}
      @Post('own-form') @FileForm(named('form')) own(@Body() _body: Dto) {}
    }
    const [strict, lax] = [{ allow: [Png], required: true }, upload().single('file')];
    const later = { exceptionFactory: async (error) => named('route').exceptionFactory(error) };
    const url = await start(platform, {
      imports: [FilevetModule.forRoot(named('root'))],
      controllers: [
        FormController,
        controllerAt('route', upload(strict).single('file')),
        controllerAt('own-route', upload({ ...strict, ...later }).single('file')),
        controllerAt('pipe', lax, new ValidateFilePipe(strict)),
        controllerAt('own-pipe', lax, new ValidateFilePipe({ ...strict, ...named('pipe') })),
      ],
    });
    for (const kind of ['form', 'route', 'pipe']) {
      for (const [path, from] of [
        [kind, 'root'],
        [`own-${kind}`, kind],
      ]) {
        expect(answerOf(await post(`${url}/${path}`, [program]))).toBe(`418 ${from} TYPE_NOT_ALLOWED`);
        expect(answerOf(await post(`${url}/${path}`, [['a', 'b']]))).toBe(`418 ${from} FILE_REQUIRED`);
      }
    }
  });

  test('a fault on the server is not made into a refusal, and a refusal keeps its headers', async () => {
    const exceptionFactory = (error) => new UnprocessableEntityException(error.issues);
    const url = await start(platform, {
      imports: [FilevetModule.forRoot({ exceptionFactory })],
      controllers: [
        controllerAt('fault', upload({ checks: [() => Promise.reject(new Error('hunter2'))] }).single('file')),
        controllerAt('once', upload({ quota: { files: 1, window: 60 } }).single('file')),
      ],
    });
    expect(outcome(await post(`${url}/fault`, [picture]))).toBe('500 CHECK_ERROR');
    await post(`${url}/once`, [picture]);
    const { status, headers } = await post(`${url}/once`, [picture]);
    expect([status, headers.has('retry-after')]).toEqual([422, true]);
  });

  test('register holds in the importing module alone, over forRoot', async () => {
    const dest = scratch();
    const shared = upload().single('file');
    const feature = (path, ...imports) => moduleOf({ imports, controllers: [controllerAt(path, shared)] });
    const config = moduleOf({ providers: [{ provide: 'types', useValue: 'pdf' }], exports: ['types'] });
    const useFactory = async (allow) => ({ allow });
    const url = await start(platform, {
      imports: [
        feature('invoices', FilevetModule.register({ dest, allow: [Pdf] })),
        feature('small', FilevetModule.register({ maxSize: 10 })),
        feature('async', FilevetModule.registerAsync({ imports: [config], inject: ['types'], useFactory })),
        feature('plain'),
        FilevetModule.forRoot({ allow: [Png] }),
      ],
    });
    const statuses = async (path) => [
      (await post(`${url}/${path}`, [picture])).status,
      (await post(`${url}/${path}`, [document])).status,
    ];
    expect(await statuses('plain')).toEqual([201, 415]);
    expect(await statuses('async')).toEqual([415, 201]);
    expect((await statuses('small'))[0]).toBe(413);
    expect(filesIn(dest)).toEqual([]);
    expect(await statuses('invoices')).toEqual([415, 201]);
    expect(filesIn(dest)).toHaveLength(1);
  });
});

test.each([
  ['before', true],
  ['after', false],
])("a pipe behind Nest's own interceptor follows its module, with forRoot %s it", async (_order, isRootFirst) => {
  const controllers = (path) => [controllerAt(path, FileInterceptor('file'), new ValidateFilePipe({ allow: [Png] }))];
  const shared = moduleOf({ imports: [FilevetModule.register(named('shared'))], exports: [FilevetModule] });
  const imports = [
    FilevetModule.forRoot(named('root')),
    moduleOf({ imports: [FilevetModule.register(named('own'))], controllers: controllers('own') }),
    moduleOf({ imports: [shared], controllers: controllers('shared') }),
  ];
  const url = await start('Express', {
    imports: isRootFirst ? imports : imports.reverse(),
    controllers: controllers('root'),
  });
  for (const path of ['root', 'own', 'shared']) expect((await post(`${url}/${path}`, [program])).body.from).toBe(path);
});

test('a second forRoot in one application is warned of', async () => {
  const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warning.mockRestore());
  const codes = () => warning.mock.calls.map(([{ code }]) => code).filter((code) => code?.startsWith('FILEVET'));
  await start('Express', { imports: [FilevetModule.forRoot(), FilevetModule.register()] });
  await start('Express', { imports: [FilevetModule.forRoot()] });
  expect(codes()).toEqual([]);
  const feature = moduleOf({ imports: [FilevetModule.forRoot({ allow: [Pdf] })] });
  await start('Express', { imports: [FilevetModule.forRoot(), feature] });
  expect(codes()).toEqual(['FILEVET_SECOND_FOR_ROOT']);
});

test('an exceptionFactory that is no function throws', () => {
  expect(() => upload({ exceptionFactory: 422 }).any()).toThrow('exceptionFactory is a function.');
  expect(() => new ValidateFilePipe({ exceptionFactory: 422 })).toThrow('exceptionFactory is a function.');
});

test('the interceptors work where the Fastify plugin is registered too', async () => {
  const controllers = [controllerAt('', upload({ allow: [Png] }).single('file'))];
  const url = await start('Fastify', { controllers }, (app) => app.register(filevet));
  expect((await post(url, [picture])).body).toEqual({ ext: 'png' });
});
