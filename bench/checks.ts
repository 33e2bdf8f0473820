import { ok } from 'node:assert';
import { crc32 } from 'node:zlib';
import { compileRules, Jpeg, Png, validate } from 'filevet';
import sharp from 'sharp';
import { jpegOfSize, photo } from './inputs.js';
import { duration, megabytes, race, table, times } from './measure.js';

function bareScan(bytes) {
  let markers = 0;
  for (let at = bytes.indexOf(0xff); at !== -1; at = bytes.indexOf(0xff, at + 2)) if (bytes[at + 1] !== 0) markers++;
  return markers;
}

export async function checks() {
  sharp.cache(false);
  const picture = await photo(4000, 3000);
  const jpeg = await jpegOfSize(picture, 3.5 * 2 ** 20);
  const progressive = await jpegOfSize(picture, 3.5 * 2 ** 20, { progressive: true });
  const png = await (await photo(1600, 1200))().png().toBuffer();
  sharp.concurrency(1);

  const check = (bytes, integrity) => {
    const rules = compileRules({ allow: [Jpeg, Png], integrity });
    return async () => ok((await validate(bytes, rules)).ok);
  };
  const decode = (bytes) => () => sharp(bytes).raw().toBuffer();
  const cases = [
    [
      `Structure, 12-megapixel JPEG of ${megabytes(jpeg.length)}`,
      check(jpeg, 'structure'),
      "sharp's decode",
      decode(jpeg),
    ],
    ['The same', check(jpeg, 'structure'), 'a bare `indexOf` scan', () => bareScan(jpeg)],
    [`Structure, PNG of ${megabytes(png.length)}`, check(png, 'structure'), '`zlib.crc32`', () => crc32(png)],
    ['Deep, that JPEG', check(jpeg, 'deep'), "sharp's decode", decode(jpeg)],
    ['Deep, the same picture as a progressive JPEG', check(progressive, 'deep'), "sharp's decode", decode(progressive)],
    ['Deep, that PNG', check(png, 'deep'), "sharp's decode", decode(png)],
  ];
  const rows = [];
  for (const [Check, ours, Peer, theirs] of cases) {
    const result = await race({ ours, theirs });
    rows.push({
      Check,
      filevet: duration(result.ours),
      Peer,
      'Its time': duration(result.theirs),
      'Speed against it': times(result.theirs / result.ours),
    });
  }
  table('Checks', rows);
}
