import 'reflect-metadata';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Body,
  Controller,
  createParamDecorator,
  ParseFilePipe,
  Post,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common';
import { FileInterceptor, MulterModule } from '@nestjs/platform-express';
import express from 'express';
import { Png, validate } from 'filevet';
import { problemDetails, validateFiles } from 'filevet/express';
import { FileContentValidator, ValidateFilePipe } from 'filevet/nest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startNest } from './adapters.js';
import { exe, pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, postJson, scratch, serve } from './support.js';

const rules = { allow: [Png] };

/** All that a parser would say of a file, about one that no request brought. */
function lookAlike(content) {
  const path = join(scratch(), 'kept');
  writeFileSync(path, content);
  return { fieldname: 'file', originalname: 'a.png', path, filepath: path, tempFilePath: path, size: content.length };
}

const FileOrField = createParamDecorator((_data, context) => {
  const { file, body } = context.switchToHttp().getRequest();
  return file ?? body.file;
});

async function start(platform, metadata) {
  const { url, close } = await startNest(platform, metadata);
  onTestFinished(close);
  return url;
}

describe.each([
  ['ValidateFilePipe', new ValidateFilePipe(rules)],
  ['FileContentValidator', new ParseFilePipe({ validators: [new FileContentValidator(rules)] })],
])('%s without FilevetModule', (_name, pipe) => {
  @Controller()
  class FileController {
    @Post('body') body(@Body('file', pipe) _file) {}
    @Post('custom') @UseInterceptors(FileInterceptor('file')) custom(@FileOrField(pipe) _file) {}
    @Post('uploaded') @UseInterceptors(FileInterceptor('file')) uploaded(@UploadedFile(pipe) _file) {}
  }

  test.each(['body', 'custom'])('neither reads nor removes a path from JSON, on a %s parameter', async (route) => {
    const url = await start('Express', { controllers: [FileController] });
    for (const file of [lookAlike(png()), lookAlike(pdf())]) {
      for (const value of [file, [file], { a: [file] }]) {
        expect((await postJson(`${url}/${route}`, { file: value })).status).toBe(400);
      }
      expect(existsSync(file.path)).toBe(true);
    }
  });

  test.each(['uploaded', 'custom'])("reads and removes multer's file, on an %s parameter", async (route) => {
    const dest = scratch();
    const url = await start('Express', { imports: [MulterModule.register({ dest })], controllers: [FileController] });
    expect((await post(`${url}/${route}`, [['file', exe(), 'a.png']])).body.message).toMatch(/Windows program/);
    expect(filesIn(dest)).toEqual([]);
    expect((await post(`${url}/${route}`, [['file', png(), 'a.png']])).status).toBe(201);
  });

  test('reads a file that a parser left on a Fastify request', async () => {
    const parser = {
      intercept(context, next) {
        context.switchToHttp().getRequest().file = stored;
        return next.handle();
      },
    };
    const stored = lookAlike(png());
    @Controller()
    class FastifyController {
      @Post() @UseInterceptors(parser) save(@UploadedFile(pipe) _file) {}
    }
    expect((await postJson(await start('Fastify', { controllers: [FastifyController] }), {})).status).toBe(201);
  });
});

test('a path beside real bytes is not read, removed or handed on', async () => {
  const pipe = new ValidateFilePipe(rules);
  const { path, ...fields } = lookAlike(png());
  const refused = { ...fields, path, buffer: exe() };
  for (const file of [refused, (await validate(refused)).file]) {
    await expect(pipe.transform(file, { type: 'body' })).rejects.toThrow(/Windows program/);
  }
  const passed = await pipe.transform({ ...fields, path, buffer: png() }, { type: 'body' });
  expect(passed).not.toHaveProperty('path');
  await expect(new ValidateFilePipe({ maxSize: 1 }).transform(passed)).rejects.toThrow(/larger/);
  expect(existsSync(path)).toBe(true);
});

test('a look-alike does not pass for a file input that was left empty', async () => {
  const pipe = new ValidateFilePipe({ ...rules, required: false });
  await expect(pipe.transform({ size: 0, path: 'LICENSE' })).rejects.toThrow(/uploaded file/);
  await expect(pipe.transform({ size: 0, buffer: exe() })).rejects.toThrow(/Windows program/);
});

test('validateFiles does not follow a path that the application copied from the body', async () => {
  const copy = (req, _res, next) => {
    req.file = { ...req.body.file };
    next();
  };
  const { url } = await serve(express().use(express.json(), copy, validateFiles(rules), problemDetails()));
  const file = lookAlike(pdf());
  expect(outcome(await postJson(url, { file }))).toBe('400 NOT_A_FILE');
  expect(existsSync(file.path)).toBe(true);
});
