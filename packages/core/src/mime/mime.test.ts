import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import database from 'mime-db';
import { expect, test } from 'vitest';
import { scratch } from '../../../../test/support.js';
import {
  charsetOf,
  extensionOf,
  extensionsOf,
  isExtension,
  isMimeType,
  MimeRegistry,
  MimeType,
  mimeTypeOf,
  transferEncodingOf,
} from './index.js';

test.each([
  ['C:\\photos\\Zoë.JPG', 'image/jpeg'],
  ['.png', 'image/png'],
  ['mp4', 'video/mp4'],
  ['a.tar.gz', 'application/gzip'],
  ['a.js', 'text/javascript'],
  ['a.xml', 'application/xml'],
  ['folder/png', MimeType.Binary],
  ['constructor', MimeType.Binary],
])('the type of %s', (name, mime) => {
  expect(mimeTypeOf(name)).toBe(mime);
});

test('extensions, charsets and encodings', () => {
  expect(['Image/JPEG; q=1', 'audio/mpeg', 'a/b'].map((mime) => extensionOf(mime))).toEqual(['jpg', 'mp3', 'bin']);
  expect(extensionsOf('image/jpeg')).toContain('jpeg');
  expect(['text/csv', 'application/json', 'image/png'].map(charsetOf)).toEqual(['utf-8', 'utf-8', undefined]);
  expect(['text/html', 'image/png', 'message/rfc822'].map(transferEncodingOf)).toEqual([
    'quoted-printable',
    'base64',
    '8bit',
  ]);
  for (const mime of Object.values(MimeType)) expect(database).toHaveProperty([mime]);
});

test('throws in place of the fallback when asked to', () => {
  expect(() => mimeTypeOf('a.nope', { unknown: 'throw' })).toThrow(RangeError);
  expect(() => new MimeRegistry({ unknown: 'throw' }).extensionOf('a/b')).toThrow(RangeError);
});

test('syntax', () => {
  expect(['a/b', 'text/plain; charset="utf-8"', 'a', 'a/b/c', 'a/b;', 'a/b\r\nX: y'].map(isMimeType)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(['png', '.tar.gz', 'c++', '', 'a..b', 'a/b'].map(isExtension)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('entries stay in their own registry', () => {
  const registry = new MimeRegistry().register('application/x-tgz', { extensions: ['.TAR.GZ'], encoding: '8bit' });
  expect([
    registry.mimeTypeOf('a.b.tar.gz'),
    registry.transferEncodingOf('application/x-tgz'),
    mimeTypeOf('a.tar.gz'),
  ]).toEqual(['application/x-tgz', '8bit', 'application/gzip']);
});

test('an export loads back to the same answers', () => {
  const full = new MimeRegistry().register('a/b', { extensions: ['png'] });
  const extensions = Object.values(database).flatMap((entry) => entry.extensions ?? []);
  const answers = (registry) => extensions.map((extension) => registry.mimeTypeOf(extension));
  expect(answers(new MimeRegistry({ empty: true }).loadJson(full.exportJson()))).toEqual(answers(full));
  expect(answers(new MimeRegistry({ empty: true }).loadApache(full.exportApache()))).toEqual(answers(full));
});

test('errors give the file and line, and load nothing', async () => {
  const registry = new MimeRegistry({ empty: true });
  const path = join(scratch(), 'mime.types');
  writeFileSync(path, '\ufeff# comment\r\na/b one two # more\r\nbroken three\r\n', 'utf16le');
  await expect(registry.loadFile(path)).rejects.toMatchObject({
    file: path,
    line: 3,
    message: `${path}:3: "broken" is not a MIME type.`,
  });
  expect(() => registry.loadJson('{\n"a/b": ["x"],\n"c/d": [oops]\n}', 'a.json')).toThrow(/^a\.json:3: /);
  expect(() => registry.loadJson('{\n"a/b": ["x y"]\n}', 'a.json')).toThrow('a.json:2: "x y" is not an extension.');
  expect(registry.exportApache()).toBe('');
});
