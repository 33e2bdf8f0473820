import express from 'express';
import * as filevet from 'filevet';
import { TransformFile } from 'filevet/class-validator';
import { upload, validateFiles } from 'filevet/express';
import { upload as koaUpload } from 'filevet/koa';
import { validate as validateOnNode } from 'filevet/node';
import { sharpTransform } from 'filevet/sharp';
import { sampleFile } from 'filevet/testing';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';

const { compileRules, Exe, fileSchema, isExecutable, isValidImage, mergeRules, Png, stripMetadata, validate } = filevet;

async function warningsOf(act) {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    await act();
    return emit.mock.calls.map(([warning]) => warning.message);
  } finally {
    emit.mockRestore();
  }
}

describe.each(['allow', 'forbid'])('%s: undefined gives one warning', (key) => {
  const misspelt = () => ({ [key]: filevet.PDF });
  test.each([
    ['an upload', () => upload(misspelt()).single('a')],
    ['a Koa upload', () => koaUpload(misspelt()).any()],
    ['a field', () => upload({ allow: [Png] }).single('a', misspelt())],
    ['one of several fields', () => upload().fields([{ name: 'a', ...misspelt() }, { name: 'b' }])],
    ['the rules option', () => upload({ rules: misspelt() }).fields([{ name: 'a' }, { name: 'b' }])],
    ['validateFiles', () => validateFiles(misspelt())],
    ['compileRules', () => compileRules({ ...misspelt(), byType: [{ type: Png, maxSize: 9 }] })],
    ['an entry of byType', () => upload({ byType: [{ type: Png, ...misspelt() }] }).any()],
    ['mergeRules', () => upload(mergeRules({ maxSize: 9 }, misspelt())).any()],
    ['fileSchema', () => fileSchema(misspelt())],
    ['validate', () => validate(sampleFile(Png), misspelt())],
  ])('in %s', async (_, declare) => {
    expect(await warningsOf(declare)).toEqual([expect.stringMatching(`^${key} is undefined`)]);
  });
});

test('a place that is passed again and again is warned once, and still admits the file', async () => {
  const app = express().post('/', upload({ rules: () => ({ allow: undefined }) }).single('a'), (_req, res) =>
    res.end(),
  );
  const warnings = await warningsOf(async () => {
    for (let times = 0; times < 4; times++)
      await request(app).post('/').attach('a', Buffer.from('x'), 'a.txt').expect(200);
  });
  expect(warnings).toHaveLength(1);
});

test('rules that are in order give no warning', async () => {
  const warnings = await warningsOf(async () => {
    upload({ allow: [Png], archive: { maxEntries: 1 }, byType: [{ type: Png, maxSize: 9 }] }).single('a');
    await validate(sampleFile(Png));
    await validate(sampleFile(Png), undefined, { name: 'a.png' });
  });
  expect(warnings).toEqual([]);
});

test('archive.allow: undefined is named', async () => {
  expect(await warningsOf(() => upload({ archive: { allow: undefined } }).any())).toEqual([
    expect.stringMatching(/^archive\.allow is undefined/),
  ]);
});

test.each([validate, validateOnNode])('validate warns of rules that do not reach it', async (check) => {
  expect(await warningsOf(() => check(sampleFile(Exe), undefined))).toEqual([
    expect.stringMatching(/every file passes/),
  ]);
  expect(await warningsOf(() => check(sampleFile(Exe), {}, { allow: [Png] }))).toEqual([
    expect.stringMatching(/third argument/),
  ]);
});

test('rules that were not awaited are an error', async () => {
  const pending = Promise.resolve({ allow: [Png] });
  await expect(validate(sampleFile(Exe), pending)).rejects.toThrow(/promise/);
  expect(() => mergeRules({}, pending)).toThrow(/promise/);
  expect(() => mergeRules(() => ({ allow: [Png] }))).toThrow(/plain object/);
});

test('isValidImage keeps its checks when allow is undefined', async () => {
  const cut = (await sampleFile(Png).arrayBuffer()).slice(0, -20);
  await warningsOf(async () => expect(await isValidImage(cut, { allow: undefined })).toBe(false));
});

test('isExecutable does not answer for a File that nothing has looked at', () => {
  expect(() => isExecutable(sampleFile(Exe))).toThrow(/detectFrom/);
});

test.each([stripMetadata, sharpTransform])('%o that was not called is refused when declared', async (factory) => {
  const advice = `Write ${factory.name}()`;
  expect(() => upload({ transform: [factory] })).toThrow(advice);
  expect(() => upload().single('a', { transform: factory })).toThrow(advice);
  expect(() => TransformFile(factory)).toThrow(advice);
  await expect(filevet.transformFile(sampleFile(Png), [factory])).rejects.toThrow(advice);
});

test("a factory of one's own that was not called fails, and says so", async () => {
  const resize = () => () => undefined;
  await expect(filevet.transformFile(sampleFile(Png), [resize])).rejects.toThrow(/call it where it is listed/);
});
