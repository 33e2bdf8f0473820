import { deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { be16, be32, bytes, file, inserted, zeros } from '../../../../test/fixtures/bytes.js';
import {
  APPLE_GAIN_MAP,
  APPLE_NOTE,
  APPLE_XMP,
  CREATOR,
  CREDIT,
  CREDITED_EXIF,
  CREDITED_IPTC,
  CREDITED_XMP,
  exifOf,
  exifSegment,
  HEADROOM,
  miniOf,
  RIGHTS,
  textField,
  xmpOf,
  xmpSegment,
} from '../../../../test/fixtures/credited.js';
import { jpeg, picture, png, pngChunk } from '../../../../test/fixtures/images.js';
import { box, codedItem, fullBox, heifOf, riffChunk, segment, webpOf } from '../../../../test/fixtures/pictures.js';
import { REVEALING, SECRET } from '../../../../test/fixtures/revealing.js';
import { displayed, stripped } from '../../../../test/fixtures/stripping.js';
import { Images, validate } from '../index.js';

const photo = await jpeg(32, 32);
const av1 = codedItem(await picture(64, 64).avif({ effort: 0, quality: 1 }).toBuffer());
const inJpeg = (...segments) => inserted(photo, 2, ...segments);
const inPng = (...chunks) => inserted(png(), 33, ...chunks);
const lossy = (await picture(8, 8).webp().toBuffer()).subarray(12);
const inWebp = (flags, chunk) => webpOf(riffChunk('VP8X', [flags, 0, 0, 0, 7, 0, 0, 7, 0, 0]), lossy, chunk);
const inAvif = (...items) => heifOf([av1, ...items], { brand: 'avif' });
const exifItem = (exif) => ({ type: 'Exif', data: bytes(be32(0), exif), references: [['cdsc', 1]] });
const xmpItem = (xmp, id = 1) => ({
  type: 'mime',
  name: `${SECRET}\0application/rdf+xml`,
  data: bytes(xmp),
  references: [['cdsc', id]],
});
const rawProfile = (kind, data) =>
  pngChunk('zTXt', `Raw profile type ${kind}\0\0`, deflateSync(`\n${kind}\n${data.length}\n${data.toString('hex')}\n`));
const gif = file('moving.gif');
const GIF_TRAILER = [1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0];

/** Also as hexadecimal text, in lines. */
const holds = (content, text) =>
  content.includes(text) || content.toString('latin1').replaceAll('\n', '').includes(bytes(text).toString('hex'));

async function expectClean(clean, original, keep) {
  const { issues } = await validate(clean, { allow: Images, integrity: 'deep' });
  expect([issues, holds(clean, SECRET)]).toEqual([[], false]);
  expect(clean.equals(await stripped(clean, { keep }))).toBe(true);
  if (!original.includes('mif3')) expect(await displayed(clean)).toEqual(await displayed(original));
}

const [TWO, THREE] = [
  [CREATOR, RIGHTS],
  [CREATOR, RIGHTS, CREDIT],
];

test.each([
  ['EXIF in a JPEG', inJpeg(segment(0xe1, 'Exif\0\0', CREDITED_EXIF)), TWO],
  ['XMP in a JPEG', inJpeg(xmpSegment(CREDITED_XMP)), THREE],
  [
    'IPTC in two segments of a JPEG',
    inJpeg(...[[0, 40], [40]].map((range) => segment(0xed, 'Photoshop 3.0\0', CREDITED_IPTC.subarray(...range)))),
    THREE,
  ],
  ['EXIF in a PNG', inPng(pngChunk('eXIf', CREDITED_EXIF)), TWO],
  ['XMP in a PNG', inPng(pngChunk('iTXt', 'XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(CREDITED_XMP))), THREE],
  [
    'text in a PNG',
    inPng(
      pngChunk('zTXt', 'Author\0\0', deflateSync(CREATOR)),
      pngChunk('iTXt', 'Copyright\0\0\0en\0', SECRET, [0], RIGHTS),
      pngChunk('tEXt', 'Comment\0', SECRET),
    ),
    TWO,
  ],
  ['IPTC as text in a PNG', inPng(rawProfile('iptc', CREDITED_IPTC)), THREE],
  ['EXIF as text in a PNG', inPng(rawProfile('exif', bytes('Exif\0\0', CREDITED_EXIF))), TWO],
  ['EXIF in a WebP', inWebp(8, riffChunk('EXIF', CREDITED_EXIF)), TWO],
  ['XMP in a WebP', inWebp(4, riffChunk('XMP ', CREDITED_XMP)), THREE],
  ['XMP in a GIF', inserted(gif, gif.length - 1, '!\xff\x0bXMP DataXMP', CREDITED_XMP, GIF_TRAILER), THREE],
  ['EXIF in an AVIF', inAvif(exifItem(CREDITED_EXIF)), TWO],
  ['XMP in an AVIF', inAvif(xmpItem(CREDITED_XMP)), THREE],
  ['both in a mini box', miniOf(av1, { exif: CREDITED_EXIF, xmp: CREDITED_XMP }), THREE],
])('the creator and the rights stay from %s, when asked for, and nothing else', async (_where, original, texts) => {
  const [clean, bare] = [
    await stripped(original, { keep: ['copyright'] }),
    await stripped(original, { keep: ['hdr'] }),
  ];
  expect(texts.filter((text) => holds(clean, text))).toEqual(texts);
  expect(texts.filter((text) => holds(bare, text))).toEqual([]);
  await expectClean(clean, original, ['copyright']);
});

test.each(Object.keys(REVEALING))('%s keeps no secret with everything that can stay', async (name) => {
  const clean = await stripped(REVEALING[name], { keep: ['copyright', 'hdr'] });
  // Its gain map is marked with the secret.
  if (name.startsWith('items')) expect(clean.toString('latin1').split(SECRET)).toHaveLength(2);
  else expect(clean.equals(await stripped(REVEALING[name]))).toBe(true);
});

test('a decoder finds the new EXIF and XMP of an AVIF', async () => {
  const clean = await stripped(inAvif(exifItem(CREDITED_EXIF), xmpItem(CREDITED_XMP)), { keep: ['copyright'] });
  const { exif, xmp } = await sharp(clean).metadata();
  expect([exif.includes(RIGHTS), xmp.includes(`<rdf:li xml:lang="x-default">${RIGHTS} &amp; Co</rdf:li>`)]).toEqual([
    true,
    true,
  ]);
});

test('a copyright field cannot point at bytes outside its EXIF', async () => {
  const exif = bytes('MM\0*', be32(8), be16(1), be16(315), be16(2), be32(6), be32(30), zeros(4));
  const original = inJpeg(segment(0xe1, 'Exif\0\0', exif), segment(0xfe, SECRET));
  expect((await stripped(original, { keep: ['copyright'] })).includes(SECRET)).toBe(false);
});

test('XMP that is nested without end is too complex', async () => {
  await expect(stripped(inJpeg(xmpSegment('<a>'.repeat(5000))), { keep: ['copyright'] })).rejects.toMatchObject({
    code: 'TOO_COMPLEX',
  });
});

test('the EXIF fields that mark Adobe RGB always stay, and those that mark sRGB go', async () => {
  const gamma = bytes(be32(22), be32(10));
  const marked = (space, index) =>
    inJpeg(
      exifSegment([
        34_665,
        [
          [40_961, 3, 1, be16(space)],
          [40_965, [textField(1, index)]],
          textField(42_033, SECRET),
          [42_240, 5, 1, gamma],
        ],
      ]),
    );
  const clean = await stripped(marked(0xffff, 'R03'));
  expect([clean.includes('R03\0'), clean.includes(gamma)]).toEqual([true, true]);
  await expectClean(clean, photo, []);
  expect((await stripped(marked(1, 'R98'))).includes('Exif')).toBe(false);
});

describe('a gain map', async () => {
  const hdr = { keep: ['hdr'] };
  const map = await jpeg(16, 16);
  const mapWith = (...segments) => inserted(map, 2, exifSegment(), segment(0xfe, SECRET), ...segments);
  const ISO = 'urn:iso:std:iso:ts:21496:-1\0';
  const HDRGM = 'xmlns:hdrgm="http://ns.adobe.com/hdr-gain-map/1.0/" hdrgm:Version="1.0"';
  const fractions = [0, 2, 0, 2, 1, 0, 0].map((value) => bytes(be32(value), be32(1)));
  const isoFields = bytes(zeros(4), [0x40], ...fractions);

  /** A picture, a further one that is no gain map, and then the gain map. */
  function listed(segments, gainMap) {
    const other = mapWith();
    const index = (at) =>
      segment(
        0xe2,
        'MPF\0MM\0*',
        be32(8),
        be16(1),
        be16(0xb002),
        be16(7),
        be32(48),
        be32(26),
        zeros(4),
        zeros(24),
        be32(at),
        zeros(12),
        be32(at + other.length),
        zeros(4),
      );
    return bytes(inJpeg(index(inJpeg(index(0), ...segments).length - 10), ...segments), other, gainMap, SECRET);
  }

  const ultraHdr = listed(
    [xmpSegment(xmpOf(HDRGM))],
    mapWith(xmpSegment(xmpOf(`${HDRGM} hdrgm:GainMapMax="2" hdrgm:HDRCapacityMax="2"`))),
  );

  test.each([
    ['Ultra HDR', ultraHdr, ['hdrgm:GainMapMax="2"', 'Item:Semantic="GainMap"']],
    [
      'ISO 21496-1',
      listed([segment(0xe2, ISO, zeros(4), SECRET)], mapWith(segment(0xe2, ISO, isoFields, SECRET))),
      [isoFields],
    ],
    ["Apple's way", listed([exifSegment(APPLE_NOTE)], mapWith(xmpSegment(APPLE_XMP))), [APPLE_GAIN_MAP, HEADROOM]],
  ])('stays in a JPEG by %s, and is cleaned', async (_way, original, marks) => {
    const clean = await stripped(original, hdr);
    expect(marks.filter((mark) => clean.includes(mark))).toEqual(marks);
    const index = clean.indexOf('MPF\0') + 4;
    const [length, offset] = [70, 74].map((at) => clean.readUInt32BE(index + at));
    expect(index + offset + length).toBe(clean.length);
    expect(await displayed(clean.subarray(index + offset))).toEqual(await displayed(map));
    await expectClean(clean, original, ['hdr']);
    expect((await stripped(original, { keep: ['copyright'] })).equals(await stripped(photo))).toBe(true);
  });

  test('is found by a decoder', async () => {
    const { gainMap } = await sharp(await stripped(ultraHdr, hdr)).metadata();
    expect(await displayed(gainMap.image)).toEqual(await displayed(map));
  });

  test('goes, with all that speaks of it, when it is cut', async () => {
    expect((await stripped(ultraHdr.subarray(0, -50), hdr)).equals(await stripped(photo))).toBe(true);
  });

  test("stays in a HEIF by the standard and by Apple's way, and a depth map goes", async () => {
    const auxiliary = (kind) => ({
      ...av1,
      isHidden: true,
      properties: [...av1.properties, fullBox('auxC', 0, kind, [0])],
      references: [['auxl', 1]],
    });
    const items = [
      av1,
      auxiliary(APPLE_GAIN_MAP),
      auxiliary(SECRET),
      { type: 'tmap', data: bytes([0], isoFields), properties: [av1.properties[1]], references: [['dimg', 1, 2]] },
      xmpItem(APPLE_XMP, 2),
      exifItem(exifOf(APPLE_NOTE)),
    ];
    const group = fullBox('altr', 0, be32(9), be32(2), be32(4), be32(1));
    const original = heifOf(items, { brand: 'avif', inMeta: box('grpl', group) });
    const [clean, bare] = [await stripped(original, hdr), await stripped(original)];
    const marks = [APPLE_GAIN_MAP, 'HDRGainMapVersion>65536', HEADROOM, isoFields, group];
    expect([clean, bare].map((content) => marks.filter((mark) => content.includes(mark)))).toEqual([marks, []]);
    await expectClean(clean, inAvif(), ['hdr']);
  });

  test('stays in a mini box, or goes with its fields', async () => {
    const original = miniOf(av1, { hasGainMap: true, exif: CREDITED_EXIF });
    const [clean, bare] = [await stripped(original, hdr), await stripped(original)];
    expect(clean.equals(miniOf(av1, { hasGainMap: true }))).toBe(true);
    expect([bare.includes('GAIN'), bare.length < clean.length - av1.data.length]).toEqual([false, true]);
    await expectClean(bare, original, []);
  });
});
