import express from 'express';
import upload, { problemDetails } from 'filevet/express';
import request from 'supertest';
import { expect, test } from 'vitest';
import { zeros } from './fixtures/bytes.js';
import { element, matroska, movie, track, trackEntry, tracks } from './fixtures/recordings.js';

const app = express()
  .post('/', upload({ allow: 'audio/*' }).single('voice'), (req, res) => res.json({ mime: req.file.mimetype }))
  .use(problemDetails());
const send = (content) => request(app).post('/').attach('voice', content, 'blob');

const late = { dataSize: 300_000 };
const padding = element(0xec, zeros(300_000));

test.each([
  ['audio/mp4', movie([track('soun')], late)],
  ['audio/3gpp', movie([track('soun')], { ...late, brand: '3gp4' })],
  ['audio/matroska', matroska(padding, tracks(trackEntry(1, 'A_AAC')))],
])('an upload of %s whose tracks come last is not refused by its start', async (mime, content) => {
  expect((await send(content)).body).toEqual({ mime });
});

test.each([
  ['first', movie([track('soun'), track('vide')])],
  ['last', movie([track('soun'), track('vide')], late)],
  ['last in Matroska', matroska(padding, tracks(trackEntry(1, 'A_AAC'), trackEntry(2, 'V_VP9')))],
])('a video whose tracks come %s is refused', async (_where, content) => {
  expect((await send(content)).status).toBe(415);
});
