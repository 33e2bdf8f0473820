import { deflateSync } from 'node:zlib';
import { be16, be32, bytes, file, le16, le32, zeros } from '../../fixtures/bytes.js';
import { jpeg, png, pngChunk, pngHeader, pngRows } from '../../fixtures/images.js';
import {
  bmpOf,
  box,
  codedItem,
  fullBox,
  heifOf,
  ifd,
  imageFile,
  page,
  riffChunk,
  segment,
  webpOf,
} from '../../fixtures/pictures.js';
import { fill, repeat } from '../repeat.js';

/** These also go through the rewriters, which may refuse them. */
const cleaned = (recipes) =>
  Object.fromEntries(
    Object.entries(recipes).map(([name, make]) => [
      name,
      {
        make,
        also: (filevet, content) =>
          filevet.transformFile(content, [filevet.stripMetadata({ keep: ['copyright', 'hdr'] })]).catch((error) => {
            if (!error.issues) throw error;
          }),
      },
    ]),
  );

const photo = await jpeg(8, 8);
const scanAt = photo.indexOf(bytes([0xff, 0xda]));
const inJpeg = (unit) => repeat(photo.subarray(0, 2), unit, photo.subarray(2));
const JPEGS = {
  'comments.jpg': inJpeg(segment(0xfe)),
  'comments between tables.jpg': inJpeg(bytes(segment(0xfe), segment(0xdd, be16(0)))),
  'Huffman tables.jpg': inJpeg(segment(0xc4, [0x13], zeros(16))),
  'EXIF segments.jpg': inJpeg(segment(0xe1, 'Exif\0\0II*\0', le32(8), le16(0xffff))),
  'JFIF segments.jpg': inJpeg(segment(0xe0, 'JFIF\0', zeros(9))),
  'profile parts.jpg': inJpeg(segment(0xe2, 'ICC_PROFILE\0', zeros(9))),
  'XMP packets.jpg': inJpeg(segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0<a/>')),
  'image resources.jpg': inJpeg(segment(0xed, 'Photoshop 3.0\0', '8BIM', zeros(8))),
  'fill bytes.jpg': inJpeg([0xff]),
  'scans.jpg': repeat(photo.subarray(0, scanAt), photo.subarray(scanAt, -2), [0xff, 0xd9]),
  'restarts.jpg': repeat(photo.subarray(0, -2), [0xff, 0xd0], [0xff, 0xd9]),
  'further pictures in one another.jpg': (size) => {
    const entries = fill(64_000, (index) => bytes(zeros(8), le32(70_000 + 8 * index), zeros(4)));
    const index = segment(
      0xe2,
      'MPF\0II*\0',
      le32(8),
      le16(1),
      le16(0xb002),
      le16(7),
      le32(64_000),
      le32(26),
      zeros(4),
      entries,
    );
    const front = bytes([0xff, 0xd8], index, photo.subarray(2));
    return bytes(front, zeros(70_014 - front.length), fill(size, segment(0xfe, zeros(0), [0xff, 0xd8, 0, 0])));
  },
};

const [SIGNATURE, IEND] = [png().subarray(0, 8), pngChunk('IEND')];
const pixel = pngChunk('IDAT', pngRows(1, 1));
const inPng = (unit) => repeat(bytes(SIGNATURE, pngHeader(1, 1)), unit, bytes(pixel, IEND));
const inXmp = (start, unit) => (size) =>
  bytes(
    SIGNATURE,
    pngHeader(1, 1),
    pngChunk('iTXt', 'XML:com.adobe.xmp', zeros(5), start, fill(size, unit)),
    pixel,
    IEND,
  );
const PNGS = {
  'text chunks.png': inPng(pngChunk('tEXt')),
  'text between kept chunks.png': inPng(bytes(pngChunk('tEXt'), pngChunk('gAMA'))),
  'authors.png': inPng(pngChunk('zTXt', 'Author\0\0', deflateSync(Buffer.alloc(100, 'a')))),
  'XMP attributes.png': inXmp('<a', (index) => bytes(` a${index}=""`)),
  'XMP errors.png': inXmp('<a>', '&;'),
  'XMP elements.png': inXmp('<a>'.repeat(90), '<b/>'),
  'empty data chunks.png': inPng(pngChunk('IDAT')),
  'profiles.png': inPng(pngChunk('iCCP', 'a\0\0', deflateSync(zeros(2 ** 22)))),
  'empty deflate blocks.png': repeat(
    bytes(SIGNATURE, pngHeader(1, 1), pngChunk('IDAT', [0x78, 1])),
    pngChunk('IDAT', [0, 0, 0, 0xff, 0xff]),
    IEND,
  ),
  'frames.apng': (size) => {
    const rows = pngRows(1, 1);
    const control = (index) => pngChunk('fcTL', be32(2 * index), be32(1), be32(1), zeros(14));
    const frames = fill(size, (index) => bytes(control(index), pngChunk('fdAT', be32(2 * index + 1), rows)));
    return bytes(SIGNATURE, pngHeader(1, 1), pngChunk('acTL', be32(2), be32(0)), pixel, frames, IEND);
  },
};

const SCREEN = bytes('GIF89a', le16(1), le16(1), zeros(3));
const DESCRIPTOR = bytes(',', zeros(4), le16(1), le16(1), [0, 2]);
const GIF_FRAME = bytes(DESCRIPTOR, [2, 0x44, 1, 0]);
const GIFS = {
  'frames.gif': repeat(SCREEN, GIF_FRAME, ';'),
  'comments between frames.gif': repeat(SCREEN, bytes([0x21, 0xfe, 0], GIF_FRAME), ';'),
  'extensions.gif': repeat(bytes(SCREEN, GIF_FRAME), [0x21, 0xff, 0], ';'),
  'clear codes.gif': repeat(bytes(SCREEN, DESCRIPTOR), [3, 0x24, 0x49, 0x92], '\0;'),
};

const LOSSLESS = riffChunk('VP8L', [0x2f], zeros(5));
const WEBPS = {
  'chunks.webp': (size) => webpOf(LOSSLESS, fill(size, riffChunk('XMP '))),
  'frames.webp': (size) => webpOf(riffChunk('VP8X', [2], zeros(9)), fill(size, riffChunk('ANMF', zeros(16), LOSSLESS))),
};

const tile = codedItem();
const inMeta = (make) => (size) => heifOf([tile], { inMeta: make(Math.min(size, 2 ** 22 - 99)) });
const sequence = imageFile('moving.avif');
/** With the header of the next box, it takes 32 bytes. */
const AVIS = box('ftyp', 'avis', zeros(4), 'avismsf1');
const NAL_UNIT = bytes(be32(3), [0x42, 1, 1]);
function withTrack(tables) {
  const entry = box('av01', zeros(24), be16(8), be16(8), zeros(50), box('av1C', zeros(4)));
  const samples = box(
    'stbl',
    fullBox('stsd', 0, be32(1), entry),
    fullBox('stsc', 0, be32(1), be32(1), be32(2 ** 31), be32(1)),
    ...tables,
  );
  return box('trak', box('mdia', fullBox('hdlr', 0, zeros(4), 'pict'), box('minf', samples)));
}
const HEIFS = {
  'boxes.heic': repeat(file('still.heic'), box('free')),
  'groups.heic': inMeta((size) => box('grpl', fill(size, fullBox('altr', 0, zeros(8))))),
  'parameter sets.heic': (size) => heifOf([{ ...tile, data: fill(size, NAL_UNIT) }]),
  'items.heic': (size) => {
    const data = bytes(be32(6000), Buffer.alloc(6000, 1));
    return heifOf(Array.from({ length: size / data.length }, (_, index) => (index ? { type: 'grid', data } : tile)));
  },
  'sequence headers.avif': (size) =>
    heifOf([{ ...codedItem(sequence), data: fill(size, [0x0a, 0]) }], { brand: 'avif' }),
  'samples.avif': (size) => {
    const tables = [fullBox('stsz', 0, be32(2), be32(size / 2)), fullBox('stco', 0, be32(1), be32(32))];
    const movie = box('moov', fullBox('mvhd', 0, zeros(96)), withTrack(tables));
    return bytes(AVIS, box('mdat', fill(size, [0x12, 0])), movie);
  },
  'tracks.avif': (size) => {
    const tracks = fill(
      size / 16,
      withTrack([fullBox('stsz', 0, be32(size >> 1), be32(1)), fullBox('stco', 0, be32(1), be32(32))]),
    );
    return bytes(AVIS, box('mdat', fill(size, [0x12, 0])), box('moov', fullBox('mvhd', 0, zeros(96)), tracks));
  },
};

const TIFF_HEADER = bytes('II*\0', le32(8));
const PAGE_SIZE = ifd(page(1)).length;
const table = (tag, type, count, offset) => bytes(le16(tag), le16(type), le32(count), le32(offset));
const withTable = (tag, type, count) => bytes(le16(5), table(tag, type, count, 74), ifd(page(1)).subarray(2));
const psdOf = (height, ...sections) =>
  bytes('8BPS', be16(1), zeros(6), be16(1), be32(height), be32(1), be16(8), be16(1), zeros(4), ...sections);
const section = (...content) => bytes(be32(bytes(...content).length), ...content);
const JXL_CONTAINER = bytes(box('JXL ', '\r\n\x87\n'), box('ftyp', 'jxl ', zeros(4)));
/** Eight pixels square, and a frame for reference alone that has no data. */
const [JXL_HEADER, JXL_FRAME] = [
  [0xff, 0x0a, 0x41, 0x06],
  [0x0c, 0, 0x01, 0, 0],
];

/** A flat progressive picture with a bit for each block, and then as many scans of empty runs as are walked. */
function emptyScans(size) {
  const rows = Math.min(2047, size >> 14);
  const codes = (slot, symbol) => segment(0xc4, [slot, 1], zeros(15), [symbol]);
  const scan = (first, last, bits) => segment(0xda, [1, 1, 0, first, last, bits]);
  // Each 15 zero bits are a run of 16,384 blocks.
  const runs = zeros(Math.ceil((Math.ceil((rows * 2047) / 16_384) * 15) / 8));
  const bands = Array.from({ length: 63 }, (_, index) =>
    bytes(...[0x03, 0x32, 0x21, 0x10].map((bits) => bytes(scan(index + 1, index + 1, bits), runs))),
  );
  return bytes(
    ...[[0xff, 0xd8], segment(0xdb, zeros(65)), segment(0xc2, [8], be16(8 * rows), be16(8 * 2047), [1, 1, 0x11, 0])],
    ...[codes(0, 0), codes(0x10, 0xe0), scan(0, 0, 0), zeros(size), ...bands, [0xff, 0xd9]],
  );
}

export default {
  'scans of empty runs.jpg': emptyScans,
  ...cleaned({ ...JPEGS, ...PNGS, ...GIFS, ...WEBPS, ...HEIFS }),
  'segments.jls': repeat(imageFile('lossless.jls').subarray(0, -2), segment(0xf8, [4, 1, 1, 1]), [0xff, 0xd9]),
  'runs.bmp': (size) => bmpOf({ width: 8, height: 8, compression: 1, pixels: fill(size, [0, 2, 0, 0]) }),
  'one image many times.ico': (size) => {
    const image = PNGS['text chunks.png'](size);
    const entry = bytes(zeros(8), le32(image.length), le32(6 + 16 * 255));
    return bytes([0, 0, 1, 0], le16(255), fill(16 * 255, entry), image);
  },
  'pages.tif': repeat(TIFF_HEADER, (index) => ifd(page(1), 8 + (index + 1) * PAGE_SIZE)),
  'strips.tif': (size) => bytes(TIFF_HEADER, withTable(273, 1, size), zeros(size)),
  'directories under a page.tif': (size) =>
    bytes(
      TIFF_HEADER,
      withTable(330, 4, size >> 2),
      fill(size, (index) => le32(4 * index + 2)),
    ),
  'resources.psd': (size) => psdOf(1, section(fill(size, bytes('8BIM', zeros(8)))), zeros(7)),
  'blocks of layers.psd': (size) => {
    const layers = bytes('8BIMLayr', section(be16(1), zeros(18), '8BIMnorm', zeros(8)));
    return psdOf(1, zeros(4), section(zeros(8), fill(size, layers)), zeros(3));
  },
  'rows.psd': (size) => psdOf(size >> 2, zeros(8), be16(1), fill(size >> 1, be16(2)), zeros(size >> 1)),
  'empty deflate streams.psd': repeat(psdOf(1, zeros(8), be16(2)), deflateSync(zeros(0))),
  'frames.jxl': repeat(JXL_HEADER, JXL_FRAME),
  'parts.jxl': repeat(JXL_CONTAINER, box('jxlp', zeros(5))),
  'boxes.jxl': repeat(JXL_CONTAINER, box('free')),
};
