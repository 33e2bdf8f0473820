import { describe, expect, test } from 'vitest';
import {
  be32,
  bytes,
  file,
  half,
  inserted,
  le16,
  le32,
  noise,
  patched,
  zeros,
} from '../../../../../test/fixtures/bytes.js';
import { CREDITED_EXIF, CREDITED_XMP, miniOf } from '../../../../../test/fixtures/credited.js';
import { jpeg, picture, png, pngChunk } from '../../../../../test/fixtures/images.js';
import { codedItem } from '../../../../../test/fixtures/pictures.js';
import { stripped } from '../../../../../test/fixtures/stripping.js';
import { Images, inspect, validate } from '../../index.js';

const codeOf = async (content, integrity?) => (await validate(content, { allow: Images, integrity })).issues[0]?.code;
const codesOf = async (content) => [await codeOf(content), await codeOf(content, 'deep')];

describe('a Samsung panorama', async () => {
  const photo = await jpeg(160, 48);
  function trailer(data) {
    const block = bytes(le16(0), le16(0x08e1), le32(4), 'Name', data);
    return bytes(
      block,
      'SEFH',
      le32(106),
      le32(1),
      block.subarray(0, 4),
      le32(block.length),
      le32(block.length),
      le32(24),
      'SEFT',
    );
  }

  describe.each([
    ['a few bytes', zeros(12)],
    ['a video', noise(300_000)],
    ['an end marker', bytes('a\xff\xd9b')],
    ['a picture', photo],
  ])('with %s in its trailer', (_what, data) => {
    const panorama = bytes(photo.subarray(0, -2), trailer(data));

    test('passes, and ends where the trailer begins', async () => {
      expect(await codesOf(panorama)).toEqual([undefined, undefined]);
      expect((await inspect(panorama)).findings).toMatchObject([{ kind: 'trailing-data', offset: photo.length - 2 }]);
    });

    test('is stripped to the same as a photo with an end marker', async () => {
      const clean = await stripped(photo);
      expect([await stripped(panorama), await stripped(bytes(photo, trailer(data)))]).toEqual([clean, clean]);
    });

    test('is refused when its picture is cut', async () => {
      const cut = bytes(photo.subarray(0, -40), trailer(data));
      expect(await codesOf(cut)).toEqual(['FILE_TRUNCATED', 'FILE_TRUNCATED']);
      await expect(stripped(cut)).rejects.toMatchObject({ code: 'FILE_TRUNCATED' });
    });
  });

  test('is refused when it is progressive and has lost a scan', async () => {
    const progressive = await jpeg(160, 48, { progressive: true });
    const cut = progressive.subarray(0, progressive.lastIndexOf(bytes([0xff, 0xc4])));
    expect(await codeOf(bytes(cut, trailer('')))).toBe('FILE_TRUNCATED');
  });
});

describe('a wrong checksum in a PNG', () => {
  const spoilt = (chunk) => patched(chunk, chunk.length - 4, zeros(4));
  const withSpoilt = (...chunk) => inserted(png(), 33, spoilt(pngChunk(...chunk)));

  test.each([
    ['the end', spoilt(png())],
    ['text', withSpoilt('tEXt', 'a\0b')],
    ['the gamma', withSpoilt('gAMA', be32(45_455))],
  ])('on %s passes, except a deep check, and stripping mends it', async (_where, content) => {
    expect(await codesOf(content)).toEqual([undefined, 'FILE_CORRUPT']);
    expect(await stripped(content)).toEqual(png());
  });

  test.each([
    ['the header', patched(png(), 29, zeros(4))],
    ['transparency', withSpoilt('tRNS', zeros(2))],
    ['image data whose name is damaged', inserted(png(), png().length - 12, patched(pngChunk('IDAT', 'a'), 4, 'i'))],
    ['a frame', patched(file('moving.apng'), file('moving.apng').indexOf('fdAT') + 12, 'abcd')],
  ])('on %s is damage', async (_where, content) => {
    expect(await codeOf(content)).toBe('FILE_CORRUPT');
  });
});

describe.each([
  ['avif', codedItem(await picture(64, 64).avif({ effort: 0, quality: 1 }).toBuffer())],
  ['heic', codedItem()],
])('a mini box of %s', (ext, item) => {
  test.each([false, true])('is read and stripped (by the first draft: %s)', async (isOld) => {
    const content = miniOf(item, { isOld, exif: CREDITED_EXIF, xmp: CREDITED_XMP });
    expect(await inspect(content, { integrity: 'deep' })).toMatchObject({
      integrity: { status: 'intact' },
      image: { width: 64, height: 64 },
      findings: [],
    });
    expect(await stripped(content)).toEqual(miniOf(item, { isOld }));
  });

  test('is named by its codec', async () => {
    expect((await inspect(miniOf(item))).ext).toBe(ext);
  });

  test('is refused when it is cut, holds less than it states, or is too large', async () => {
    const short = patched(miniOf(item).subarray(0, -9), 16, be32(miniOf(item).length - 25));
    expect([
      await codeOf(half(miniOf(item))),
      await codeOf(short),
      await codeOf(miniOf(item, { side: 20_000 })),
    ]).toEqual(['FILE_TRUNCATED', 'FILE_CORRUPT', 'IMAGE_DIMENSIONS']);
  });
});
