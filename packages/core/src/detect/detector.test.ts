import { expect, test } from 'vitest';
import { zip } from '../../../../test/fixtures/archives.js';
import { bytes, file, zeros } from '../../../../test/fixtures/bytes.js';
import { exe, office } from '../../../../test/fixtures/documents.js';
import { png } from '../../../../test/fixtures/images.js';
import * as filevet from '../index.js';

const { createDetector, defineType, detect, findType, loadTypes, Png, Unknown, validate, Zip } = filevet;
const custom = (ext, how) => defineType({ name: ext, mime: `application/x-${ext}`, extensions: [ext], ...how });

test('a type by signature, with offset and mask, however far in', async () => {
  const Far = custom('far', { magic: { offset: 9000, bytes: 'A0 "x"', mask: 'F0 FF' } });
  const detector = createDetector([Far]);
  expect(detector.detect(bytes(zeros(9000), '\xa7x')).type).toBe(Far);
  expect((await detector.detectFrom(new Blob([zeros(9000), bytes('\xb7x')]))).type).toBe(Unknown);
});

test('custom types win, and touch no other detector', () => {
  const Mine = custom('mine', { test: (head) => head[1] === 0x50 });
  const detector = createDetector().add(Mine);
  expect(detector.detect(png()).type).toBe(Mine);
  expect(detect(png()).type).toBe(Png);
  expect(detector.remove(Mine).detect(png()).type).toBe(Png);
});

test('removing a type removes its descendants', () => {
  const detector = createDetector().remove(Zip);
  expect(detector.detect(office('docx')).type).toBe(Unknown);
  expect(detector.isSupported('docx')).toBe(false);
});

test("a custom type works in rules with no detector, and has its parent's checks", async () => {
  const Theme = custom('theme', { parent: Zip, probe: filevet.hasZipEntry('Theme.json') });
  const codeOf = async (entries, rules) => (await validate(zip(entries), rules)).issues[0]?.code;
  expect(await codeOf([['theme.json', '{}']], { allow: [Theme] })).toBeUndefined();
  expect(await codeOf([['theme.json', '{}']], { allow: [Zip], forbid: [Theme] })).toBe('TYPE_NOT_ALLOWED');
  expect(
    await codeOf(
      [
        ['theme.json', '{}'],
        ['../a', 'x'],
      ],
      { allow: [Theme] },
    ),
  ).toBe('ARCHIVE_UNSAFE_ENTRY');
});

test('definitions load from JSON', () => {
  const types = loadTypes(
    JSON.stringify([
      { name: 'ledger', mime: 'application/x-ledger', extensions: ['ldg'], magic: '"LDG" 00' },
      {
        name: 'ledger 2',
        mime: 'application/x-ledger2',
        extensions: ['ld2'],
        parent: 'ldg',
        magic: { offset: 4, bytes: '02' },
      },
    ]),
  );
  expect(createDetector(types).detect(bytes('LDG\0\x02')).type.parent).toBe(types[0]);
  expect(() => loadTypes([{ name: 'a', mime: 'a/b', extensions: ['a'], magic: 'XYZ' }])).toThrow(
    /Definition 1: "XYZ" is not a signature/,
  );
  expect(() => custom('none', {})).toThrow(/give magic, test, probe or byName/);
});

test('look-ups', () => {
  expect([findType('.JPEG'), findType('image/pjpeg; a=b')]).toEqual([filevet.Jpeg, filevet.Jpeg]);
  expect(findType('application/pdf')).toBe(filevet.Pdf);
  expect([filevet.isSupported('heic'), filevet.isSupported('nope'), filevet.isSupported('bin')]).toEqual([
    true,
    false,
    false,
  ]);
  expect(filevet.listTypes({ category: 'font' })).toContain(filevet.Woff2);
});

test.each([
  [png(), 'isBinary isImage isRecognised'],
  [filevet.Svg, 'isImage isRecognised isText'],
  [detect(office('docx')), 'isBinary isDocument isRecognised'],
  [file('clip.mp4'), 'isBinary isRecognised isVideo'],
  [file('tone.mp3'), 'isAudio isBinary isRecognised'],
  [Zip, 'isArchive isBinary isRecognised'],
  [filevet.Ttf, 'isBinary isFont isRecognised'],
  [exe(), 'isBinary isExecutable isRecognised'],
  [filevet.Iso, 'isBinary isDiskImage isRecognised'],
  [zeros(9), 'isBinary'],
])('predicates %#', (value, holding) => {
  const all =
    'isArchive isAudio isBinary isDiskImage isDocument isExecutable isFont isImage isRecognised isText isVideo';
  expect(
    all
      .split(' ')
      .filter((name) => Reflect.get(filevet, name)(value))
      .join(' '),
  ).toBe(holding);
});
