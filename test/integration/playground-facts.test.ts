import { readFileSync } from 'node:fs';
import { Pdf } from 'filevet';
import { sampleFile } from 'filevet/testing';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { file } from '../fixtures/bytes.js';
import { picture } from '../fixtures/images.js';
import { launchNode } from '../support.js';
import { openPage } from './browser.js';

async function open() {
  const { url } = await launchNode(['examples/dist/playground.mjs']);
  const page = await openPage({});
  await page.goto(url);
  const drop = (name, buffer) => page.setInputFiles('#picker', { name, buffer, mimeType: 'application/octet-stream' });
  const shows = (pattern) =>
    expect.poll(() => page.locator('.card').first().textContent(), { timeout: 20_000 }).toMatch(pattern);
  return { page, drop, shows };
}

test('it shows the facts of a recording and a PDF, and judges them', async () => {
  const { page, drop, shows } = await open();
  await drop('a.mp4', file('clip.mp4'));
  await shows(/Recording[\d.]+ s, \d+ × \d+ pixels, \w+ video/);
  await page.getByLabel('Most pages in a PDF').fill('1');
  await page.keyboard.press('Tab');
  await drop('a.pdf', sampleFile(Pdf).buffer);
  await shows(/Accepted.*DocumentPDF 1\.\d, 1 page.*200/);
  expect(await page.textContent('#code')).toContain('pdf: { maxPages: 1 }');
});

test('it shows what a photo reveals, as text, and offers a copy that reveals nothing', async () => {
  const { page, drop, shows } = await open();
  const exif = {
    IFD0: { Make: 'Acme', Model: '<b>One</b>' },
    IFD2: { DateTimeOriginal: '2024:05:06 07:08:09' },
    IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1', GPSLongitudeRef: 'E', GPSLongitude: '7/1 15/1 0/1' },
  };
  await drop('home.jpg', await picture().withExif(exif).jpeg().toBuffer());
  await shows(/place: 51\.50000, 7\.25000; device: Acme <b>One<\/b>; date: 2024-05-06/);

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save a cleaned copy').click()]);
  const cleaned = readFileSync(await download.path());
  expect([download.suggestedFilename(), (await sharp(cleaned).metadata()).exif]).toEqual(['home.jpg', undefined]);
});
