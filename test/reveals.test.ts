import { stripMetadata, transformFile } from 'filevet';
import { expect, test } from 'vitest';
import { revealedBy } from '../examples/playground/client/reveals.js';
import { picture } from './fixtures/images.js';

const EXIF = {
  IFD0: { Make: 'Acme', Model: 'Snap 2' },
  IFD2: { DateTimeOriginal: '2020:01:02 03:04:05' },
  IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1', GPSLongitudeRef: 'W', GPSLongitude: '0/1 15/1 0/1' },
};

test.each(['jpeg', 'png', 'webp', 'avif'])(
  'the playground reads what a %s reveals, until it is cleaned',
  async (format) => {
    const photo = await picture(8, 8).withExif(EXIF).toFormat(format).toBuffer();
    const { bytes } = await transformFile(photo, [stripMetadata()]);
    expect([await revealedBy(new Blob([photo])), await revealedBy(new Blob([bytes]))]).toEqual([
      { place: '51.50000, -0.25000', device: 'Acme Snap 2', date: '2020-01-02 03:04:05' },
      {},
    ]);
  },
);

test('other files reveal nothing', async () => {
  expect(await revealedBy(new Blob(['words']))).toEqual({});
});
