import 'reflect-metadata';
import { Body, Controller, Module, Post, Req, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import { AllowImages } from 'filevet/class-validator';
import { FileForm } from 'filevet/nest';
import ts from 'typescript';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PLATFORMS } from './adapters.js';
import { png } from './fixtures/images.js';
import { filesIn, outcome, post, postJson, scratch, send } from './support.js';

class Item {
  @AllowImages() photo: object;
}

class ProfileDto {
  @IsString() name: string;
  @AllowImages() avatar: object;
  @IsOptional() @AllowImages() banner: object;
  @AllowImages({ each: true }) gallery: object[] = [];
  @IsOptional() @ValidateNested({ each: true }) @Type(() => Item) items: Item[];
}

const name = ['name', 'Zoë'];
const image = (field) => [field, png(), 'a.png'];

describe.each(Object.keys(PLATFORMS))('@FileForm on %s', (platform) => {
  async function start(pipes, options = {}) {
    @Controller()
    class ProfileController {
      @Post() @FileForm(options) save(@Body() _profile: ProfileDto) {}
      @Post('request') @FileForm({ dto: ProfileDto }) fromRequest(@Req() _request) {}
    }
    @Module({ controllers: [ProfileController] })
    class AppModule {}
    const app = await NestFactory.create(AppModule, PLATFORMS[platform](), {
      logger: false,
      forceCloseConnections: true,
    });
    onTestFinished(() => app.close());
    await app.useGlobalPipes(...pipes).listen(0, '127.0.0.1');
    return app.getUrl();
  }

  test('with no ValidationPipe, refuses a form that lacks a required file and keeps nothing', async () => {
    const dest = scratch();
    const url = await start([{ transform: (value) => value }], { dest });
    const answers = [
      await post(url, [name, image('banner')]),
      await post(`${url}/request`, [name]),
      await postJson(url, { name: 'Zoë', avatar: null }),
      await send(url),
      await post(url, [image('avatar'), ['items[0][note]', 'a']]),
    ];
    expect(answers.map(outcome)).toEqual(answers.map(() => '400 FILE_REQUIRED'));
    expect([answers[0].body.message, answers[4].body.field]).toEqual([
      'Choose a file for "avatar".',
      'items[0][photo]',
    ]);
    expect(filesIn(dest)).toEqual([]);
    expect((await post(url, [image('avatar')])).status).toBe(201);
  });

  test('leaves the answer to the ValidationPipe where there is one', async () => {
    const strict = await start([new ValidationPipe()]);
    expect((await post(strict, [['a', 'b']])).body).toEqual({
      statusCode: 400,
      error: 'Bad Request',
      message: ['name must be a string', 'Choose a file for "avatar".'],
    });
    expect((await post(strict, [name, image('avatar')])).status).toBe(201);
    for (const options of [{ skipMissingProperties: true }, { groups: ['other'] }]) {
      const lenient = await start([new ValidationPipe(options)]);
      expect([(await post(lenient, [name])).status, (await send(lenient)).status]).toEqual([201, 201]);
    }
  });
});

test.each([['class Dto { @AllowImages() photo }'], ['class Routes { @FileForm() save() {} }']])(
  'under standard decorators, %s names the setting that is missing',
  (source) => {
    const compiled = ts.transpile(source, { target: ts.ScriptTarget.ES2022 });
    expect(() => new Function('AllowImages', 'FileForm', compiled)(AllowImages, FileForm)).toThrow(
      /experimentalDecorators/,
    );
  },
);
