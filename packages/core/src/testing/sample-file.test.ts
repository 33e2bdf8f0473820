import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import {
  Csv,
  Docx,
  detect,
  Elf,
  Exe,
  Gif,
  inspect,
  Jpeg,
  Mp4,
  Pdf,
  Png,
  Svg,
  validate,
  Wav,
  Webp,
  Xlsx,
  Zip,
} from '../index.js';
import { sampleFile } from './index.js';

const IMAGES = [Jpeg, Png, Gif, Webp, Svg];
const CHECKED = [...IMAGES, Pdf, Docx, Xlsx, Zip, Wav];
const named = (types) => types.map((type) => [type.label, type]);
const refusalsOf = async (sample, type, rules) =>
  (await validate(sample, { allow: [type], ...rules })).issues.map(({ code }) => code);

describe.each(named([...CHECKED, Csv, Exe, Elf]))('%s', (_label, type) => {
  test('is of its type by its bytes alone, and passes the strictest check', async () => {
    const sample = sampleFile(type);
    expect(detect(sample.buffer).type).toBe(type);
    expect(sample).toMatchObject({ name: `sample.${type.ext}`, type: type.mime, size: sample.buffer.length });
    expect(await refusalsOf(sample, type, { integrity: 'deep', trailingData: 'refuse' })).toEqual([]);
  });

  test('has any size exactly, also where its padding needs another record', async () => {
    const least = type === Wav ? 84 : sampleFile(type).size;
    for (const more of [0, 1, 254, 255, 62_501, 65_000, 65_001, ...(type === Png ? [1_000_001] : [])]) {
      const sample = sampleFile(type, { size: least + more });
      expect(sample.size).toBe(least + more);
      expect(await refusalsOf(sample, type, { integrity: 'deep' }), String(more)).toEqual([]);
    }
    expect(() => sampleFile(type, { size: least - 1 })).toThrow(`size is from ${least} bytes`);
  });
});

test.each(named(CHECKED))('a damaged %s is refused for its damage', async (_label, type) => {
  for (const size of [undefined, 3001, '200KB']) {
    expect(await refusalsOf(sampleFile(type, { size, damage: 'cut' }), type)).toEqual(['FILE_TRUNCATED']);
    expect(await refusalsOf(sampleFile(type, { size, damage: 'corrupt' }), type)).toEqual(['FILE_CORRUPT']);
  }
});

test('a corrupt CSV is refused as no CSV', async () => {
  for (const size of [undefined, '200KB']) {
    expect(await refusalsOf(sampleFile(Csv, { size, damage: 'corrupt' }), Csv)).toEqual(['TYPE_NOT_ALLOWED']);
  }
});

test.each(named(IMAGES))('sharp decodes a %s of the dimensions asked for', async (_label, type) => {
  for (const [width, height] of [
    [1, 1],
    [17, 3],
    [800, 600],
    ...(type === Gif ? [[3000, 2900]] : []), // more pixels than one table of codes holds
  ]) {
    const { buffer } = sampleFile(type, { width, height, size: '100KB' });
    const { data, info } = await sharp(buffer, { failOn: 'warning' }).raw().toBuffer({ resolveWithObject: true });
    expect([info.width, info.height, data[0], data.at(-info.channels)]).toEqual([width, height, 128, 128]);
  }
});

test('one side makes a square', async () => {
  expect((await inspect(sampleFile(Png, { height: 9 }))).image).toMatchObject({ width: 9, height: 9 });
});

test('a PDF has the pages asked for', async () => {
  expect((await inspect(sampleFile(Pdf, { pages: 21, size: '1MB' }))).pdf.pages).toBe(21);
});

test('a WAV lasts as long as asked, or else fills its size', async () => {
  const durationOf = async (options) => (await inspect(sampleFile(Wav, options))).media.duration;
  expect(await durationOf()).toBe(1);
  expect(await durationOf({ duration: 2.5, size: '1MB' })).toBe(2.5);
  expect(await durationOf({ size: 80_044 })).toBe(10);
});

test('it is a File, which a form carries', async () => {
  const sample = sampleFile('image/png', { name: 'Föto.PNG' });
  const body = new FormData();
  body.append('photo', sample);
  const received = (await new Response(body).formData()).get('photo');
  expect([received.name, received.type]).toEqual(['Föto.PNG', 'image/png']);
  expect(Buffer.from(await received.arrayBuffer())).toEqual(sample.buffer);
});

test('the same options give the same bytes', () => {
  expect(sampleFile('.docx', { pages: 3 }).buffer).toEqual(sampleFile(Docx, { pages: 3 }).buffer);
});

test.each([
  [Mp4, {}, 'There is no sample of MP4. Known: JPEG, PNG,'],
  ['nonsense', {}, 'There is no sample of "nonsense"'],
  [undefined, {}, 'There is no sample of undefined'],
  [Png, { widht: 9 }, 'Did you mean "width"?'],
  [Png, { pages: 2 }, 'pages does not apply to PNG samples.'],
  [Png, { width: 1.5 }, 'width is a whole number from 1 to 65535'],
  [Webp, { height: 20_000 }, 'height is a whole number from 1 to 16383'],
  [Wav, { duration: '9' }, 'duration is a number of seconds'],
  [Png, { size: '2GB' }, 'to 1 GB'],
  [Png, { damage: 'half' }, "damage is one of 'cut', 'corrupt'"],
  [Csv, { damage: 'cut' }, 'No check tells a cut CSV file from a whole one'],
  [Exe, { damage: 'corrupt' }, 'No check tells a corrupt EXE file from a whole one'],
])('what cannot be made throws (%#)', (type, options, message) => {
  expect(() => sampleFile(type, options)).toThrow(message);
});
