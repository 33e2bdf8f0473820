import { describe, expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { half, noise } from '../../../../test/fixtures/bytes.js';
import { exe, pdf, svg } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import { STATUS_OF } from '../errors/issue.js';
import { Documents, Images, listTypes, Svg, validate, Zip } from '../index.js';
import { refusal, SENTENCES } from '../messages/refusal.js';
import * as locales from './index.js';

const { de, es, fr, ja, pl, pt, ru } = locales;
const DETAILS = {
  name: 'N1',
  field: 'F2',
  limit: 333,
  found: 444,
  expected: 'E5',
  width: 666,
  height: 777,
  line: 88,
  offset: 99,
  retryAfter: 110,
  allowed: ['A12'],
  columns: ['C13'],
  detected: 'application/pdf',
};
const ENGLISH =
  /(?<!\p{L})(?:the|and|not|with|must|again|any|unknown|binary|encrypted|class|hive|shell|batch|undefined|The)(?!\p{L})/u;
const say = (locale, key, details) => {
  const issue = refusal(key, { ...DETAILS, ...details });
  return locale[issue.code](issue);
};

test('there are twelve', () => {
  expect(Object.keys(locales).sort().join(' ')).toBe('de es fr it ja ko nl pl pt ru tr zh');
});

describe.each(Object.entries(locales))('%s', (_, locale) => {
  test('has every code, and a sentence for each of its cases', () => {
    expect(Object.keys(locale)).toEqual(Object.keys(STATUS_OF));
    const byCode = Object.keys(SENTENCES).map((key) => `${key.split('.')[0]} ${say(locale, key)}`);
    expect(new Set(byCode).size).toBe(byCode.length);
    const general = say(locale, 'CHECK_FAILED');
    expect(Object.keys(SENTENCES).filter((key) => say(locale, key) === general)).toEqual(['CHECK_FAILED']);
  });

  test('says each detail that the English says, and no English', () => {
    for (const [key, english] of Object.entries(SENTENCES)) {
      const message = say(locale, key);
      const shown = [...english.matchAll(/\{(\w+)/g)].map(([, field]) => DETAILS[field]).filter(Boolean);
      for (const value of shown) expect(message, key).toContain(String(value));
      expect(message, key).not.toMatch(/[{}#|]/);
      expect(message, key).not.toMatch(ENGLISH);
    }
  });

  test('names every type and group without English', () => {
    const allowed = [...listTypes().map(({ label }) => label), Zip.family.label, 'any type', 'unknown binary'];
    expect(say(locale, 'TYPE_NOT_ALLOWED', { allowed, name: undefined })).not.toMatch(ENGLISH);
  });
});

test.each([
  [de, pdf(), { allow: [Images, 'csv'] }, 'Die Datei hat den falschen Typ (PDF). Erlaubt: Bilder oder CSV.'],
  [de, noise(2000), { maxSize: 1536 }, 'Die Datei ist größer als 1,5 kB.'],
  [fr, noise(2000), { maxSize: 1536 }, 'Le fichier dépasse 1,5 ko.'],
  [ja, exe(), { allow: Documents }, 'ファイルの種類（EXE）は使用できません。使用できる種類：文書。'],
  [de, half(png()), { allow: Images }, 'Die Datei ist unvollständig. Bitte laden Sie die ganze Datei erneut hoch.'],
  [ru, svg('<script>1</script>'), { allow: Svg }, expect.stringMatching(/^[^a-z]+$/i)],
  [ru, zip([['../я', 'x']]), { allow: Zip }, 'Файл содержит путь «../я», который ведёт за пределы его папки.'],
  [de, png(), { checks: [() => 'Our own words.'] }, 'Our own words.'],
])('a real refusal %#', async (messages, content, rules, message) => {
  const { issues } = await validate(Buffer.from(content), { ...rules, messages });
  expect(issues[0].message.replace(/\s/g, ' ')).toEqual(message);
});

test('plurals follow the language, and a name stays text', () => {
  const files = (locale, limit) => say(locale, 'FILE_REQUIRED.minCount', { limit }).split(' ').at(-1);
  expect([1, 2, 5, 21, 22].map((limit) => files(ru, limit))).toEqual(['файл.', 'файла.', 'файлов.', 'файл.', 'файла.']);
  expect([1, 2, 21].map((limit) => files(pl, limit))).toEqual(['plik.', 'pliki.', 'plików.']);
  expect(say(de, 'FILE_EMPTY', { name: '{limit}$&' })).toBe('Die Datei „{limit}$&“ ist leer.');
});

describe('counts', () => {
  const english = (key, details) => refusal(key, { ...DETAILS, ...details }).message;
  const all = (count) => ({
    limit: count,
    found: count,
    width: count,
    height: count,
    offset: count,
    retryAfter: count,
  });

  test('English has no plural after 1, no singular after 2, and a unit after each limit', () => {
    for (const key of Object.keys(SENTENCES)) {
      expect(english(key, all(1)), key).not.toMatch(/\b(?:1|one) [a-z]*s\b/);
      expect(english(key, all(2)), key).not.toMatch(/\b2 (?:pixel|frame|page|entry|part|file|field|level|byte)\b/);
      expect(english(key), key).not.toMatch(/333(?:\.| wide| high| deep)|110 s\b/);
    }
  });

  test.each([
    ['ARCHIVE_LIMIT.maxEntries', 10_000, 'N1 has more than 10,000 entries.'],
    ['ARCHIVE_LIMIT.maxRatio', 1, 'N1 unpacks to more than its own size.'],
    ['ARCHIVE_LIMIT.maxRatio', 1000.0625, 'N1 unpacks to more than 1,000.0625 times its size.'],
    ['MEDIA_DIMENSIONS.minWidth', 1280, 'N1 is 666 × 777 pixels. It must be at least 1280 pixels wide.'],
  ])('%s of %d in English', (key, limit, message) => {
    expect(english(key, { limit })).toBe(message);
  });

  test.each(Object.entries(locales))(
    '%s gives a unit to a side, a number of frames and a number of pages',
    (_, locale) => {
      const keys = Object.keys(SENTENCES).filter((key) => /(?:Width|Height|Frames|Pages)$/.test(key));
      for (const key of keys) {
        const [, unit] = say(locale, key, all(5)).match(/(?:× 5|^[^×]*?5)\s?(\p{L})(?!.*×)/u);
        expect(say(locale, key, { ...all(5), limit: 6 }), key).toMatch(new RegExp(`6\\s?${unit}`));
      }
    },
  );

  test.each([
    [ru, 'IMAGE_DIMENSIONS.minWidth', { 1: 'пиксель', 2: 'пикселя', 5: 'пикселей', 21: 'пиксель', 64: 'пикселя' }],
    [pl, 'MEDIA_DIMENSIONS.maxHeight', { 1: 'piksel', 2: 'piksele', 5: 'pikseli', 21: 'pikseli', 64: 'piksele' }],
    [es, 'IMAGE_DIMENSIONS.minPixels', { 1: 'píxel', 2: 'píxeles', 21: 'píxeles' }],
    [fr, 'IMAGE_DIMENSIONS.maxPixels', { 0: 'pixel', 1: 'pixel', 2: 'pixels', 1000000: 'pixels' }],
    [pt, 'PDF_PAGES.maxPages', { 0: 'página', 1: 'página', 2: 'páginas', 1000000: 'páginas' }],
    [ru, 'ARCHIVE_LIMIT.maxRatio', { 1.5: 'раза', 2: 'раза', 5: 'раз', 21: 'раз' }],
    [pl, 'ARCHIVE_LIMIT.maxRatio', { 1: 'raz', 1.5: 'raza', 2: 'razy', 5: 'razy' }],
  ])('agree with their noun %#', (locale, key, nouns) => {
    for (const [count, noun] of Object.entries(nouns)) {
      const said = say(locale, key, { ...all(Number(count)), name: undefined }).match(/(?<=\d )\p{L}+/gu);
      expect([...new Set(said)], count).toEqual([noun]);
    }
  });
});

test('a bad byte is placed by its line, and by its distance from the start of the file', async () => {
  const { issues } = await validate(Buffer.from('one\ntwo\ncaf\xe9 au lait\n', 'latin1'), { charset: 'utf-8' });
  expect(issues[0]).toMatchObject({ line: 3, offset: 11 });
  expect(issues[0].message).toContain('in line 3 (11 bytes from the start of the file).');
});

test.each([
  [svg(''), { allow: Images }, 'images, but not SVG, which can contain scripts.'],
  [svg(''), { allow: 'image/*' }, 'images, but not SVG, which can contain scripts.'],
  [
    zip([['a.svg', svg('')]]),
    { allow: Zip, archive: { allow: Images } },
    'images, but not SVG, which can contain scripts.',
  ],
  [svg(''), { allow: 'png' }, 'PNG.'],
  [pdf(), { allow: Images }, 'images.'],
])('only an SVG is told that the images leave it out %#', async (content, rules, allowed) => {
  const { issues } = await validate(Buffer.from(content), rules);
  expect(issues[0].message.split('Allowed: ')[1]).toBe(allowed);
});
