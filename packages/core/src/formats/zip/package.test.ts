import { expect, test } from 'vitest';
import { zip } from '../../../../../test/fixtures/archives.js';
import { noise } from '../../../../../test/fixtures/bytes.js';
import { detect, validate } from '../../index.js';

const manifestOf = (path) =>
  `<m:manifest><m:file-entry m:media-type="application/vnd.oasis.opendocument.spreadsheet" m:full-path="${path}"/></m:manifest>`;
const SHEET = { 'content.xml': '<a/>', 'META-INF/manifest.xml': manifestOf('/') };
const index09 = (prefix) =>
  `<?xml version="1.0"?>\n<${prefix}:document xmlns:${prefix}="http://developer.apple.com/namespaces/${prefix}"/>`;
const HISTORY = { 'buildVersionHistory.plist': 'x' };
const MANIFEST = { 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\n' };

test.each([
  ['ods', 'blob', SHEET],
  ['ods', 'a.odt', SHEET],
  ['zip', 'a.zip', SHEET],
  ['zip', 'a.ods', { ...SHEET, 'META-INF/manifest.xml': manifestOf('Object 1/') }],
  ['zip', 'a.ods', { 'META-INF/manifest.xml': manifestOf('/') }],
  ['zip', 'a.ods', { 'content.xml': '<a/>' }],

  ['pages', 'blob', { 'index.xml': index09('sl') }],
  ['numbers', 'a.pages', { 'index.xml': index09('ls'), ...HISTORY }],
  ['pages', 'a.pages', { 'index.xml': noise(99), ...HISTORY }],
  ['numbers', 'a.numbers', { 'index.xml.gz': 'x', 'QuickLook/Thumbnail.jpg': 'x' }],
  ['key', 'blob', { 'Talk.key/Index.zip': 'x', 'Talk.key/Metadata/BuildVersionHistory.plist': 'x' }],
  ['pages', 'a.pages', { 'Index.zip': 'x', 'Metadata/DocumentIdentifier': 'x' }],
  ['zip', 'a.zip', { 'Talk.key/Index.zip': 'x', 'Talk.key/Metadata/BuildVersionHistory.plist': 'x' }],
  ['zip', 'a.pages', { 'index.xml': '<?xml version="1.0"?><site/>', ...HISTORY }],
  ['zip', 'a.pages', { 'Index.zip': 'x' }],
  ['zip', 'a.pages', { 'a.pages/a.exe': 'x', ...HISTORY }],

  ['zip', 'a.zip', { ...MANIFEST, 'a.xml': 'x' }],
  ['jar', 'a.jar', MANIFEST],
  ['jar', 'blob', MANIFEST],
  ['jar', 'a.zip', { ...MANIFEST, 'a.class': 'x' }],
  ['jar', 'a.zip', { ...MANIFEST, 'a.class/': 'x' }],
  ['jar', 'a.zip', { 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\rMAIN-CLASS: A\r' }],
  ['jar', 'a.zip', { 'META-INF/MANIFEST.MF': `${'A: b\n'.repeat(99_000)}Main-Class: A\n` }],
])('is %s when called %s: %#', (ext, name, entries) => {
  expect(detect(zip(Object.entries(entries)), { name }).ext).toBe(ext);
});

test('OpenDocument with no mimetype entry is still scanned for macros', async () => {
  const content = zip(Object.entries({ ...SHEET, 'Basic/Standard/Module1.xml': 'x' }));
  expect((await validate(content, { allow: 'ods' })).issues).toMatchObject([{ code: 'ACTIVE_CONTENT' }]);
});
