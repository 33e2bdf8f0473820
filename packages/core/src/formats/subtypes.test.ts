import database from 'mime-db';
import { describe, expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { file, half, noise, patched } from '../../../../test/fixtures/bytes.js';
import { exe, office } from '../../../../test/fixtures/documents.js';
import { createDetector, defineType, detect, findType, listTypes, validate, Xml, Zip } from '../index.js';
import { storedAs } from '../names/stored.js';
import { allSubtypes, namedAs } from './subtypes.js';

const check = (content, name, rules = {}) => validate(Buffer.from(content), rules, { name });
const codeOf = async (content, name, rules = {}) => (await check(content, name, rules)).issues[0]?.code;
const design = zip([['document.json', '{}']]);
const diagram = '<mxfile host="app"><diagram/></mxfile>';

describe.each([
  ['sketch', design, ['.zip', 'Archives', 'application/*', 'zip.family']],
  ['asice', zip([['META-INF/signatures0.xml', '<a/>']]), ['.zip', 'application/vnd.etsi.asic-e+zip']],
  ['drawio', diagram, ['.xml', '.txt', 'application/xml']],
  ['excalidraw', '{"type":"excalidraw"}', ['.json', '.txt']],
  ['obj', 'v 0 0 0\nv 1 0 0\n', ['.txt', 'Documents', 'text/*', 'model/obj']],
  ['bed', 'chr1\t1\t9\nchr2\t4\t8\n', ['.tsv', 'Documents']],
  ['ofx', 'OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><CODE>0</OFX>', ['.txt']],
  ['ofx', '<?xml version="1.0"?><?OFX VERSION="200"?><OFX></OFX>', ['.xml']],
])('a .%s file', (ext, content, parents) => {
  const name = `a.${ext}`;

  test('keeps its extension, and can be named in allow', async () => {
    const { file, issues } = await check(content, name, { allow: `.${ext}`, extension: 'match' });
    expect(issues).toEqual([]);
    expect([file.safeName, storedAs(file.type, name, true).ext]).toEqual([name, ext]);
    expect(file.mimetype).toBe(detect(Buffer.from(content)).mime);
    expect(await codeOf(exe(), name, { allow: `.${ext}` })).toBe('TYPE_NOT_ALLOWED');
  });

  test.each(parents)('is allowed and forbidden by %s, in an archive too', async (selector) => {
    expect(await codeOf(content, name, { allow: selector })).toBeUndefined();
    expect(await codeOf(zip([[name, content]]), 'a.zip', { archive: { allow: selector } })).toBeUndefined();
    expect(await codeOf(content, name, { forbid: selector })).toBe('TYPE_NOT_ALLOWED');
  });
});

test.each([
  [design, 'a.unheard', 'a.zip'],
  [design, 'a.obj', 'a.zip'],
  ['words', 'a.htaccess', 'a.txt'],
  ['words', 'web.config', 'web.txt'],
  ['<html><script>1</script>', 'a.obj', 'a.html'],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'a.drawio', 'a.svg'],
  [office('docx'), 'a.sketch', 'a.docx'],
])('any other extension is replaced: %#', async (content, name, safe) => {
  expect((await check(content, name)).file.safeName).toBe(safe);
});

test('a subtype has the checks of its parent', async () => {
  const script = '<mxfile><script xmlns="http://www.w3.org/1999/xhtml">1</script></mxfile>';
  expect(await codeOf(script, 'a.drawio', { allow: '.drawio' })).toBe('ACTIVE_CONTENT');
  expect(await codeOf(half(zip([['a', noise(999)]])), 'a.sketch', { allow: '.sketch' })).toBe('FILE_TRUNCATED');
  expect(await codeOf(zip([['../a', 'x']]), 'a.sketch', { allow: '.sketch' })).toBe('ARCHIVE_UNSAFE_ENTRY');
  expect(await codeOf(design, 'a.sketch', { archive: { allow: '.png' } })).toBe('ARCHIVE_ENTRY_NOT_ALLOWED');
});

test('other formats may share the extension of a subtype', async () => {
  expect(await codeOf(noise(5000), 'a.obj', { extension: 'match' })).toBeUndefined();
});

test('a detector can remove a subtype, or have its own type for the extension', () => {
  const Own = defineType({ name: 'own', mime: 'a/b', extensions: ['sketch'], parent: Zip, test: () => false });
  for (const detector of [createDetector([Own]), createDetector().remove(findType('sketch'))]) {
    expect(detector.detect(design, { name: 'a.sketch' }).type).toBe(Zip);
  }
  expect(createDetector().remove(Zip).isSupported('sketch')).toBe(false);
});

test('no subtype has an id twice, or an extension that a listed type has', () => {
  const all = [...listTypes(), ...allSubtypes()];
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
  const taken = listTypes().flatMap(({ extensions }) => extensions);
  expect(allSubtypes().filter((type) => !namedAs(type) && taken.includes(type.ext))).toEqual([]);
});

test('without allow, XML is not stored under an extension that a server would serve as markup', () => {
  const served = Object.entries(database).flatMap(
    ([mime, entry]) => (/[/+](?:xml|html)$/.test(mime) && entry.extensions) || [],
  );
  const stored = allSubtypes().flatMap((type) => (type.is(Xml) ? storedAs(type, '', false).ext : []));
  expect(stored.filter((ext) => served.includes(ext))).toEqual([]);
  expect(stored).toContain('drawio');
});

test.each([
  ['a.ipynb', '{"cells":[]}', 'ipynb'],
  ['a.ini', 'a=1', 'ini'],
  ['a.text', 'words', 'txt'],
])('%s is stored with the extension of its format', (name, content, ext) => {
  expect(storedAs(detect(Buffer.from(content), { name }).type, name, false).ext).toBe(ext);
});

test.each([
  ['mp4', '3gp', patched(file('clip.mp4'), 8, '3gp4')],
  ['mp4', '3gp', patched(file('tone.m4a'), 8, '3gp4')],
  ['3gp', 'mp4', file('clip.mp4')],
  ['mov', 'mp4', file('clip.mp4')],
  ['ttf', 'otf', 'OTTO\0\x01\0\0\0\0\0\0CFF '],
  ['otf', 'ttf', '\0\x01\0\0\0\x01\0\0\0\0\0\0glyf'],
  ['eps', 'ps', '%!PS-Adobe-3.0\n%%BoundingBox: 0 0 9 9\n'],
])('a .%s that is %s inside passes under either rule, and keeps its name', async (ext, own, content) => {
  for (const allow of [ext, own]) {
    const { file, issues } = await check(content, `a.${ext}`, { allow, extension: 'match', integrity: 'none' });
    expect([issues, file.safeName]).toEqual([[], `a.${ext}`]);
  }
  expect(await codeOf(content, `a.${own}`, { allow: ext })).toBe('TYPE_NOT_ALLOWED');
});

test.each(['a.doc', 'a.docx'])('a docx called %s is told how it differs from the doc that is allowed', async (name) => {
  const { issues } = await check(office('docx'), name, { allow: '.pdf,.doc' });
  expect(issues).toMatchObject([{ code: 'TYPE_NOT_ALLOWED', variant: 'similar', found: 'docx', expected: 'doc' }]);
});
