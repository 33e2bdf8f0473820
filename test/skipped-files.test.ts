import 'reflect-metadata';
import { Body, Controller, Post } from '@nestjs/common';
import express from 'express';
import { Png, UploadError } from 'filevet';
import { FileRules } from 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { de } from 'filevet/locales';
import { FileForm } from 'filevet/nest';
import { expect, onTestFinished, test } from 'vitest';
import { startNest } from './adapters.js';
import { pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

const good = ['photos', png(), 'good.png'];
const bad = ['photos', png(), 'bad.png'];
const document = ['photos', pdf(), 'a.pdf'];

function transform({ originalname }) {
  if (originalname === 'bad.png') throw new UploadError({ code: 'CHECK_FAILED', status: 422, message: 'No.' });
}

const skipping = { allow: [Png], onRefusal: 'skip', transform };

class AlbumDto {
  @FileRules(skipping, { each: true }) photos: object[];
}

async function start(middleware) {
  const names = (files) => files?.map(({ originalname }) => originalname);
  const app = express().post('/', middleware, (req, res) =>
    res.json({ kept: names(req.files ?? req.body.photos), refused: names(req.refusedFiles) }),
  );
  return (await serve(app.use(problemDetails()))).url;
}

test.each([
  ['a list', (dest) => upload({ ...skipping, dest }).array('photos')],
  ['a DTO', (dest) => upload({ dest }).form(AlbumDto)],
])('a file that a transform refuses is skipped in %s, and not stored', async (_, mount) => {
  const dest = scratch();
  const { body } = await post(await start(mount(dest)), [bad, good, document]);
  expect(body).toEqual({ kept: ['good.png'], refused: ['a.pdf', 'bad.png'] });
  expect(filesIn(dest)).toHaveLength(1);
});

test('collect lists every file that a transform refuses', async () => {
  const url = await start(upload({ ...skipping, onRefusal: 'collect' }).array('photos'));
  expect((await post(url, [bad, good, bad])).body.issues.map(({ name }) => name)).toEqual(['bad.png', 'bad.png']);
});

test('a skipped file counts towards no quota', async () => {
  const url = await start(upload({ ...skipping, quota: { window: 60, files: 2 } }).array('photos'));
  const answers = [await post(url, [bad, good]), await post(url, [good]), await post(url, [good])];
  expect(answers.map(outcome)).toEqual(['200', '200', '429 TOO_MANY_UPLOADS']);
});

test('minCount counts what is left, and the message begins with the reasons', async () => {
  const url = await start(upload({ ...skipping, locales: { de } }).array('photos', 9, { minCount: 2 }));
  expect((await post(url, [good, bad])).body).toMatchObject({
    code: 'FILE_REQUIRED',
    detail: 'No. Choose at least 2 files.',
  });
  const { body } = await post(url, [document, good], { 'accept-language': 'de' });
  expect(body.detail).toMatch(/^Die Datei „a.pdf“ .+ mindestens 2 Dateien aus.$/);
});

test('@FileForm says why no file is left', async () => {
  @Controller()
  class AlbumController {
    @Post() @FileForm() save(@Body() _album: AlbumDto) {}
  }
  const { url, close } = await startNest('Express', { controllers: [AlbumController] });
  onTestFinished(close);
  expect((await post(url, [document])).body.message).toMatch(/^a.pdf is a PDF document\..+Choose a file/);
});
