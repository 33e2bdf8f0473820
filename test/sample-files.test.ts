import express from 'express';
import { Jpeg, Png } from 'filevet';
import upload, { problemDetails } from 'filevet/express';
import { sampleFile } from 'filevet/testing';
import request from 'supertest';
import { expect, test } from 'vitest';

const app = express()
  .post('/', upload({ allow: [Png, Jpeg], maxSize: '2MB', image: { minWidth: 800 } }).single('photo'), (req, res) => {
    res.json({ name: req.file.originalname, size: req.file.size });
  })
  .use(problemDetails());

const send = ({ buffer, name }) => request(app).post('/').attach('photo', buffer, name);

test('supertest uploads a sample of just the greatest size', async () => {
  const { body } = await send(sampleFile(Png, { width: 800, height: 600, size: '2MB' }));
  expect(body).toEqual({ name: 'sample.png', size: 2 ** 21 });
});

test.each([
  [{ width: 800, size: 2 ** 21 + 1 }, 'LIMIT_FILE_SIZE'],
  [{ width: 799 }, 'IMAGE_DIMENSIONS'],
  [{ width: 800, damage: 'cut' }, 'FILE_TRUNCATED'],
  [{ width: 800, damage: 'corrupt' }, 'FILE_CORRUPT'],
])('a sample with %j is refused as %s', async (options, code) => {
  expect((await send(sampleFile(Jpeg, options))).body.code).toBe(code);
});
