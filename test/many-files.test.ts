import 'reflect-metadata';
import express from 'express';
import { Jpeg, Pdf, Png, Video } from 'filevet';
import { FileRules } from 'filevet/class-validator';
import * as forExpress from 'filevet/express';
import { upload } from 'filevet/multipart';
import { describe, expect, test } from 'vitest';
import { bytes, file, half, noise, zeros } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { filesIn, formBody, MULTIPART, post, scratch, serve } from './support.js';

const SIZE = png().length;
const good = ['f', png(), 'good.png'];
const program = ['f', bytes(exe(), noise(200_000)), 'program.png'];
const cut = ['f', half(png()), 'cut.png'];
const large = ['f', bytes(png(), zeros(300_000)), 'large.png'];
const rules = { allow: [Png], maxSize: 250_000 };

const requestOf = (body) =>
  new Request('http://localhost', { method: 'POST', headers: MULTIPART, body, duplex: 'half' });
const receive = (receiver, ...parts) => receiver(requestOf(formBody(parts))).catch((error) => error);
const codesOf = ({ issues }) => issues.map(({ code }) => code);

test('minCount', async () => {
  const receiver = upload().array('f', 5, { minCount: 2 });
  expect(await receive(receiver, good)).toMatchObject({
    status: 400,
    code: 'FILE_REQUIRED',
    field: 'f',
    message: 'Choose at least 2 files.',
  });
  expect((await receive(receiver)).code).toBe('FILE_REQUIRED');
  expect((await receive(receiver, good, good)).files).toHaveLength(2);
  expect((await receive(upload({ minCount: 2 }).any(), good)).code).toBe('FILE_REQUIRED');
});

test("totalSize is a field's own", async () => {
  const receiver = upload().fields([{ name: 'f', totalSize: 2 * SIZE }, { name: 'g' }]);
  expect((await receive(receiver, good, ['g', png(), 'a'], good)).files.f).toHaveLength(2);
  expect(await receive(receiver, good, good, ['f', 'x', 'a'])).toMatchObject({
    status: 413,
    issues: [{ code: 'LIMIT_TOTAL_SIZE', field: 'f', limit: 2 * SIZE }],
  });
});

test('wrong options throw as the route is declared', () => {
  expect(() => upload().array('f', 2, { minCount: 3 })).toThrow(/minCount is above maxCount/);
  expect(() => upload({ onRefusal: 'ignore' }).any()).toThrow(/onRefusal is one of/);
  expect(() => upload().array('f', 2, { totalSize: 'big' })).toThrow(/totalSize/);
});

describe.each(['memory', 'disk'])('onRefusal, to %s', (where) => {
  function start(onRefusal, options, ...field) {
    const folder = scratch();
    const place = where === 'disk' ? { dest: folder, spoolDir: folder } : {};
    return { folder, receiver: upload({ ...rules, ...place, onRefusal, ...options }).array('f', ...field) };
  }

  test("'collect' reports every bad file, and stores none", async () => {
    const { receiver, folder } = start('collect');
    const error = await receive(receiver, good, program, cut, good, large);
    expect([error.status, filesIn(folder)]).toEqual([415, []]);
    expect(error.issues.map(({ code, name }) => `${code} ${name}`)).toEqual([
      'TYPE_NOT_ALLOWED program.png',
      'FILE_TRUNCATED cut.png',
      'LIMIT_FILE_SIZE large.png',
    ]);
  });

  test("'skip' keeps the good ones, and counts only those", async () => {
    const counted = { quota: { files: 2, window: 60 }, clientKey: () => 'ann' };
    const { receiver, folder } = start('skip', counted, 2, { totalSize: 2 * SIZE });
    const { files, refusedFiles } = await receive(receiver, program, good, large, good, cut);
    expect([files.length, filesIn(folder).length]).toEqual([2, where === 'disk' ? 2 : 0]);
    expect(refusedFiles.map((one) => [one.fieldname, one.originalname, ...codesOf(one)])).toEqual([
      ['f', 'program.png', 'TYPE_NOT_ALLOWED'],
      ['f', 'large.png', 'LIMIT_FILE_SIZE'],
      ['f', 'cut.png', 'FILE_TRUNCATED'],
    ]);
  });

  test.each([
    ['FILE_REQUIRED', {}, 9, { minCount: 3 }],
    ['LIMIT_UNEXPECTED_FILE', {}, 1],
    ['LIMIT_FILE_COUNT', { limits: { files: 2 } }],
    ['LIMIT_TOTAL_SIZE', { limits: { totalSize: 100_000 } }],
    ['LIMIT_TOTAL_SIZE', {}, 9, { totalSize: SIZE }],
  ])("%s still ends a request under 'skip', and tells of the bad files", async (code, ...options) => {
    const { receiver, folder } = start('skip', ...options);
    expect([codesOf(await receive(receiver, program, good, good)), filesIn(folder)]).toEqual([
      [code, 'TYPE_NOT_ALLOWED'],
      [],
    ]);
  });

  test("'skip' leaves out a duplicate", async () => {
    const { receiver } = start('skip', { duplicates: { window: 60 }, clientKey: () => 'ann' });
    expect((await receive(receiver, good)).refusedFiles).toEqual([]);
    const { files, refusedFiles } = await receive(receiver, good, ['f', png(9), 'new.png']);
    expect([files.length, refusedFiles.map(codesOf)]).toEqual([1, [['DUPLICATE_FILE']]]);
  });
});

