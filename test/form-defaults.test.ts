import 'reflect-metadata';
import * as is from 'class-validator';
import express from 'express';
import 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { outcome, post, serve } from './support.js';

class Base {
  @is.IsOptional() isPublic = true;
}

class Dto extends Base {
  @is.IsNotEmpty() page = 1;
  @is.IsOptional() title = 'none';
  @is.ValidateBy({ name: 'isWidth', validator: { validate: () => true } }) width: number | 'auto' = 100;
}

async function send(fields) {
  const app = express().post('/', upload().form(Dto), (req, res) => res.json(req.body));
  const { url } = await serve(app.use(problemDetails()));
  return post(url, Object.entries(fields));
}

test('a property whose type only its default tells is converted', async () => {
  const { body } = await send({ isPublic: 'false', page: '2', title: '3', width: 'auto' });
  expect(body).toEqual({ isPublic: false, page: 2, title: '3', width: 'auto' });
});

test('a blank leaves the default, and other text is refused', async () => {
  expect((await send({ isPublic: '', page: '' })).body).toMatchObject({ isPublic: true, page: 1 });
  expect(outcome(await send({ isPublic: 'no' }))).toBe('400 INVALID_FIELD');
});
