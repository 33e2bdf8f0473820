import 'reflect-metadata';
import { connect } from 'node:net';
import { PassThrough } from 'node:stream';
import { Body, Controller, Post, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import express from 'express';
import { Exe, Png } from 'filevet';
import { AllowImages, FromDataUrl } from 'filevet/class-validator';
import { problemDetails, upload, validateFiles } from 'filevet/express';
import { upload as koaUpload } from 'filevet/koa';
import * as engine from 'filevet/multipart';
import { FileForm, ValidateFilePipe } from 'filevet/nest';
import { sampleFile } from 'filevet/testing';
import Koa from 'koa';
import multer from 'multer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startNest } from './adapters.js';
import { png } from './fixtures/images.js';
import { formBody, MULTIPART, outcome, post, postJson, serve } from './support.js';

const photo = ['photo', png(), 'a.png'];
const remote = {
  _handleFile: (_req, file, done) => file.stream.resume().on('end', () => done(null, { location: 'elsewhere' })),
  _removeFile: (_req, _file, done) => done(),
};

async function serveRoute(...handlers) {
  const errors = [];
  const app = express()
    .post('/', ...handlers, (_req, res) => res.json({}))
    .use(problemDetails({ onServerError: (error) => errors.push(error) }));
  return { ...(await serve(app)), errors };
}

function recordWarnings() {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  return () => emit.mock.calls.map(([warning]) => warning.code);
}

const requestWith = (body) =>
  Object.assign(new PassThrough().end(body), { headers: { ...MULTIPART, 'transfer-encoding': 'chunked' } });

describe('as under multer', () => {
  test.each([null, undefined, {}])('a middleware calls next when the response is %s', async (response) => {
    const req = requestWith(formBody([photo]));
    expect(await new Promise((next) => upload().single('photo')(req, response, next))).toBeUndefined();
    expect(req.file.mimetype).toBe('image/png');
  });

  test('a name that is not UTF-8 is read as Latin-1', async () => {
    const req = requestWith(Buffer.from(formBody([['photo', 'text', 'café.txt']]).toString(), 'latin1'));
    await new Promise((next) => upload().single('photo')(req, null, next));
    expect(req.file.originalname).toBe('café.txt');
  });

  test('a refused client that said "Connection: close" may finish sending', async () => {
    const { port } = await serveRoute(upload({ maxSize: 10 }).any());
    const body = formBody([['photo', Buffer.alloc(200_000), 'a.bin']]);
    const socket = connect(port, '127.0.0.1');
    const headers = `Host: a\r\nConnection: close\r\nContent-Type: ${MULTIPART['content-type']}`;
    socket.write(`POST / HTTP/1.1\r\n${headers}\r\nContent-Length: ${body.length}\r\n\r\n`);
    socket.write(body.subarray(0, 1000));
    expect(String(await new Promise((resolve) => socket.once('data', resolve)))).toMatch(/^HTTP\/1.1 413/);
    await new Promise(setImmediate);
    expect(await new Promise((resolve) => socket.write(body.subarray(1000), resolve))).toBeFalsy();
    await new Promise((resolve) => socket.resume().on('close', resolve));
  });

  test('Koa has ctx.file and ctx.files', async () => {
    const answer = (ctx) => {
      ctx.body = { file: ctx.file?.size, files: ctx.files?.length };
    };
    const one = await serve(new Koa().use(koaUpload().single('photo')).use(answer).callback());
    const many = await serve(new Koa().use(koaUpload().any()).use(answer).callback());
    expect((await post(one.url, [photo])).body).toEqual({ file: png().length });
    expect((await post(many.url, [photo, photo])).body).toEqual({ files: 2 });
  });
});

describe('validateFiles', () => {
  const check = validateFiles({ allow: [Png] });

  test.each([
    ['before the parser', [check, multer().any()], /after the parser/],
    ['on a form that was read as bytes', [express.raw({ type: '*/*' }), check], /after the parser/],
    ['after an engine that keeps no bytes', [multer({ storage: remote }).any(), check], /upload\(\{ storage/],
  ])('is a 500 %s', async (_, handlers, advice) => {
    const { url, errors } = await serveRoute(...handlers);
    expect(outcome(await post(url, [photo]))).toBe('500 CHECK_ERROR');
    expect(errors[0].cause.message).toMatch(advice);
  });

  test('passes a form with no file, and a body that is no form', async () => {
    const { url } = await serveRoute(multer().any(), check);
    expect([await post(url, [['a', 'b']]), await postJson(url, {})].map(outcome)).toEqual(['200', '200']);
  });
});

describe('in Nest', () => {
  class PhotoDto {
    @AllowImages() photo: object;
  }

  @Controller()
  class PhotoController {
    @Post('right') @FileForm() right(@Body() _dto: PhotoDto) {}
    @Post('forgotten') forgotten(@Body() _dto: PhotoDto) {}
    @Post('multer') @UseInterceptors(FileInterceptor('photo')) other(@Body() _dto: PhotoDto) {}
    @Post('remote')
    @UseInterceptors(FileInterceptor('photo', { storage: remote }))
    remote(@UploadedFile(new ValidateFilePipe({ allow: [Png] })) _file) {}
  }

  test('a forgotten @FileForm() is named, but not for a client that only left the file out', async () => {
    const warnings = recordWarnings();
    const { url, close } = await startNest('Express', { controllers: [PhotoController] });
    onTestFinished(close);
    const said = async (answer) => String((await answer).body.message);
    expect(await said(post(`${url}/right`, [['a', 'b']]))).toBe('Choose a file for "photo".');
    expect(await said(postJson(`${url}/forgotten`, {}))).toBe('Choose a file for "photo".');
    expect(await said(post(`${url}/forgotten`, [photo]))).toContain('@FileForm()');
    expect(await said(post(`${url}/multer`, [photo]))).toContain('@FileForm()');
    expect(warnings()).toContain('FILEVET_FORM_NOT_READ');
    expect(outcome(await post(`${url}/remote`, [photo]))).toBe('500 CHECK_ERROR');
  });
});

test('a file decorator on a property that cannot hold a file gives a warning', async () => {
  const warnings = recordWarnings();
  class _Dto {
    @AllowImages() text: string;
    @FromDataUrl() @AllowImages() encoded: string;
    @AllowImages() file: object;
  }
  Reflect.defineMetadata('design:type', Buffer, _Dto.prototype, 'bytes');
  AllowImages()(_Dto.prototype, 'bytes');
  await new Promise(setImmediate);
  expect(warnings()).toEqual(['FILEVET_PROPERTY_TYPE', 'FILEVET_PROPERTY_TYPE']);
});

test.each([
  [(raw) => ({ raw }), 'c.req.raw'],
  [(raw) => ({ req: { raw } }), 'c.req.raw'],
  [() => ({ headers: {}, raw: requestWith('') }), 'request.raw'],
  [() => ({ headers: {}, req: requestWith('') }), 'ctx.req'],
  [() => undefined, 'a Fetch Request'],
])('a wrapper in place of a request is told what to pass (%#)', async (wrap, advice) => {
  await expect(engine.upload().any()(wrap(new Request('http://localhost')))).rejects.toThrow(advice);
});

test.each([
  [(uploads) => uploads.any({ allow: [Png] }), ['FILEVET_RULES_IGNORED']],
  [(uploads) => uploads.fields([{ name: 'a' }], { allow: [Png] }), ['FILEVET_RULES_IGNORED']],
  [(uploads) => uploads.single('a', 1, { allow: [Png] }), ['FILEVET_RULES_IGNORED']],
  [(uploads) => uploads.array('a', 2, () => ({ allow: [Png] })), ['FILEVET_RULES_IGNORED']],
  [(uploads) => uploads.single('a', { rules: undefined }), ['FILEVET_UNDEFINED_RULES']],
  [(uploads) => uploads.single('a', { allow: [Png], rules: undefined }), []],
  [(uploads) => uploads.any('files'), []],
  [(uploads) => uploads.single('a', 1), []],
])('rules that would be ignored give a warning (%#)', (declare, expected) => {
  const warnings = recordWarnings();
  declare(upload());
  expect(warnings()).toEqual(expected);
});

test('a rules function that returns nothing gives a warning, and a limits function may be asynchronous', async () => {
  const warnings = recordWarnings();
  const program = ['file', Buffer.from(await sampleFile(Exe).arrayBuffer()), 'a.exe'];
  const { url } = await serveRoute(upload({ rules() {}, limits: async () => ({ files: 1 }) }).any());
  expect(outcome(await post(url, [program, program]))).toBe('400 LIMIT_FILE_COUNT');
  expect(warnings()).toEqual(['FILEVET_UNDEFINED_RULES']);
});
