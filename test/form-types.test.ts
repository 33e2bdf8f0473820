import 'reflect-metadata';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { Expose, Transform, Type } from 'class-transformer';
import * as is from 'class-validator';
import express from 'express';
import { AllowImages } from 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { FileForm } from 'filevet/nest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startNest } from './adapters.js';
import { png } from './fixtures/images.js';
import { listen, outcome, post, postJson, send } from './support.js';

enum Level {
  Low,
  High,
}

class Item {
  @is.IsInt() count: number;
  @is.IsOptional() @AllowImages() photo?: object;
}

class Dto {
  @is.IsOptional() @is.IsBoolean() flag?: boolean;
  @is.IsOptional() @is.IsNumber() price?: number;
  @is.IsOptional() @Type(() => Number) @is.IsInt() coerced?: number;
  @is.IsOptional() @is.Min(0) union?: number | 'none';
  @is.IsOptional() @is.IsEnum(Level) level?: Level;
  @is.IsOptional() @is.IsDate() when?: Date;
  @is.IsOptional() @is.IsString() text?: string;
  @is.IsOptional() @is.IsNumberString() digits?: number | string;
  @is.IsOptional() @is.IsString({ each: true }) tags?: string[];
  @is.IsOptional() @is.IsInt({ each: true }) ids?: number[];
  @is.IsOptional() @is.IsObject() meta?: object;
  @is.IsOptional() @is.ValidateNested() @Type(() => Item) item?: Item;
  @is.IsOptional() @is.ValidateNested({ each: true }) @Type(() => Item) items?: Item[];
  @is.IsOptional() @Transform(({ value }) => (value === 'yes' ? true : value)) @is.IsBoolean() own?: boolean | null;
  @is.IsOptional() @Expose({ name: 'is_new' }) @is.IsBoolean() isNew?: boolean;
}

const shown = (dto) => JSON.parse(JSON.stringify(dto, (key, value) => (key === 'photo' ? value?.mimetype : value)));

function onExpress(options) {
  const app = express().use(express.json(), express.urlencoded({ extended: true }));
  return listen(
    app.post('/', upload().form(Dto, options), (req, res) => res.json(shown(req.body))).use(problemDetails()),
  );
}

function onNest(platform, transformOptions) {
  @Controller()
  class FormController {
    @Post() @HttpCode(200) @FileForm() save(@Body() dto: Dto) {
      return shown(dto);
    }
  }
  return startNest(platform, { controllers: [FormController] }, { transform: true, transformOptions });
}

const implicit = { enableImplicitConversion: true };

describe.each([
  ['form()', () => onExpress({})],
  ['form() with implicit conversion', () => onExpress(implicit)],
  ['@FileForm() on Fastify', () => onNest('Fastify', {})],
  ['@FileForm() with implicit conversion', () => onNest('Express', implicit)],
])('%s', (_, start) => {
  let server = { url: '', close() {} };
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close());

  test.each([
    ['flag', 'false', false],
    ['flag', '0', false],
    ['flag', 'on', true],
    ['flag', 'True', true],
    ['flag', '', undefined],
    ['price', '-1.5e1', -15],
    ['price', ' ', undefined],
    ['coerced', '', undefined],
    ['union', '3', 3],
    ['level', '1', 1],
    ['when', '2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['when', String(new Date(5000)), '1970-01-01T00:00:05.000Z'],
    ['text', ' 007 ', ' 007 '],
    ['text', '', ''],
    ['digits', '12', '12'],
    ['tags', '[draft]', ['[draft]']],
    ['tags', '["a","1"]', ['a', '1']],
    ['tags', '', undefined],
    ['ids', '7', [7]],
    ['meta', '{"a":[1]}', { a: [1] }],
    ['item', '{"count":2}', { count: 2 }],
    ['items', '{"count":2}', [{ count: 2 }]],
    ['own', 'yes', true],
  ])('%s=%s', async (name, text, value) => {
    const { status, body } = await post(server.url, [[name, text]]);
    expect([status, body[name]]).toEqual([200, value]);
  });

  test.each([
    ['flag', 'maybe'],
    ['price', '0x10'],
    ['price', '1,5'],
    ['price', '9007199254740993'],
    ['when', '2023-02-29'],
    ['ids', '[1,"b"]'],
    ['meta', '{"a":'],
    ['meta', '{"__proto__":{}}'],
    ['meta', '['.repeat(99)],
    ['item', '5'],
    ['item[count]', 'many'],
  ])('%s=%s is refused', async (name, text) => {
    expect((await post(server.url, [[name, text]])).status).toBe(400);
  });

  test('converts repeated, nested and renamed fields, beside files', async () => {
    const photo = ['items[1][photo]', png(), 'a.png'];
    const fields = { 'ids[0]': '1', 'ids[1]': '', 'ids[2]': '2', 'item[count]': '3', is_new: 'false' };
    const { body } = await post(server.url, [photo, ['items', '[{"count":4},{"count":5}]'], ...Object.entries(fields)]);
    const items = [{ count: 4 }, { count: 5, photo: 'image/png' }];
    expect(body).toEqual({ ids: [1, 2], item: { count: 3 }, isNew: false, items });
  });

  test('converts a urlencoded form', async () => {
    const { body } = await send(server.url, { body: new URLSearchParams({ flag: 'false', price: '' }) });
    expect(body).toEqual({ flag: false });
  });
});

test("a JSON body is not converted, and a refusal keeps class-validator's words", async () => {
  const express = await onExpress({});
  const nest = await onNest('Express', {});
  try {
    expect(outcome(await postJson(express.url, { price: '1' }))).toBe('400 INVALID_FIELD');
    expect((await post(express.url, [['flag', 'x']])).body.detail).toBe('flag must be a boolean value');
    expect((await post(nest.url, [['flag', 'x']])).body.message).toEqual(['flag must be a boolean value']);
    expect((await post(express.url, [['own', 'true']])).status).toBe(400);
  } finally {
    await Promise.all([express.close(), nest.close()]);
  }
});
