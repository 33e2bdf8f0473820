import { expect, test } from 'vitest';
import { bytes, file, noise } from '../../../../test/fixtures/bytes.js';
import { pdf } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import { acceptAttribute, compileRules, defineType, Images, Pdf, Png, Video, validate } from '../index.js';
import { planOf } from './compile.js';
import { plansLeft, SCREEN_SIZE } from './screen.js';

const clip = file('clip.mp4');
const codeOf = async (content, rules) => (await validate(content, rules)).issues[0]?.code;

test('each type has its own limit, above or below the general one', async () => {
  const rules = JSON.parse(
    '{ "allow": "Images,Video,pdf", "maxSize": 50, "byType": [{ "type": "Video", "maxSize": "1MB" }] }',
  );
  expect([await codeOf(clip, rules), await codeOf(png(), rules)]).toEqual([undefined, 'LIMIT_FILE_SIZE']);
  expect(compileRules(rules).maxSize).toBe(2 ** 20);
  expect(await codeOf(new Blob([clip]).stream(), rules)).toBeUndefined();
  const tighter = {
    maxSize: '1MB',
    byType: [{ type: Pdf, maxSize: 9, messages: { LIMIT_FILE_SIZE: 'PDF: {limit}' } }],
  };
  expect((await validate(pdf(), tighter)).issues).toMatchObject([{ message: 'PDF: 9', limit: 9 }]);
});

test('only the first entry that has the type is laid over the rest', async () => {
  const byType = [
    { type: Png, image: { maxWidth: 99 } },
    { type: Images, maxSize: 1 },
  ];
  expect(await codeOf(png(), { byType })).toBeUndefined();
  expect(await codeOf(png(), { image: { minHeight: 99 }, byType })).toBe('IMAGE_DIMENSIONS');
});

test('an entry admits nothing by its type alone', async () => {
  expect(await codeOf(clip, { allow: Png, byType: [{ type: Video, maxSize: '1MB' }] })).toBe('TYPE_NOT_ALLOWED');
  const rules = {
    allow: [Png, 'csv'],
    byType: [
      { type: Pdf, allow: Pdf },
      { type: 'csv', forbid: 'csv' },
    ],
  };
  expect(await codeOf(pdf(), rules)).toBeUndefined();
  expect(acceptAttribute(rules).split(',')).toEqual(expect.arrayContaining(['.pdf', '.png']));
  expect(acceptAttribute(rules)).not.toContain('csv');
});

test('a custom type in an entry is detected', async () => {
  const Ledger = defineType({ name: 'ledger', mime: 'application/x-ledger', extensions: ['ldg'], magic: '"LDG1"' });
  expect(await codeOf(bytes('LDG1', noise(99)), { byType: [{ type: Ledger, maxSize: 9 }] })).toBe('LIMIT_FILE_SIZE');
});

test('the first bytes leave only the limits that could still apply', () => {
  const plan = planOf({ allow: [Images, Video], maxSize: 5, byType: [{ type: Video, maxSize: 200 }] });
  const limits = (start) =>
    plansLeft(bytes(start, noise(SCREEN_SIZE)), { name: 'a', field: 'f' }, plan).map(({ maxSize }) => maxSize);
  expect([limits(png()), limits(file('faststart.mp4'))]).toEqual([[5], [200]]);
});

test.each([
  [{ byType: { type: Png } }, /byType is a list/],
  [{ byType: [{ maxSize: 1 }] }, /needs a type/],
  [{ byType: [{ type: 'pgn' }] }, /byType: filevet cannot detect/],
  [{ byType: [{ type: Png, maxSzie: 1 }] }, /Did you mean "maxSize"/],
  [{ byType: [{ type: Png, byType: [] }] }, /Unknown byType rule/],
  [{ minSize: 9, byType: [{ type: Png, maxSize: 8 }] }, /no file could pass/],
])('a wrong entry throws: %#', (rules, message) => {
  expect(() => compileRules(rules)).toThrow(message);
});
