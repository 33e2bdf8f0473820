import { ok } from 'node:assert';
import { stripMetadata, transformFile } from 'filevet';
import sharp from 'sharp';
import { jpegOfSize, photo } from './inputs.js';
import { duration, megabytes, race, table, times } from './measure.js';

const MAKE = 'A camera';

export async function strip() {
  sharp.cache(false);
  const picture = await photo(4000, 3000);
  const tagged = () =>
    picture()
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD0: { Make: MAKE } });
  const jpeg = await jpegOfSize(tagged, 3.5 * 2 ** 20);
  sharp.concurrency(1);

  const transforms = [stripMetadata()];
  const ours = async () => (await transformFile(jpeg, transforms)).bytes;
  const theirs = () => sharp(jpeg).keepIccProfile().jpeg().toBuffer();
  ok(jpeg.includes(MAKE) && !(await ours()).includes(MAKE) && !(await theirs()).includes(MAKE));
  const result = await race({ ours, theirs });
  table('Taking metadata out', [
    {
      File: `12-megapixel JPEG of ${megabytes(jpeg.length)}`,
      '`transformFile` with `stripMetadata`': duration(result.ours),
      "sharp's re-encode": duration(result.theirs),
      'Speed against it': times(result.theirs / result.ours),
    },
  ]);
}
