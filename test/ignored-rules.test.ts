import { AllowImages, IsFile } from 'filevet/class-validator';
import 'reflect-metadata';
import { Images, Png } from 'filevet';
import * as express from 'filevet/express';
import * as fastify from 'filevet/fastify';
import * as hono from 'filevet/hono';
import * as koa from 'filevet/koa';
import * as multipart from 'filevet/multipart';
import * as nest from 'filevet/nest';
import { expect, onTestFinished, test, vi } from 'vitest';

const SLIPS = {
  'rules after the options': (upload) => upload({}, { allow: [Png] }),
  'options that were not awaited': (upload) => upload(Promise.resolve({ allow: [Png] })),
  'a type given to any': (upload) => upload().any(Png),
  'types after a list of fields': (upload) => upload().fields([{ name: 'a' }], [Images]),
};

// A warning is given once for each place, and these two methods are the same in every entry.
const cases = Object.entries({ express, fastify, hono, koa, multipart, nest }).flatMap(([entry, { upload }], at) =>
  Object.keys(SLIPS)
    .slice(0, at === 0 ? undefined : 2)
    .map((slip) => [entry, slip, upload]),
);

test.each(cases)('%s warns of %s', (_entry, slip, upload) => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  SLIPS[slip](upload);
  expect(emit.mock.calls.map(([warning]) => warning.code)).toEqual(['FILEVET_RULES_IGNORED']);
});

test.each([
  ['rules', () => IsFile({ allow: [Png] }), 1],
  ['a type', () => IsFile(Png), 1],
  ['a limit', () => AllowImages({ each: true, maxSize: '1MB' }), 1],
  ["class-validator's options", () => AllowImages({ each: true, groups: ['a'], message: 'No.' }), 0],
])('a decorator that is given %s as its options', (_what, decorator, count) => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  class Dto {}
  decorator()(Dto.prototype, 'photo');
  expect(emit.mock.calls.map(([warning]) => warning.code)).toEqual(Array(count).fill('FILEVET_RULES_IGNORED'));
});
