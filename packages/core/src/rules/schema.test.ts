import { zodResolver } from '@hookform/resolvers/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { exe } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import { fileSchema, Png } from '../index.js';

const rules = { allow: [Png] };
const good = new File([png()], 'a.png');
const bad = (name) => new File([exe()], name);
/** Node has no FileList. */
const fileList = (...files) => ({ ...files, length: files.length, [Symbol.toStringTag]: 'FileList' });
const LEFT_EMPTY = [undefined, null, '', [], fileList(), new File([], ''), new File([], 'undefined')];

const codesOf = async (schema, value) => (await schema.validate(value)).issues?.map(({ code }) => code);

test('takes one file, alone or as the only one of a list', async () => {
  const schema = fileSchema(rules);
  for (const value of [good, [good], fileList(good)]) expect((await schema.validate(value)).value).toBe(good);
  for (const value of [fileList(good, good), 'a.png', { 0: good, length: 1 }]) {
    expect(await codesOf(schema, value)).toEqual(['NOT_A_FILE']);
  }
});

test('an input that was left empty is refused, unless it is optional', async () => {
  for (const value of LEFT_EMPTY) {
    expect(await codesOf(fileSchema(rules), value)).toEqual(['FILE_REQUIRED']);
    expect(await fileSchema(rules, { required: false }).validate(value)).toEqual({ value: undefined });
    expect(await fileSchema(rules, { required: false, multiple: true }).validate(value)).toEqual({ value: [] });
  }
  expect(await codesOf(fileSchema(rules, { required: false }), new File([], 'a.png'))).toEqual(['FILE_EMPTY']);
});

test('multiple gives a list, or the issues of every bad file', async () => {
  const schema = fileSchema(rules, { multiple: true });
  expect((await schema.validate(fileList(good, good))).value).toEqual([good, good]);
  const { issues } = await schema.validate([bad('a'), good, bad('b')]);
  expect(issues.map(({ name }) => name)).toEqual(['a', 'b']);
});

test.each([
  ['zod', z],
  ['zod/mini', mini],
])('fits in an object of %s', async (_name, zod) => {
  const form = zod.object({
    name: zod.string(),
    avatar: zod.transform(fileSchema(rules).zod),
    banner: zod.transform(fileSchema(rules, { required: false }).zod),
  });
  expect((await form.parseAsync({ name: 'a', avatar: fileList(good) })).avatar).toBe(good);
  expect((await form.safeParseAsync({ banner: bad('b.png') })).error.issues).toMatchObject(
    expect.arrayContaining([
      expect.objectContaining({ path: ['name'] }),
      expect.objectContaining({ path: ['avatar'], message: 'Choose a file.' }),
      expect.objectContaining({ path: ['banner'], params: expect.objectContaining({ code: 'TYPE_NOT_ALLOWED' }) }),
    ]),
  );
});

test("react-hook-form's resolver puts the message on the field", async () => {
  const resolve = zodResolver(z.object({ avatar: z.transform(fileSchema(rules).zod) }));
  const { errors } = await resolve({ avatar: fileList(bad('a.png')) }, undefined, { fields: {} });
  expect(errors.avatar.message).toBe('a.png is a Windows program. Allowed: PNG.');
});
