import 'reflect-metadata';
import { IsString } from 'class-validator';
import express from 'express';
import { AllowImages } from 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { post, serve } from './support.js';

const CODES = ['TYPE_NOT_ALLOWED', 'LIMIT_UNEXPECTED_FILE', 'FILE_REQUIRED', 'INVALID_FIELD', 'CHECK_ERROR'];
const language = (name) => Object.fromEntries(CODES.map((code) => [code, `${name} {code}`]));
const locales = { de: language('German'), fr: language('French'), 'pt-BR': language('Portuguese') };
const program = ['f', exe(), 'a.png'];

async function answerOf(middleware, parts, accepted) {
  const handle = (req, res) => res.json({ detail: req.refusedFiles[0].issues[0].message });
  const { url } = await serve(express().use(middleware, handle, problemDetails({ onServerError() {} })));
  const { body, headers } = await post(url, parts, { 'accept-language': accepted });
  return [headers.get('content-language'), body.detail];
}

test.each([
  ['de', 'de'],
  ['DE-at', 'de'],
  ['fr;q=0.5, de;q=0.9', 'de'],
  ['fr, de', 'fr'],
  ['nl, fr;q=0.1', 'fr'],
  ['en-GB, de;q=0.9', 'en'],
  ['de;q=0, nl', 'en'],
  ['de-CH, de;q=0, fr;q=0.5', 'fr'],
  ['pt-PT', 'pt-BR'],
  ['*', 'en'],
  ['en;q=0, *', 'de'],
  ['constructor, __proto__, ;;q=', 'en'],
  ['', 'en'],
])('Accept-Language: %s', async (accepted, tag) => {
  const expected = locales[tag]?.TYPE_NOT_ALLOWED.replace('{code}', 'TYPE_NOT_ALLOWED');
  expect(await answerOf(upload({ allow: 'png', locales }).any(), [program], accepted)).toEqual([
    tag,
    expected ?? 'a.png is a Windows program. Allowed: PNG.',
  ]);
});

class Dto {
  @IsString() title;
  @AllowImages() f;
}
const fail = () => Promise.reject(new Error('secret'));

test.each([
  ['LIMIT_UNEXPECTED_FILE', upload({ locales }).none(), [program]],
  ['CHECK_ERROR', upload({ locales, checks: [fail] }).any(), [program]],
  ['FILE_REQUIRED', upload({ locales }).form(Dto), [['title', 'a']]],
  ['INVALID_FIELD', upload({ locales }).form(Dto), [['f', png(), 'a.png']]],
])('%s is translated too', async (code, middleware, parts) => {
  expect(await answerOf(middleware, parts, 'de')).toEqual(['de', `German ${code}`]);
});

test('skipped files are told of in the language', async () => {
  const middleware = upload({ allow: 'png', locales, onRefusal: 'skip' }).any();
  expect((await answerOf(middleware, [program], 'fr'))[1]).toBe('French TYPE_NOT_ALLOWED');
});

test("the application's own messages win, also over the engine's words", async () => {
  const own = upload({ allow: 'png', locales, messages: language('Own') });
  expect(await answerOf(own.any(), [program], 'de')).toEqual([null, 'Own TYPE_NOT_ALLOWED']);
  expect(await answerOf(own.none(), [program], 'de')).toEqual([null, 'Own LIMIT_UNEXPECTED_FILE']);
});

test('wrong locales throw as the upload is declared', () => {
  expect(() => upload({ locales: { german: {} } })).toThrow(/tags such as/);
  expect(() => upload({ locales: { de: { NO_SUCH_CODE: '' } } })).toThrow(/message code/);
});
