import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import {
  be16,
  be32,
  bytes,
  file,
  half,
  inserted,
  le32,
  noise,
  patched,
  without,
  zeros,
} from '../../../../../test/fixtures/bytes.js';
import { elf, exe } from '../../../../../test/fixtures/documents.js';
import { jpeg, picture, png, pngChunk, pngHeader, pngOf, pngRows } from '../../../../../test/fixtures/images.js';
import { SAMPLES } from '../../../../../test/fixtures/samples.js';
import { Images, inspect, isValidImage, validate } from '../../index.js';
import { sharpDecoder } from '../../sharp/index.js';

const codeOf = async (content, rules) => (await validate(content, { allow: Images, ...rules })).issues[0]?.code;
const deep = { integrity: 'deep' };

const photo = await jpeg(400, 300);
const progressive = await jpeg(400, 300, { progressive: true });
const scan = photo.indexOf(bytes([0xff, 0xda]));
const thumbnail = await jpeg(16, 16);
const withThumbnail = inserted(photo, 2, [0xff, 0xe1], be16(thumbnail.length + 8), 'Exif\0\0', thumbnail);

describe('what browsers show passes', async () => {
  test.each([
    ['CMYK', await picture().toColourspace('cmyk').jpeg().toBuffer()],
    ['odd scan parameters', patched(photo, scan + 11, [0, 0, 0])],
    ['stray bytes between segments', inserted(photo, scan, [0, 1, 0xff, 0, 7])],
    ['fill before a marker', inserted(photo, photo.length - 2, [0xff, 0xff])],
    ['zeros before the end marker', inserted(photo, photo.length - 2, zeros(100_000))],
    ['zero padding', bytes(photo, zeros(5000))],
    ['a second image', bytes(photo, thumbnail)],
    ['a motion video', bytes(photo, file('clip.mp4'), noise(300_000))],
    ['a thumbnail', withThumbnail],
    ['a BMP with a wrong size field', patched(file('plain.bmp'), 2, le32(99_999))],
    ['a still GIF with no trailer', SAMPLES['still.gif'].subarray(0, -1)],
  ])('%s', async (_what, content) => {
    expect([
      await codeOf(content),
      await codeOf(content, deep),
      await codeOf(content, { ...deep, decoder: sharpDecoder() }),
    ]).toEqual([undefined, undefined, undefined]);
  });
});

test.each([
  ['magic bytes before text', bytes('\xff\xd8\xff', 'hello there, '.repeat(9)), 'FILE_CORRUPT'],
  ['a JPEG with no scan', bytes(photo.subarray(0, scan), [0xff, 0xd9]), 'FILE_CORRUPT'],
  ["a JPEG cut after its thumbnail's end marker", withThumbnail.subarray(0, thumbnail.length + 12), 'FILE_TRUNCATED'],
  ['a PNG signature before text', bytes(png().subarray(0, 8), '1234 and more words'), 'FILE_CORRUPT'],
  ['a wrong checksum', patched(png(), 45, [9]), 'FILE_CORRUPT'],
  ['an illegal depth', pngOf(pngHeader(8, 8, 3), pngChunk('IDAT', pngRows(8, 8))), 'FILE_CORRUPT'],
  ['no palette', pngOf(pngHeader(8, 8, 8, 3), pngChunk('IDAT', pngRows(8, 8))), 'FILE_CORRUPT'],
  ['no data', pngOf(pngHeader(8, 8)), 'FILE_CORRUPT'],
  [
    'split data',
    pngOf(pngHeader(8, 8), pngChunk('IDAT', 'a'), pngChunk('tEXt', 'a\0b'), pngChunk('IDAT', 'b')),
    'FILE_CORRUPT',
  ],
  ['missing frames', inserted(png(), 33, pngChunk('acTL', be32(3), be32(0))), 'FILE_CORRUPT'],
  ['an animation with no trailer', file('moving.gif').subarray(0, -1), 'FILE_TRUNCATED'],
  [
    'a HEIC whose item lies outside',
    patched(file('still.heic'), file('still.heic').indexOf('mdat') - 4, be32(0)).subarray(0, -9),
    'FILE_TRUNCATED',
  ],
])('the structure check refuses %s', async (_what, content, code) => {
  expect(await codeOf(content)).toBe(code);
});

describe('damage inside passes the structure check and fails the deep one', () => {
  const restarts = file('restarts.jpg');
  const rows = (...content) => pngOf(pngHeader(8, 8), pngChunk('IDAT', ...content));
  const gif = SAMPLES['still.gif'];
  test.each([
    ['JPEG, a gap', without(photo, 20_000, 4096)],
    ['JPEG, a hole', patched(photo, 20_000, zeros(4096))],
    ['JPEG, an end marker put on a half', bytes(half(photo), [0xff, 0xd9])],
    ['JPEG, data left over', inserted(photo, photo.length - 2, 'left over '.repeat(9))],
    ['progressive JPEG, a gap', without(progressive, progressive.length - 3000, 500)],
    ['JPEG, a wrong restart', patched(restarts, restarts.lastIndexOf(bytes([0xff, 0xd1])), [0xff, 0xd5])],
    ['PNG, too few rows', rows(pngRows(8, 7))],
    ['PNG, too many rows', rows(pngRows(8, 9))],
    ['PNG, a bad filter', rows(deflateSync(Buffer.alloc(72, 5)))],
    ['PNG, a wrong Adler sum', rows(pngRows(8, 8).subarray(0, -1), [9])],
    ['GIF, a bad code', patched(gif, gif.length - 40, Buffer.alloc(12, 0xff))],
  ])('%s', async (_what, content) => {
    expect([await codeOf(content), await codeOf(content, deep)]).toEqual([undefined, 'FILE_CORRUPT']);
  });
});

