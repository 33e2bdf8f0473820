import { expect, test } from 'vitest';
import { onePage, packed, tabled } from '../../../../../test/fixtures/pdf.js';
import { Pdf, validate } from '../../index.js';

const withPage = (page, parent = '', others = {}) =>
  onePage({ 2: `<</Type/Pages/Kids[3 0 R]/Count 1${parent}>>`, 3: `<</Type/Page/Parent 2 0 R${page}>>`, ...others });
const issueOf = async (content, pdf) => (await validate(content, { allow: [Pdf], pdf })).issues[0];
const BOX = '/MediaBox[0 0 200 100]';

test.each([
  ['its own box', withPage(BOX, '/MediaBox[0 0 999 999]'), 200, 100],
  ['an inherited box', withPage('', BOX), 200, 100],
  ['no box', withPage(''), 612, 792],
  ['corners in the other order', withPage('/MediaBox[150 50 -50 -50]'), 200, 100],
  ['a box made of references', withPage('/MediaBox 4 0 R', '', { 4: '[0 0 5 0 R 100]', 5: '595.28' }), 595.28, 100],
  ['a crop box', withPage(BOX, '/CropBox[10 10 60 999]'), 50, 90],
  ['a crop box that misses it', withPage(`${BOX}/CropBox[300 300 310 310]`), 200, 100],
  ['an inherited turn', withPage(BOX, '/Rotate -90'), 100, 200],
  ['a turn that it undoes', withPage(`${BOX}/Rotate 180`, '/Rotate 90'), 200, 100],
  ['a larger unit', withPage(`${BOX}/UserUnit 10`), 2000, 1000],
  ['a smaller unit, which some viewers ignore', withPage(`${BOX}/UserUnit 0.1`), 200, 100],
  ['two boxes', withPage(`/MediaBox[0 0 900 9]${BOX}`), 900, 100],
  ['a crop box that only some viewers see', withPage(`${BOX}/CropBox#00[0 0 9 9]`), 200, 100],
  ['a parent outside the tree', withPage('', BOX, { 3: '<</Type/Page/Parent<</MediaBox[0 0 900 9]>>>>' }), 900, 100],
  ['a circle of parents', withPage(BOX, '/Parent 2 0 R'), 200, 100],
  ['kids in an object of their own', withPage(BOX, '', { 2: '<</Type/Pages/Kids 4 0 R>>', 4: '[3 0 R]' }), 200, 100],
  [
    'a higher one after it',
    withPage(BOX, '', { 2: '<</Kids[3 0 R 4 0 R]>>', 4: '<</MediaBox[0 0 9 500]>>' }),
    200,
    500,
  ],
])('a page with %s is measured', async (_what, objects, width, height) => {
  for (const content of [tabled(objects), packed(objects)]) {
    expect(await issueOf(content, { maxPageWidth: width, maxPageHeight: height })).toBeUndefined();
    expect(await issueOf(content, { maxPageWidth: width - 1 })).toMatchObject({ code: 'PDF_PAGES' });
    expect(await issueOf(content, { maxPageHeight: height - 1 })).toMatchObject({ code: 'PDF_PAGES' });
  }
});

test.each(['/MediaBox[0 0 9e9 9]', '/MediaBox[0 0 9-999 9]', `${BOX}/UserUnit 1e3`])(
  'a page with %s is refused only by a rule on its size',
  async (entries) => {
    const content = tabled(withPage(entries));
    expect((await issueOf(content, { maxPageWidth: 999 })).message).toMatch(/page size cannot be read/);
    expect(await issueOf(content, { maxPages: 1, scripts: 'refuse' })).toBeUndefined();
  },
);
