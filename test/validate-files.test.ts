import express from 'express';
import fileUpload from 'express-fileupload';
import { Png } from 'filevet';
import { problemDetails, validateFiles } from 'filevet/express';
import { de } from 'filevet/locales';
import multer from 'multer';
import { expect, test } from 'vitest';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, scratch, serve } from './support.js';

const good = ['f', png(), 'good.png'];
const bad = ['f', exe(), 'bad.png'];

async function start(parser, options) {
  const answer = ({ file, files = [], refusedFiles }, res) =>
    res.json({
      kept: [file ?? [], ...Object.values(files)].flat().map(({ safeName }) => safeName),
      refused: refusedFiles?.map(({ originalname }) => originalname),
    });
  return (await serve(express().use(parser, validateFiles({ allow: [Png], ...options }), answer, problemDetails())))
    .url;
}

test.each([
  ["multer's single", (dest) => multer({ dest }).single('f'), [bad], []],
  ["multer's array", (dest) => multer({ dest }).array('f'), [good, bad, good], ['good.png', 'good.png']],
  ["multer's array, with no good file", (dest) => multer({ dest }).array('f'), [bad], []],
  ['express-fileupload', (tempFileDir) => fileUpload({ useTempFiles: true, tempFileDir }), [bad, good], ['good.png']],
])('validateFiles skips a bad file after %s', async (_name, parser, parts, kept) => {
  const folder = scratch();
  const url = await start(parser(folder), { onRefusal: 'skip' });
  expect((await post(url, parts)).body).toEqual({ kept, refused: ['bad.png'] });
  expect(filesIn(folder)).toHaveLength(kept.length);
});

test('too few good files refuse the request, in its language, and none is left', async () => {
  const dest = scratch();
  const url = await start(multer({ dest }).any(), { onRefusal: 'skip', minCount: 2, locales: { de } });
  const answer = await post(url, [good, bad], { 'accept-language': 'de' });
  expect([outcome(answer), answer.body.issues.length]).toEqual(['400 FILE_REQUIRED', 2]);
  expect([answer.headers.get('content-language'), filesIn(dest)]).toEqual(['de', []]);
});