test("a DTO's list is counted as one, under any of its names", async () => {
  class Dto {
    @FileRules({ ...rules, minCount: 2, totalSize: 2 * SIZE, onRefusal: 'skip' }, { each: true }) f;
  }
  const named = (name) => [name, png(), 'a.png'];
  const receiver = upload().form(Dto);
  const { body, refusedFiles } = await receive(receiver, named('f[0]'), cut, named('f[1]'));
  expect([body.f.length, refusedFiles.length]).toEqual([2, 1]);
  expect((await receive(receiver, good, cut)).code).toBe('FILE_REQUIRED');
  expect((await receive(receiver, good, named('f[]'), named('f[2]'))).code).toBe('LIMIT_TOTAL_SIZE');
});

test('Express has req.refusedFiles', async () => {
  const middleware = forExpress.upload({ ...rules, onRefusal: 'skip' }).array('f');
  const { url } = await serve(express().use(middleware, (req, res) => res.json(req.refusedFiles)));
  expect((await post(url, [good, cut])).body).toMatchObject([{ originalname: 'cut.png' }]);
});

describe('byType', () => {
  const byType = [{ type: Video, maxSize: '300MB' }];
  const receiver = (options) => upload({ allow: [Png, Jpeg, Pdf, Video], maxSize: 100_000, byType, ...options }).any();

  test("refuses at the type's own limit while the body is still to come", async () => {
    const start = formBody([large]).subarray(0, 110_000);
    const endless = new ReadableStream({ start: (controller) => controller.enqueue(start) });
    await expect(receiver()(requestOf(endless))).rejects.toMatchObject({
      issues: [{ code: 'LIMIT_FILE_SIZE', limit: 100_000 }],
    });
  });

  test('names the limit of the type where all limits are small', async () => {
    const small = receiver({ maxSize: 10_000, byType: [{ type: Video, maxSize: 20_000 }] });
    expect((await receive(small, large)).issues[0].limit).toBe(10_000);
  });

  test("raises the request's total for the largest type", async () => {
    const megabyte = zeros(2 ** 20);
    const head = formBody([['f', file('faststart.mp4'), 'a.mp4']]).subarray(0, -'\r\n--XyZ--\r\n'.length);
    const pieces = [head, ...Array(260).fill(megabyte), bytes('\r\n--XyZ--')];
    const body = new ReadableStream({ pull: (out) => (pieces.length ? out.enqueue(pieces.shift()) : out.close()) });
    const { files } = await receiver({ dest: scratch(), integrity: 'none', trailingData: 'accept' })(requestOf(body));
    expect(files[0].size).toBeGreaterThan(260 * 2 ** 20);
  });
});
