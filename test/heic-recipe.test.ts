import express from 'express';
import { Heic, Images, stripMetadata, type Transform, transformFile } from 'filevet';
import { upload } from 'filevet/express';
import { sharpTransform } from 'filevet/sharp';
import convert from 'heic-convert';
import request from 'supertest';
import { expect, test } from 'vitest';
import { REVEALING } from './fixtures/revealing.js';

const heicToJpeg: Transform = async (file, content) =>
  file.type.is(Heic) ? convert({ buffer: await content.bytes(), format: 'JPEG', quality: 0.9 }) : undefined;

test.each([
  ['IMG_1.HEIC', 'inline.heic', 24],
  ['IMG_1.png', 'photo.png', 43],
])('%s is stored as a small WebP', async (name, sample, height) => {
  const transform = [heicToJpeg, sharpTransform((image) => image.resize(32).webp())];
  const app = express().post('/', upload({ allow: [Images], transform }).single('photo'), (req, res) => {
    res.json({ safeName: req.file.safeName, image: req.file.image });
  });
  const { body } = await request(app).post('/').attach('photo', REVEALING[sample], name);
  expect(body).toMatchObject({ safeName: 'IMG_1.webp', image: { width: 32, height } });
});

test.each(['inline.heic', 'items.heic'])('%s has the same pixels without its metadata', async (name) => {
  const [before, after] = [[heicToJpeg], [stripMetadata(), heicToJpeg]];
  const { bytes } = await transformFile(REVEALING[name], before);
  expect(bytes.equals((await transformFile(REVEALING[name], after)).bytes)).toBe(true);
});
