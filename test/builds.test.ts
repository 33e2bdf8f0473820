import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { zip } from './fixtures/archives.js';
import { office } from './fixtures/documents.js';
import { png } from './fixtures/images.js';

const require = createRequire(import.meta.url);
// Required, so that Node loads both builds itself.
const [esm, cjs] = [require('../dist/index.mjs'), require('../dist/index.cjs')];

test.each([
  [esm, cjs],
  [cjs, esm],
])('one build knows the types, rules, detectors, files and errors of the other', async (one, other) => {
  expect(one.Png).not.toBe(other.Png);
  expect(one.detect(office('docx')).type.is(other.Zip)).toBe(true);
  const Theme = other.defineType({
    name: 'theme',
    mime: 'application/x-theme',
    extensions: ['theme'],
    parent: other.Zip,
    probe: other.hasZipEntry('theme.json'),
  });
  const theme = zip([['theme.json', '{}']]);
  for (const [content, rules] of [
    [png(), { allow: [other.Png] }],
    [png(), other.compileRules({ allow: [other.Images] })],
    [office('docx'), { allow: [other.Zip.family] }],
    [theme, { allow: [Theme] }],
    [theme, { allow: 'theme', detector: other.createDetector([Theme]) }],
  ]) {
    const { issues, file } = await one.validate(content, rules);
    expect([issues, file.integrity.status, other.isVettedFile(file)]).toEqual([[], 'intact', true]);
  }
  expect(new one.UploadError({ code: 'A', status: 400, message: '' })).toBeInstanceOf(other.UploadError);
});
