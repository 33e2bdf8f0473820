import { deflateSync, gzipSync } from 'node:zlib';
import { zip } from '../test/fixtures/archives.js';
import { be16, bytes, inserted, noise } from '../test/fixtures/bytes.js';
import { svg } from '../test/fixtures/documents.js';
import { jpeg, png, pngChunk, pngHeader, pngOf } from '../test/fixtures/images.js';

const small = await jpeg();
const repeated = (piece, count) => Buffer.alloc(piece.length * count, piece);

/** Each takes a scale, and makes a file that has that many times the usual number of parts. */
export const GROWING = {
  'ZIP of 10,000 entries': (scale) =>
    zip(Array.from({ length: 10_000 * scale }, (_, index) => [`folder/file-${index}.txt`, 'text', { method: 0 }])),
  'PNG of 100,000 small chunks': (scale) => inserted(png(), 33, repeated(pngChunk('tEXt', 'a\0b'), 100_000 * scale)),
  'JPEG of 100,000 segments': (scale) =>
    inserted(small, 2, repeated(bytes([0xff, 0xfe], be16(6), 'note'), 100_000 * scale)),
  'JPEG of 10,000 scans': (scale) => {
    const scan = small.indexOf(bytes([0xff, 0xda]));
    return inserted(small, scan, repeated(small.subarray(scan, scan + 40), 10_000 * scale));
  },
  'SVG of 50,000 paths': (scale) =>
    svg('<path d="M10 10 L20 20 L30 10 Z" fill="#336699" stroke="none"/>'.repeat(50_000 * scale)),
  'Text of one 5 MB line': (scale) => repeated(bytes('word '), 2 ** 20 * scale),
  'JSON of one 5 MB line': (scale) => bytes('[', repeated(bytes('{"a":[1.5,"text"]}, '), 2 ** 18 * scale), '0]'),
};

const SIZE = 50 * 2 ** 20;

/** Files of about 50 MB. */
export const LARGE = {
  JPEG: () => jpeg(8000, 7000, { quality: 95 }),
  'Progressive JPEG': () => jpeg(8000, 7000, { quality: 95, progressive: true }),
  PNG() {
    const rows = noise(SIZE);
    for (let at = 0; at < SIZE; at += 8192) rows[at] = 0;
    return pngOf(pngHeader(8191, SIZE / 8192), pngChunk('IDAT', deflateSync(rows, { level: 1 })));
  },
  'ZIP, one entry': () => zip([['a.txt', noise(SIZE).toString('base64')]]),
  'ZIP, 100,000 entries': () =>
    zip(Array.from({ length: 100_000 }, (_, index) => [`folder/file-${index}.bin`, noise(400, index), { method: 0 }])),
  gzip: () => gzipSync(noise(SIZE).toString('base64'), { level: 1 }),
  'SVG of paths': () => GROWING['SVG of 50,000 paths'](16),
  'SVG of one embedded image': () =>
    svg(`<image xlink:href="data:image/png;base64,${noise(SIZE * 0.75).toString('base64')}"/>`),
  JSON: () => GROWING['JSON of one 5 MB line'](10),
  'JPEG with data after it': () => bytes(small, noise(SIZE)),
};
