import fc from 'fast-check';
import { expect, test } from 'vitest';
import { downloadHeaders, safeName } from '../index.js';

test.each([
  ['Zoë 写真.JPG', 'jpg', 'Zoë 写真.JPG'],
  ['Zoe\u0308.png', 'png', 'Zoë.png'],
  ['../../etc/passwd', 'txt', 'passwd.txt'],
  ['C:\\Users\\a\\b.png', 'png', 'b.png'],
  ['a.php\0.png', 'png', 'a_php.png'],
  ['a\u202egnp.exe', 'exe', 'agnp.exe'],
  ['CON.png', 'png', '_CON.png'],
  ['lpt¹ .1.txt', 'txt', '_lpt¹ .1.txt'],
  ['a.png::$DATA', 'png', 'a.png'],
  ['a.png. . ', 'png', 'a.png'],
  ['.htaccess', 'txt', 'file.txt'],
  ['-rf', 'txt', 'rf.txt'],
  ['..', 'png', 'file.png'],
  ['Scan 12.03.2025', 'pdf', 'Scan 12.03.2025.pdf'],
  ['Dr. Who', 'pdf', 'Dr_ Who.pdf'],
  ['a.tar.gz', undefined, 'a.tar.gz'],
  [`${'写'.repeat(10_000)}.png`, 'png', `${'写'.repeat(80)}.png`],
])('safeName %#', (name, ext, safe) => {
  expect(safeName(name, ext)).toBe(safe);
});

test('any name becomes one that every platform takes, and stays so', () => {
  const piece = fc.oneof(
    fc.constantFrom('.', '..', '/', '\\', ' ', 'nul', 'php', ':', '\0', '\u202e', '\ud800', '-', '1'),
    fc.string({ unit: 'binary', maxLength: 60 }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const safe = safeName(pieces.join(''), 'png');
      expect(safe).toMatch(/^[^-. <>:"/\\|?*\p{Cc}][^<>:"/\\|?*\p{Cc}\p{Cs}\p{Bidi_Control}]*\.png$/iu);
      expect(safe).not.toMatch(/^nul *\.|\.php/i);
      expect(Buffer.byteLength(safe)).toBeLessThanOrEqual(255);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('downloadHeaders', () => {
  const headers = downloadHeaders({ mimetype: 'text/csv', charset: 'utf-16le', safeName: 'Zoë "(1)"\r\n.csv' });
  expect(Object.fromEntries(new Headers(headers))).toEqual({
    'content-type': 'text/csv; charset=utf-16le',
    'content-disposition': `attachment; filename="Zo_ _(1)_.csv"; filename*=UTF-8''Zo%C3%AB%20_%281%29_.csv`,
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
  });
  const disposition = (mimetype) =>
    downloadHeaders({ mimetype, safeName: 'a' }, { inline: true })['Content-Disposition'].split(';')[0];
  expect(['image/png', 'image/svg+xml', 'text/html'].map(disposition)).toEqual(['inline', 'attachment', 'attachment']);
});

test('a plain name comes out as it does from behind a folder, which takes the long way', () => {
  const piece = fc.constantFrom('a', 'Z', '7', '_', '-', '.', 'nul', 'COM1', 'jpg', 'JPG', 'tar', 'x'.repeat(45));
  const ext = fc.constantFrom(undefined, null, '', 'jpg', 'PNG', 'tar.gz', 'e'.repeat(50), 'e'.repeat(70));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), ext, (pieces, wanted) => {
      const name = pieces.join('');
      expect(safeName(name, wanted)).toBe(safeName(`folder/${name}`, wanted));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