test('sharp finds damage in other codecs, and leaves HEVC unchecked', async () => {
  const tiff = patched(await picture().tiff({ compression: 'deflate' }).toBuffer(), 500, zeros(999));
  expect([await codeOf(tiff, deep), await codeOf(tiff, { decoder: sharpDecoder() })]).toEqual([
    undefined,
    'FILE_CORRUPT',
  ]);
  const { ok, file: heic } = await validate(file('still.heic'), { allow: Images, decoder: sharpDecoder() });
  expect([ok, heic.integrity.status]).toEqual([true, 'unchecked']);
  for (const name of ['moving.webp', 'moving.gif', 'moving.apng', 'turned.avif', 'icon.ico'])
    expect(await codeOf(file(name), { decoder: sharpDecoder() })).toBeUndefined();
});

describe('facts', async () => {
  const turned = () => picture().withMetadata({ orientation: 6, density: 300 });
  test.each([
    [
      await turned().jpeg().toBuffer(),
      { width: 64, height: 96, orientation: 6, dpi: { x: 300, y: 300 }, colorSpace: 'rgb', alpha: false },
    ],
    [await turned().png().toBuffer(), { width: 64, height: 96, dpi: { x: 300, y: 300 } }],
    [await turned().webp().toBuffer(), { width: 64, height: 96 }],
    [await turned().tiff().toBuffer(), { width: 64, height: 96, frames: 1 }],
    [await picture().toColourspace('cmyk').jpeg().toBuffer(), { colorSpace: 'cmyk', bitDepth: 8 }],
    [await picture(9, 7, 4).toColourspace('rgb16').png().toBuffer(), { alpha: true, bitDepth: 16 }],
    [await picture(9, 7, 4).avif().toBuffer(), { width: 9, height: 7, alpha: true }],
    [png(), { colorSpace: 'gray' }],
    [file('turned.avif'), { width: 48, height: 64 }],
    [file('still.heic'), { width: 64, height: 48 }],
    [file('moving.gif'), { frames: 3 }],
    [file('moving.apng'), { frames: 3 }],
    [file('moving.webp'), { frames: 3, width: 64 }],
    [file('icon.ico'), { frames: 2, width: 32 }],
    [file('runs.bmp'), { width: 64, height: 48 }],
  ])('%#', async (content, facts) => {
    expect((await inspect(content)).image).toMatchObject(facts);
  });
});

test.each([
  [{ minWidth: 400, maxWidth: 400, maxPixels: 120_000, aspectRatio: '4:3', aspectTolerance: 0 }, undefined],
  [{ maxWidth: 399 }, 'IMAGE_DIMENSIONS'],
  [{ minHeight: 301 }, 'IMAGE_DIMENSIONS'],
  [{ maxPixels: 119_999 }, 'IMAGE_DIMENSIONS'],
  [{ aspectRatio: 1.3 }, 'IMAGE_DIMENSIONS'],
  [{ aspectRatio: 1.3, aspectTolerance: 0.05 }, undefined],
  [{ colorSpaces: ['gray'] }, 'IMAGE_COLOR_SPACE'],
])('image rules %j', async (image, code) => {
  expect(await codeOf(photo, { image })).toBe(code);
});

test('frames are limited, and an image that cannot be measured meets no limit', async () => {
  expect(await codeOf(file('moving.gif'), { image: { maxFrames: 1 } })).toBe('IMAGE_DIMENSIONS');
  expect(await codeOf(file('picture.tga'), { image: { maxWidth: 999 } })).toBe('IMAGE_DIMENSIONS');
});

test('the pixel limit is judged before any decoding', async () => {
  const decoder = { decode: () => Promise.reject(new Error('decoded')) };
  const bomb = pngOf(pngHeader(50_000, 50_000), pngChunk('IDAT', pngRows(8, 8)));
  expect(await codeOf(bomb, { ...deep, decoder })).toBe('IMAGE_DIMENSIONS');
});

test.each([
  ['a ZIP', zip([['a', 'b']])],
  ['a ZIP behind padding and a video', bytes(zeros(999), file('clip.mp4'), zip([['a', 'b']]))],
  ['a Windows program', bytes(noise(400_000), exe())],
  ['an ELF program', bytes('\n', elf())],
  ['PHP', bytes('<?php system($_GET[0]);')],
])('%s appended to an image is refused', async (_what, payload) => {
  for (const image of [
    photo,
    png(),
    SAMPLES['still.gif'],
    SAMPLES['lossy.webp'],
    file('plain.bmp'),
    SAMPLES['strips.tif'],
    file('still.heic'),
  ]) {
    expect(await codeOf(bytes(image, payload))).toBe('TRAILING_DATA');
  }
  expect(await codeOf(bytes(photo, payload), { trailingData: 'accept' })).toBeUndefined();
});

test('any trailing byte can be refused', async () => {
  expect(await codeOf(bytes(photo, 'x'), { trailingData: 'refuse' })).toBe('TRAILING_DATA');
});

test('isValidImage', async () => {
  expect(
    await Promise.all(
      [photo, half(photo), exe(), SAMPLES['drawing.svg'], bytes()].map((content) => isValidImage(content)),
    ),
  ).toEqual([true, false, false, false, false]);
});
