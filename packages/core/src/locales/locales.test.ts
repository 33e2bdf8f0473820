import { describe, expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { half, noise } from '../../../../test/fixtures/bytes.js';
import { exe, pdf, svg } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import { STATUS_OF } from '../errors/issue.js';
import { Documents, Images, listTypes, Svg, validate, Zip } from '../index.js';
import { refusal, SENTENCES } from '../messages/refusal.js';
import * as locales from './index.js';

const { de, fr, ja, pl, ru } = locales;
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
