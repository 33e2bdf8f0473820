import { ok } from 'node:assert';
import { crc32 } from 'node:zlib';
import { compileRules, Docx, Jpeg, Png, validate } from 'filevet';
import sharp from 'sharp';
import { openXml } from '../test/fixtures/active-content.js';
import { jpegOfSize, photo } from './inputs.js';
import { duration, megabytes, race, table, times } from './measure.js';

function bareScan(bytes) {
  let markers = 0;
  for (let at = bytes.indexOf(0xff); at !== -1; at = bytes.indexOf(0xff, at + 2)) if (bytes[at + 1] !== 0) markers++;
  return markers;
}

/** A CV of three pages as Word writes it: text in many runs, a long list of styles, hyperlinks and a photo. */
function typicalDocx(portrait) {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
  const run = (n) =>
    `<w:r w:rsidR="00${n}"><w:rPr><w:rFonts w:ascii="Calibri"/><w:sz w:val="22"/></w:rPr><w:t>Words ${n}</w:t></w:r>`;
  const paragraph = (n) => `<w:p><w:pPr><w:pStyle w:val="Normal"/></w:pPr>${many(4, (at) => run(4 * n + at))}</w:p>`;
  const styles = `<w:styles>${many(600, (n) => `<w:lsdException w:name="Style ${n}" w:uiPriority="${n % 99}"/>`)}</w:styles>`;
  const small = ['settings', 'fontTable', 'numbering', 'webSettings', 'theme/theme1', 'footer1'];
  return openXml(
    'docx',
    `<w:document><w:body>${many(120, paragraph)}</w:body></w:document>`,
    [
      ['hyperlink', 'https://example.com', 'External'],
      ['image', 'media/image1.jpeg'],
    ],
    [
      ['word/styles.xml', styles],
      ['word/media/image1.jpeg', portrait],
      ...small.map((name) => [`word/${name}.xml`, `<w:a>${many(25, run)}</w:a>`]),
    ],
  );
}

export async function checks() {
  sharp.cache(false);
  const picture = await photo(4000, 3000);
  const jpeg = await jpegOfSize(picture, 3.5 * 2 ** 20);
  const progressive = await jpegOfSize(picture, 3.5 * 2 ** 20, { progressive: true });
  const png = await (await photo(1600, 1200))().png().toBuffer();
  const docx = typicalDocx(await (await photo(400, 500))().jpeg().toBuffer());
  sharp.concurrency(1);

  const check = (bytes, integrity) => {
    const rules = compileRules({ allow: [Jpeg, Png], integrity });
    return async () => ok((await validate(bytes, rules)).ok);
  };
  const vet = (activeContent) => {
    const rules = compileRules({ allow: [Docx], activeContent });
    return async () => ok((await validate(docx, rules)).ok);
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
    [
      `\`activeContent: 'strict'\`, a docx of ${Math.round(docx.length / 1024)} KB`,
      vet('strict'),
      'the default',
      vet(undefined),
    ],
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
