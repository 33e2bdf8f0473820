import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { be16, be32, bytes, file, inserted, le16, le32, patched, zeros } from '../../../../../test/fixtures/bytes.js';
import { jpeg, png, pngChunk } from '../../../../../test/fixtures/images.js';
import { codedItem, heifOf, ifd, page, segment } from '../../../../../test/fixtures/pictures.js';
import { FROM_A_MONITOR, SECRET } from '../../../../../test/fixtures/revealing.js';
import { stripped } from '../../../../../test/fixtures/stripping.js';
import { Apng, Images, inspect, validate } from '../../index.js';
import { Budget, NO_LIMITS } from '../../io/budget.js';
import { runParser } from '../../io/driver.js';
import { FileSubject } from '../../io/subject.js';
import { inspectGif } from '../gif/inspect.js';
import { usualWants } from '../inspector.js';
import { inspectJpeg } from '../jpeg/inspect.js';

const codeOf = async (content, integrity?) => (await validate(content, { allow: Images, integrity })).issues[0]?.code;
const times = (count, unit) => Buffer.alloc(count * unit.length, unit);

/** A flat progressive picture: a bit for each block, and then scans of empty runs. Its side is a multiple of 1,024. */
function flatJpeg(side, components, bandScans = 1) {
  const blocks = Math.ceil(side / 8) ** 2;
  const ids = Array.from({ length: components }, (_, index) => index + 1);
  const codes = (slot, symbol) => segment(0xc4, [slot, 1], zeros(15), [symbol]);
  const scan = (id, first, last) => segment(0xda, [1, id, 0, first, last, 0]);
  // Each 15 zero bits are a run of 16,384 blocks.
  const runs = zeros(Math.ceil(((blocks / 16_384) * 15) / 8));
  return bytes(
    ...[[0xff, 0xd8], segment(0xdb, zeros(65)), codes(0, 0), codes(0x10, 0xe0)],
    segment(0xc2, [8], be16(side), be16(side), [components], ...ids.map((id) => [id, 0x11, 0])),
    ...ids.map((id) => bytes(scan(id, 0, 0), zeros(blocks / 8), times(bandScans, bytes(scan(id, 1, 63), runs)))),
    [0xff, 0xd9],
  );
}

async function chargesOf(inspector, content, integrity, work = Number.POSITIVE_INFINITY) {
  const budget = new Budget({ ...NO_LIMITS, work });
  let furthest = 0;
  const read = (offset, length) => {
    furthest = Math.max(furthest, offset + length);
    return content.subarray(offset, offset + length);
  };
  const parser = inspector(new FileSubject(content, content.length, ''), { ...usualWants(), integrity });
  const run = async () => runParser(parser, { size: content.length, read }, undefined, budget);
  await run().catch(() => undefined);
  return { work: budget.work, failure: budget.failure, furthest };
}

const photo = await jpeg(1200, 900, { quality: 95 });

test('the structure check of a photo costs little more than reading it', async () => {
  expect((await chargesOf(inspectJpeg, photo, 'structure')).work).toBeLessThan(1.5 * photo.length);
});

test.each([
  ['JPEG', inspectJpeg, photo],
  ['GIF', inspectGif, bytes(file('moving.gif'), zeros(1_000_000))],
])('a deep check of a large %s is charged before it decodes', async (_name, inspector, content) => {
  const { failure, furthest } = await chargesOf(inspector, content, 'deep', 6_000_000);
  expect([failure, furthest < 200_000]).toEqual(['it takes too much work to read', true]);
});

test('a flat progressive CMYK picture at the pixel limit passes a deep check', async () => {
  expect((await inspect(flatJpeg(16_383, 4), { integrity: 'deep' })).integrity).toEqual({ status: 'intact' });
});

test('a JPEG with too many scans is too complex, and not damaged', async () => {
  expect(await codeOf(flatJpeg(1024, 1, 200), 'deep')).toBeUndefined();
  expect(await codeOf(flatJpeg(1024, 1, 300), 'deep')).toBe('TOO_COMPLEX');
});

test('an icon whose entries all share one image is too complex', async () => {
  const image = inserted(png(), 33, pngChunk('tEXt', zeros(4000)));
  const entry = bytes([8, 8], zeros(6), le32(image.length), le32(6 + 16 * 20));
  expect(await codeOf(bytes([0, 0, 1, 0], le16(20), times(20, entry), image))).toBe('TOO_COMPLEX');
});

test('a TIFF directory is read to its last field', async () => {
  const fields = [...page(8), ...Array.from({ length: 5000 }, (_, index) => [40_000 + (index % 9), 0])];
  const tiff = (side) => bytes('II*\0', le32(8), ifd([...fields, [256, side], [257, side]]));
  expect([await codeOf(tiff(8)), await codeOf(tiff(20_000))]).toEqual([undefined, 'IMAGE_DIMENSIONS']);
});

test('an animation chunk is found after any number of others', async () => {
  const content = inserted(file('moving.apng'), 33, times(5000, pngChunk('tEXt', 'a\0b')));
  expect((await inspect(content)).type).toBe(Apng);
});

test('a HEIF whose tables fill the memory is too complex', async () => {
  const ids = Array.from({ length: 200_000 }, (_, index) => bytes(be32(index + 2), [0]));
  const ipma = bytes(be32(16 + 5 * ids.length), 'ipma', [1, 0, 0, 0], be32(ids.length), Buffer.concat(ids));
  const plain = heifOf([codedItem()], { inMeta: zeros(ipma.length) });
  const [properties, spare] = [plain.indexOf('iprp') - 4, plain.indexOf('mdat') - 4 - ipma.length];
  const end = properties + plain.readUInt32BE(properties);
  const content = bytes(plain.subarray(0, end), ipma, plain.subarray(end, spare), plain.subarray(spare + ipma.length));
  expect(await codeOf(patched(content, properties, be32(end - properties + ipma.length)))).toBe('TOO_COMPLEX');
});

test('a colour profile that is too large to clean is never copied unread', async () => {
  const content = inserted(png(), 33, pngChunk('iCCP', 'a\0\0', deflateSync(zeros(9 * 2 ** 20))));
  await expect(stripped(content, { unsupported: 'accept' })).rejects.toMatchObject({ code: 'TOO_COMPLEX' });
});

test('a profile that states more tags than it holds is cleaned', async () => {
  const original = FROM_A_MONITOR['screen.webp'];
  const content = patched(original, original.indexOf('ICCP') + 8 + 128, be32(2 ** 32 - 1));
  expect((await stripped(content)).includes(SECRET)).toBe(false);
});
