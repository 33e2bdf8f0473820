import { describe, expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { be32, bytes, zeros } from '../../../../../test/fixtures/bytes.js';
import { box, imageFile } from '../../../../../test/fixtures/pictures.js';
import { Images, inspect, validate } from '../../index.js';

const codeOf = async (content) => (await validate(content, { allow: Images })).issues[0]?.code;
const contained = (...boxes) => bytes(box('JXL ', '\r\n\x87\n'), box('ftyp', 'jxl ', zeros(4), 'jxl '), ...boxes);
const moving = imageFile('moving.jxl');
const parts = [box('jxlp', be32(0), moving.subarray(0, 5)), box('jxlp', be32(2 ** 31 + 1), moving.subarray(5))];

describe.each([
  ['an animation', moving, { width: 64, height: 48, frames: 3 }],
  ['a colour profile', imageFile('profiled.jxl'), { width: 16, height: 24, orientation: 6, colorSpace: 'rgb' }],
  ['sections out of order', imageFile('reordered.jxl'), { width: 2600, height: 1700, frames: 1 }],
  ['hundreds of them', imageFile('many-groups.jxl'), { colorSpace: 'gray', bitDepth: 8, alpha: false }],
  ['a codestream in parts', contained(parts[0], box('Exif', zeros(9)), parts[1]), { frames: 3 }],
  ['a box that runs to the end', contained(be32(0), 'jxlc', moving), { frames: 3 }],
  ['an early long box', contained(be32(1), be32(0), be32(moving.length + 16), 'jxlc', moving), { frames: 3 }],
])('JPEG XL with %s', (_what, whole, image) => {
  test('is whole, and measured', async () => {
    expect(await inspect(whole)).toMatchObject({ integrity: { status: 'intact' }, image, findings: [] });
  });

  test('is refused wherever it is cut', async () => {
    for (let length = whole.length - 1; length > 16; length -= 37) {
      expect(await codeOf(whole.subarray(0, length)), String(length)).toBe('FILE_TRUNCATED');
    }
  });

  test('hides no archive after its end', async () => {
    expect(await codeOf(bytes(whole, zip([['a', 'b']])))).toBe('TRAILING_DATA');
  });
});

test('a size in the header is held to the pixel limit', async () => {
  // 65,536 high and square, then the default metadata and frame, and room for its table of contents.
  const header = [0xff, 0x0a, 0xfc, 0xff, 0x27, 0x03, 0x01];
  expect(await codeOf(bytes(header, zeros(110_000)))).toBe('IMAGE_DIMENSIONS');
});

test('a container without a codestream is damaged', async () => {
  expect(await codeOf(contained(box('jxlc', 'words')))).toBe('FILE_CORRUPT');
});
