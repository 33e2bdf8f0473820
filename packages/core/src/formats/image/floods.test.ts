import sharp from 'sharp';
import { expect, test } from 'vitest';
import { be16, be32, bytes, file, inserted, le16, le32, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { jpeg, pngChunk, pngHeader, pngOf, pngRows } from '../../../../../test/fixtures/images.js';
import {
  bmpOf,
  boxFrom,
  codedItem,
  heifOf,
  ifd,
  imageFile,
  ispe,
  page,
  segment,
  tiffOf,
} from '../../../../../test/fixtures/pictures.js';
import { Images, validate } from '../../index.js';

const codeOf = async (content, maxPixels) =>
  (await validate(content, { allow: Images, image: { maxPixels } })).issues[0]?.code;

const small = await jpeg(16, 16);
const jpegOf = (side) => patched(small, small.indexOf(bytes([0xff, 0xc0])) + 5, be16(side), be16(side));
const pngOfSide = (side) => pngOf(pngHeader(side, side), pngChunk('IDAT', pngRows(8, 8)));

function mpo(second) {
  const directory = bytes(le16(1), le16(0xb002), le16(7), le32(32), le32(26), le32(0));
  const index = (offset) => segment(0xe2, 'MPF\0II*\0', le32(8), directory, zeros(24), le32(offset), zeros(4));
  return bytes(inserted(small, 2, index(small.length + index(0).length - 10)), second);
}

const gifFrame = (at) => bytes(',', le16(at), le16(at), le16(1), le16(1), [0, 2, 2, 0x44, 1, 0]);
const iconOf = (dib) => bytes([0, 0, 1, 0, 1, 0, 8, 8], zeros(6), le32(dib.length), le32(22), dib);
const wrapped = (compression, pixels) => bmpOf({ width: 8, height: 8, compression, pixels });
const grid = (side, across = 1) => ({
  type: 'grid',
  data: bytes([0, 0, across - 1, across - 1], be16(side), be16(side)),
  properties: [ispe(64, 64)],
  references: [['dimg', ...Array(across * across).fill(2)]],
});
const sequence = imageFile('moving.avif');

test.each([
  ['the tiles of a TIFF', (side) => tiffOf([ifd(page(8, [322, side], [323, side]))])],
  ['a directory under a TIFF page', (side) => tiffOf([ifd(page(8, [330, 400])), ifd(page(side))])],
  ['a TIFF page after an empty one', (side) => tiffOf([ifd(page(8), 400), ifd([], 600), ifd(page(side))])],
  ['TIFF dimensions given twice', (side) => tiffOf([ifd(page(8, [256, Math.max(8, side - 999)], [257, side]))])],
  ['the second picture of an MPO', (side) => mpo(jpegOf(side))],
  [
    'a later GIF frame',
    (side) => bytes('GIF89a', le16(1), le16(1), [0x80], zeros(8), gifFrame(0), gifFrame(side), ';'),
  ],
  ['a JPEG in a BMP', (side) => wrapped(4, jpegOf(side))],
  ['a PNG in a BMP', (side) => wrapped(5, pngOfSide(side))],
  ['a PNG in a BMP in an icon', (side) => iconOf(bytes(wrapped(5, zeros(0)).subarray(14, 54), pngOfSide(side)))],
  ['a second HEIF image', (side) => heifOf([codedItem(), codedItem(undefined, side, side)])],
  ['the canvas of a HEIF grid', (side) => heifOf([grid(side), codedItem()])],
  ['the tiles of a HEIF grid', (side) => heifOf([grid(64, Math.ceil(side / 256)), codedItem(undefined, 256, 256)])],
  ['a JPEG in a HEIF', (side) => heifOf([{ type: 'jpeg', data: jpegOf(side), properties: [ispe(8, 8)] }])],
  ['the track of an AVIF', (side) => patched(sequence, sequence.lastIndexOf('av01') + 28, be16(side), be16(side))],
])('%s cannot hide a flood, and may be larger than a small image', async (_what, make) => {
  expect([await codeOf(make(512), 10_000), await codeOf(make(20_000))]).toEqual([undefined, 'IMAGE_DIMENSIONS']);
});

/** A sequence parameter set of 65,534 by 65,534, up to those two fields. */
const HUGE_SPS = bytes([0x42, 1, 1], Buffer.alloc(12, 0x55), [0xa0, 0, 0x1f, 0xff, 0xe0, 0, 0x3f, 0xff, 0xff]);
/** A reduced sequence header of 65,536 by 65,536. */
const HUGE_OBU = bytes([0x0a, 7, 0x18, 0x3f], Buffer.alloc(5, 0xff));

test('HEVC and AV1 are measured by their own headers, whatever the boxes state', async () => {
  const hevc = codedItem();
  const av1 = codedItem(await sharp(small).avif().toBuffer(), 16, 16);
  const configured = patched(boxFrom(file('still.heic'), 'hvcC'), 65, HUGE_SPS);
  expect([await codeOf(heifOf([hevc])), await codeOf(heifOf([av1], { brand: 'avif' }))]).toEqual([
    undefined,
    undefined,
  ]);
  for (const content of [
    heifOf([{ ...hevc, properties: [configured, ispe(64, 64)] }]),
    heifOf([{ ...hevc, data: bytes(be32(HUGE_SPS.length), HUGE_SPS, hevc.data), cutAt: 9 }]),
    heifOf([{ ...av1, data: bytes(HUGE_OBU, av1.data) }], { brand: 'avif' }),
  ]) {
    expect(await codeOf(content)).toBe('IMAGE_DIMENSIONS');
  }
});

test("Canon's brand takes no AVIF past the limit", async () => {
  const huge = patched(sequence, sequence.indexOf('ispe') - 4, ispe(20_000, 20_000));
  expect(await codeOf(patched(huge, 8, 'crx '))).toBe('IMAGE_DIMENSIONS');
});
