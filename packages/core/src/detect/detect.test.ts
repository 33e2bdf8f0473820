import { describe, expect, test } from 'vitest';
import { tar, zip } from '../../../../test/fixtures/archives.js';
import {
  be32,
  bytes,
  file,
  half,
  inserted,
  le16,
  le32,
  noise,
  patched,
  zeros,
} from '../../../../test/fixtures/bytes.js';
import {
  compound,
  exe,
  MAIN_PARTS,
  office,
  officeEntries,
  pdf,
  WORD_STREAM,
} from '../../../../test/fixtures/documents.js';
import { png, pngChunk, tiffWith } from '../../../../test/fixtures/images.js';
import { SAMPLES } from '../../../../test/fixtures/samples.js';
import * as filevet from '../index.js';

const { detect, Docx, listTypes, Unknown, Zip } = filevet;
const extOf = (content, name) => detect(Buffer.from(content), { name }).ext;

test.each(Object.keys(SAMPLES))('names %s from its bytes', (name) => {
  expect(extOf(SAMPLES[name])).toBe(name.split('.')[1].replace('m2t', 'mts').replace('psb', 'psd'));
});

test('gives the type, its names and the evidence', () => {
  expect(detect(office('docx'))).toEqual({ type: Docx, mime: Docx.mime, ext: 'docx', evidence: 'structure' });
  expect(Docx.is(Zip)).toBe(true);
  expect(Zip.is(Docx)).toBe(false);
  expect(detect(png()).evidence).toBe('signature');
});

test.each([zeros(0), zeros(1), noise(5000)])('calls bytes of no type Unknown', (content) => {
  expect(detect(content)).toEqual({ type: Unknown, mime: 'application/octet-stream', ext: 'bin', evidence: 'none' });
});

test('every type has its own id and a well-formed declaration', () => {
  const exported = Object.values(filevet).filter(filevet.isFileType);
  expect(new Set(exported.map(({ id }) => id)).size).toBe(exported.length);
  expect(new Set([...listTypes(), Unknown])).toEqual(new Set(exported));
  for (const {
    definition: { rank, ...definition },
  } of listTypes())
    expect(filevet.defineType(definition).mime).toBe(definition.mime);
});

test.each([
  ['flif', bytes('FLIF31', noise(40))],
  ['icns', bytes('icns', be32(16), 'TOC ')],
  ['indd', Buffer.from('0606edf5d81d46e5bd31efe7fe74b71d', 'hex')],
  ['qoi', bytes('qoif', be32(4), be32(4), [3, 0])],
  ['pict', bytes(zeros(522), [0, 0x11, 2, 0xff, 0x0c, 0])],
  ['exr', bytes([0x76, 0x2f, 0x31, 1, 2, 0])],
  ['wmf', bytes([0xd7, 0xcd, 0xc6, 0x9a], zeros(20))],
  ['emf', bytes(le32(1), zeros(36), ' EMF')],
  ['djvu', bytes('AT&TFORM', be32(4), 'DJVM')],
  ['dxf', '  0\r\nSECTION\r\n  2\r\nHEADER\r\n'],
  ['glb', bytes('glTF', le32(2), le32(12))],
  ['ogm', bytes('OggS\0\x02', zeros(20), [1, 9], '\x01video\0\0\0')],
  ['oga', bytes('OggS\0\x02', zeros(20), [1, 9], '\x7fFLAC\0\0\0\0')],
  ['iso', bytes(zeros(32768), '\x01CD001')],
  ['dmg', bytes(noise(9000), 'koly', be32(4), zeros(504))],
  ['dll', exe(0x2102)],
  ['torrent', 'd8:announce19:udp://example.com:14:infod'],
  ['one', Buffer.from('e4525c7b8cd8a74daeb15378d02996d3', 'hex')],
  ['stl', bytes(zeros(80), le32(2), zeros(100))],
  ['macho', bytes([0xca, 0xfe, 0xba, 0xbe], be32(2))],
  ['class', bytes([0xca, 0xfe, 0xba, 0xbe], be32(61))],
  ['zst', bytes(le32(0x184d2a50), le32(2), 'ab', le32(0xfd2fb528))],
  ['lz4', bytes(le32(0x184d2a50), le32(2), 'ab', le32(0x184d2204))],
  ['eps', '%!PS-Adobe-3.0 EPSF-3.0\n'],
  ['rtf', '{\\rtf1\\ansi hello}'],
  ['tar', tar([['%PDF-1.4 notes', 'x']])],
  ['mp3', file('tone.mp3').subarray(300)],
  ['pdf', bytes('\xef\xbb\xbf\r\n', pdf())],
  ['apng', inserted(png(), 33, pngChunk('iTXt', zeros(9000)), pngChunk('acTL', be32(1), be32(0)))],
])('knows %s', (ext, content) => {
  expect(extOf(content)).toBe(ext);
});

