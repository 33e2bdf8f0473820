import 'reflect-metadata';
import { ArrayMinSize, IsInt } from 'class-validator';
import express from 'express';
import { AllowImages } from 'filevet/class-validator';
import { problemDetails, upload } from 'filevet/express';
import { expect, test } from 'vitest';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { post, serve } from './support.js';

class Album {
  @IsInt() photosPerPage: number;
  @AllowImages({ each: true }) @ArrayMinSize(2) photos: object[];
}

async function detailOf(photosPerPage) {
  const app = express().post('/', upload({ onRefusal: 'skip' }).form(Album), (_req, res) => res.end());
  const { url } = await serve(app.use(problemDetails()));
  const parts = [
    ['photosPerPage', photosPerPage],
    ['photos', png(), 'a.png'],
    ['photos', exe(), 'b.png'],
  ];
  return (await post(url, parts)).body.detail;
}

test("a list that skipping leaves too short for the DTO's own constraint is told why", async () => {
  expect(await detailOf('5')).toMatch(/^b\.png .* photos must contain at least 2 elements$/);
});

test("another field's message does not speak of the skipped files", async () => {
  expect(await detailOf('many')).toBe('photosPerPage must be an integer number');
});
