import { describe, expect, test } from 'vitest';
import { bytes, half } from '../../../../../test/fixtures/bytes.js';
import { flate, onePage, packed, stream, tabled, updated } from '../../../../../test/fixtures/pdf.js';
import { REVEALING, SECRET } from '../../../../../test/fixtures/revealing.js';
import { Pdf, stripMetadata, transformFile, validate } from '../../index.js';

const stripped = async (content) =>
  Buffer.from((await transformFile(content, [stripMetadata({ from: ['documents'] })])).bytes);
const textOf = async (objects) => (await stripped(tabled(onePage(objects)))).toString('latin1');
const refusalOf = (content) => stripped(content).catch(({ issues }) => issues[0].code);

const xmp = (content) => stream(content, '/Type/Metadata/Subtype/XML');
const IMAGE = '/Subtype/Image/Width 8/Height 8/ColorSpace/DeviceRGB/BitsPerComponent 8';
const NOTE = `<</Subtype/Text/Rect[0 0 9 9]/T(${SECRET})/M(${SECRET})/CreationDate(${SECRET})/Contents(Why?)>>`;
const PHOTO = REVEALING['photo.jpg'];
const revealing = onePage({
  catalog: `/Metadata 5 0 R/PieceInfo<</A<</Private(${SECRET})>>>>/Threads[<</I<</Title(${SECRET})>>>>]`,
  page: `/Thumb 6 0 R/Annots[${NOTE}]/Resources<</XObject<</A 7 0 R/B 8 0 R>>>>/Other[5 0 R 4 0 R]% ${SECRET}\n`,
  4: `<</Author(${SECRET})>>`,
  5: xmp(SECRET),
  6: stream(SECRET),
  7: stream(PHOTO, `${IMAGE}/Filter/DCTDecode/Metadata 5 0 R/PTEX.FileName(${SECRET})`),
  8: stream(PHOTO.toString('hex'), `${IMAGE}/Filter[/ASCIIHexDecode/DCTDecode]`),
  9: `(${SECRET})`,
});

describe.each([
  ['one revision', tabled(revealing, `/Info 4 0 R/ID[(${SECRET})(${SECRET})]`)],
  ['an update', updated(tabled(revealing, '/Info 4 0 R'), { 4: '<<>>' })],
  ['an object stream', packed(onePage({ page: `/Annots[${NOTE}]`, 4: `(${SECRET})` }), { pack: stream })],
])('a PDF with %s', (_what, original) => {
  test('keeps its comment and no secret', async () => {
    const clean = await stripped(original);
    const found = [SECRET, Buffer.from(SECRET).toString('hex'), '/T (Author 1)/Contents (Why?)'];
    expect([original.includes(SECRET), ...found.map((text) => clean.includes(text))]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test('passes the deep check, and has nothing left to take out', async () => {
    const clean = await stripped(original);
    const { issues } = await validate(clean, { allow: [Pdf], integrity: 'deep', pdf: { maxPages: 1 } });
    expect([issues, clean.equals(await stripped(clean))]).toEqual([[], true]);
  });

  test('is refused when it is cut', async () => {
    expect(await refusalOf(half(original))).toBe('FILE_TRUNCATED');
  });
});

test('a field keeps its name, and a resource or a state may be called anything', async () => {
  const text = await textOf({
    page: '/Annots[<</Subtype/Widget/Rect[0 0 9 9]/T(surname)/AP<</N<</Info 4 0 R>>>>>>]/Resources<</XObject<</Thumb 4 0 R/Metadata 4 0 R>>>>',
    4: stream('', '/Subtype/Form'),
  });
  expect(text).toContain('/T (surname)/AP <</N <</Info 4 0 R');
  expect(text).toContain('/Thumb 4 0 R/Metadata 4 0 R');
});

test('values are written as they were', async () => {
  const values = `[(${'a\\)'.repeat(3000)}) <0aF> /${'#e3#81#82'.repeat(30)}#20#23 0.00000012 -12.345 595.276 true null]`;
  expect(await textOf({ catalog: `/Values${values}` })).toContain(
    values.replace('0.00000012', '0.00000012000000000000'),
  );
});

test('an invoice keeps its attachment and what it conforms to', async () => {
  const namespaces =
    'xmlns:a="http://www.aiim.org/pdfa/ns/id/" xmlns:z="urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#"';
  const text = await textOf({
    catalog: `/Metadata 4 0 R/AF[<</F(/home/${SECRET}/a.xml)/EF<</F 5 0 R>>>>]`,
    4: flate(`<d ${namespaces} a:part="3" b:by="${SECRET}"><z:ConformanceLevel>EN 16931</z:ConformanceLevel></d>`),
    5: stream('<invoice/>', `/Params<</ModDate(${SECRET})>>`),
  });
  for (const kept of ['<pdfaid:part>3<', '<fx:ConformanceLevel>EN 16931<', '<invoice/>', '/F <612e786d6c>', '/ID[<0']) {
    expect(text).toContain(kept);
  }
  expect(text).not.toContain(SECRET);
});

test('a JPEG 2000 loses its boxes of metadata', async () => {
  const box = (type, body) => bytes([0, 0, 0, 8 + body.length], type, body);
  const image = bytes(box('jP  ', '\r\n\x87\n'), box('uuid', SECRET), box('jp2c', 'picture'));
  const text = await textOf({ page: '/Resources<</XObject<</A 4 0 R>>>>', 4: stream(image, '/Filter/JPXDecode') });
  expect([text.includes(SECRET), text.includes('jp2cpicture')]).toEqual([false, true]);
});

test.each([
  ['a signature', tabled(onePage({ catalog: '/AcroForm<</Fields[<</V<</ByteRange[0 1 2 3]/Contents<00>>>>>]>>' }))],
  ['a password', tabled(onePage(), '/Encrypt<</Filter/Standard/V 1/R 2/O(a)/U(b)/P -4>>')],
  ['an XFA form', tabled(onePage({ catalog: '/AcroForm<</Fields[]/XFA 4 0 R>>', 4: stream('<xdp/>') }))],
  [
    'a stream that runs into other objects',
    tabled(onePage({ page: '/Contents 4 0 R', 4: '<</Length 1>>\nstream\nq Q', 5: `(${SECRET})`, 6: stream('') })),
  ],
])('a PDF with %s is refused', async (_what, content) => {
  expect(await refusalOf(content)).toBe('IMAGE_UNSUPPORTED');
});