describe('ZIP', () => {
  test.each(Object.keys(MAIN_PARTS))('%s, in any order and framing', (kind) => {
    for (const options of [{}, { streamed: true }, { zip64: true }, { comment: 'PK\x05\x06 in a comment'.repeat(9) }]) {
      expect(extOf(office(kind, options))).toBe(kind);
      expect(extOf(zip(officeEntries(kind).reverse(), options))).toBe(kind);
    }
  });

  test.each([
    ['zip', [['letter.docx', office('docx'), { method: 0 }]]],
    ['zip', [['word/document.xml', '<a/>']]],
    ['zip', []],
    [
      'jar',
      [
        ['a.class', 'x'],
        ['META-INF/MANIFEST.MF', 'x'],
      ],
    ],
    [
      'war',
      [
        ['META-INF/MANIFEST.MF', 'x'],
        ['WEB-INF/web.xml', 'x'],
      ],
    ],
    [
      'apk',
      [
        ['META-INF/MANIFEST.MF', 'x'],
        ['AndroidManifest.xml', 'x'],
        ['classes.dex', 'x'],
      ],
    ],
    [
      'aar',
      [
        ['AndroidManifest.xml', 'x'],
        ['classes.jar', 'x'],
      ],
    ],
    [
      'kmz',
      [
        ['files/a.png', 'x'],
        ['doc.kml', 'x'],
      ],
    ],
    [
      'epub',
      [
        ['a.xhtml', 'x'],
        ['mimetype', 'application/epub+zip'],
      ],
    ],
    [
      'pages',
      [
        ['Index/Document.iwa', bytes([0, 9, 0, 0, 9, 9, 8, 1, 0x12, 9, 8, 0x90, 0x4e])],
        ['Index/Tables/a.iwa', 'x'],
      ],
    ],
    [
      'numbers',
      [
        ['Index/Document.iwa', 'x'],
        ['Index/Tables/a.iwa', 'x'],
      ],
    ],
  ])('%s by its entries', (ext, entries) => {
    expect(extOf(zip(entries))).toBe(ext);
  });

  test('a default for binary workbooks does not make one', () => {
    expect(extOf(office('xlsx', { types: `<Default Extension="bin" ContentType="${MAIN_PARTS.xlsb[1]}"/>` }))).toBe(
      'xlsx',
    );
  });

  test('half a docx is a docx, and half a zip that holds one is a zip', () => {
    expect(extOf(half(office('docx', { streamed: true })))).toBe('docx');
    expect(extOf(office('docx').subarray(0, 60), 'a.docx')).toBe('docx');
    expect(
      extOf(
        half(
          zip(
            [
              ['a.docx', office('docx'), { method: 0 }],
              ['b', noise(20_000)],
            ],
            { streamed: true },
          ),
        ),
      ),
    ).toBe('zip');
  });
});

describe('compound files', () => {
  const stream = noise(9);
  test.each([
    ['doc', { WORDDOCUMENT: stream, ObjectPool: { _1: { Workbook: stream } } }],
    ['xls', { workbook: stream, MBD01: { WordDocument: stream } }],
    ['msg', { '__properties_version1.0': stream }],
    ['vsd', { VisioDocument: stream }],
    ['pub', { Quill: {}, Contents: stream }],
    ['ooxml', { EncryptedPackage: stream }],
    ['cfb', { Other: stream }],
  ])('%s by the streams of its root', (ext, tree) => {
    expect(extOf(compound(tree))).toBe(ext);
  });

  test('a name narrows an encrypted one', () => {
    expect(detect(compound({ EncryptedPackage: stream }), { name: 'A.DOCX' })).toMatchObject({
      type: Docx,
      evidence: 'name',
      container: filevet.EncryptedOffice,
    });
  });

  test('half a doc is a doc', () => {
    expect(extOf(half(compound({ WordDocument: WORD_STREAM })), 'a.doc')).toBe('doc');
  });
});

describe('media', () => {
  const ftyp = (major, ...compatible) => bytes(be32(16 + 4 * compatible.length), 'ftyp', major, be32(0), ...compatible);
  test.each([
    ['avif', ftyp('mif1', 'miaf', 'avif')],
    ['heic', ftyp('msf1', 'hevc')],
    ['heif', ftyp('mif1', 'mif1')],
    ['m4v', ftyp('M4V ', 'M4A ')],
    ['3gp', ftyp('ACME', '3gp4')],
    ['mp4', ftyp('ACME')],
  ])('%s by brands', (ext, content) => {
    expect(extOf(content)).toBe(ext);
  });

  test('a name makes audio of a general brand an m4a, but not a video', () => {
    expect(extOf(patched(file('tone.m4a'), 8, 'mp42'), 'a.m4a')).toBe('m4a');
    expect(extOf(file('clip.mp4'), 'a.m4a')).toBe('mp4');
  });

  test('WebM with no picture is audio', () => {
    expect([detect(file('tone.webm')).mime, detect(file('clip.webm')).mime]).toEqual(['audio/webm', 'video/webm']);
  });

  test.each(['aac', 'flac', 'mp2'])('%s behind an ID3 tag of 2 MB', (ext) => {
    expect(extOf(bytes('ID3\x03\0\0', [1, 0, 0, 0], zeros(2 ** 21), file(`tone.${ext}`)))).toBe(ext);
  });

  test.each([
    [
      'tif',
      tiffWith([
        [256, 9],
        [271, 'NIKON CORPORATION'],
      ]),
    ],
    [
      'nef',
      tiffWith([
        [254, 1],
        [271, 'NIKON CORPORATION'],
        [330, 99],
      ]),
    ],
    [
      'arw',
      tiffWith([
        [254, 1],
        [271, 'SONY '],
        [330, 99],
      ]),
    ],
    [
      'dng',
      tiffWith([
        [254, 1],
        [271, 'NIKON CORPORATION'],
        [330, 99],
        [50706, 1],
      ]),
    ],
    ['cr2', bytes('II*\0', le32(16), 'CR\x02\0', le32(0), le16(0))],
  ])('%s by tags', (ext, content) => {
    expect(extOf(content)).toBe(ext);
  });
});
