// Each picture is plain grey, which packs small at any dimensions. Padding goes in records that decoders skip.
import { Deflate } from 'pako';
import { findText } from '../io/bytes.js';
import { crc32 } from '../io/crc32.js';
import type { Maker, Shape } from './maker.js';
import { be16, be32, bytesOf, join, le16, le24, packBits, recordLengths, riffChunk, riffFile, zeros } from './write.js';

const GREY = 0x80;
const DEFAULT_SIDE = 64;
/** libpng and libxml2 refuse a record of some megabytes. */
const LONGEST_RECORD = 1_000_000;

/** A picture is square unless both sides are given. */
function sidesOf({ width, height }: Shape): [width: number, height: number] {
  return [width ?? height ?? DEFAULT_SIDE, height ?? width ?? DEFAULT_SIDE];
}

const sidesUpTo = (side: number): Maker['limits'] => ({ width: side, height: side });

const Marker = { Frame: 0xc0, Huffman: 0xc4, Scan: 0xda, Quantization: 0xdb, App0: 0xe0 } as const;
const segment = (marker: number, body: Uint8Array): Uint8Array => join([0xff, marker], be16(body.length + 2), body);

const LONGEST_SPARE_SEGMENT = 65_000;
/** ImageMagick gathers up every other kind of segment, which takes minutes when there are many. */
const spareSegment = (length: number): Uint8Array => segment(Marker.App0, join('PADDING\0', zeros(length)));

/** ITU-T T.81: baseline, with the colour halved both ways. */
export const jpegMaker: Maker = {
  limits: sidesUpTo(65_500), // as in libjpeg
  showsCut: true,
  make(shape, padding) {
    const [width, height] = sidesOf(shape);
    // Each table has the one code 0, for "as the block before" and for "end of block". 16 by 16 pixels are six blocks.
    const oneCode = join([1], zeros(15), [0]);
    const bits = Math.ceil(width / 16) * Math.ceil(height / 16) * 6 * 2;
    return bytesOf([
      [0xff, 0xd8],
      segment(Marker.App0, join('JFIF\0', [1, 1, 0], be16(1), be16(1), [0, 0])),
      ...recordLengths(padding, spareSegment(0).length, LONGEST_SPARE_SEGMENT).map(spareSegment),
      segment(Marker.Quantization, join([0], zeros(64).fill(1))),
      segment(Marker.Frame, join([8], be16(height), be16(width), [3, 1, 0x22, 0, 2, 0x11, 0, 3, 0x11, 0])),
      segment(Marker.Huffman, join([0x00], oneCode, [0x10], oneCode)),
      segment(Marker.Scan, join([3, 1, 0, 2, 0, 3, 0], [0, 63, 0])),
      zeros(Math.floor(bits / 8)),
      bits % 8 === 0 ? [] : [0xff >> (bits % 8)],
      [0xff, 0xd9],
    ]);
  },
  corrupt(file) {
    const componentCount = findText(file, '\xff\xc0\x00\x11\x08') + 9;
    file[componentCount] = 0;
  },
};

function pngChunk(type: string, body: Uint8Array): Uint8Array {
  const named = join(type, body);
  return join(be32(body.length), named, be32(crc32(named)));
}

/** https://www.w3.org/TR/png-3/ */
export const pngMaker: Maker = {
  limits: sidesUpTo(65_535),
  showsCut: true,
  make(shape, padding) {
    const [width, height] = sidesOf(shape);
    const [bitDepth, indexed] = [1, 3];
    const deflate = new Deflate();
    const row = zeros(1 + Math.ceil(width / 8));
    for (let count = 1; count <= height; count++) deflate.push(row, count === height);
    return bytesOf([
      join([0x89], 'PNG\r\n\x1a\n'),
      pngChunk('IHDR', join(be32(width), be32(height), [bitDepth, indexed, 0, 0, 0])),
      pngChunk('PLTE', join([GREY, GREY, GREY])),
      ...recordLengths(padding, 12, LONGEST_RECORD).map((length) => pngChunk('paDd', zeros(length))),
      pngChunk('IDAT', deflate.result),
      pngChunk('IEND', zeros(0)),
    ]);
  },
  corrupt(file) {
    const firstOfImageData = findText(file, 'IDAT') + 4;
    file[firstOfImageData] ^= 0xff;
  },
};

const Lzw = { MinimumSize: 2, Clear: 4, End: 5, LongestRun: 4000 } as const;
const Introducer = { Extension: 0x21, Image: 0x2c, Trailer: 0x3b } as const;
const LONGEST_SUB_BLOCK = 255;

/** Where all pixels are alike, each code stands for a run one longer than the code before. */
function* lzwCodes(pixels: number): Generator<[code: number, width: number]> {
  let written = 0;
  const width = (): number => 32 - Math.clz32(Lzw.End + written);
  for (let left = pixels; left > 0; written++) {
    if (written === 0 || written === Lzw.LongestRun) {
      yield [Lzw.Clear, width()];
      written = 0;
    }
    const run = Math.min(left, written + 1);
    yield [run === 1 ? 0 : Lzw.End + run - 1, width()];
    left -= run;
  }
  yield [Lzw.End, width()];
}

/** Sub-blocks with bodies of these lengths, and the empty one that ends them. */
function subBlocks(lengths: readonly number[], body: Uint8Array): Uint8Array {
  const blocks = zeros(body.length + lengths.length + 1);
  let at = 0;
  for (const [index, length] of lengths.entries()) {
    blocks[at + index] = length;
    blocks.set(body.subarray(at, at + length), at + index + 1);
    at += length;
  }
  return blocks;
}

/** https://www.w3.org/Graphics/GIF/spec-gif89a.txt */
export const gifMaker: Maker = {
  limits: sidesUpTo(65_535),
  showsCut: true,
  make(shape, padding) {
    const [width, height] = sidesOf(shape);
    const sides = join(le16(width), le16(height));
    const [hasTwoColours, application] = [0x80, 0xff];
    const codes = packBits(lzwCodes(width * height));
    // An empty sub-block would end the extension, so it has one byte at least.
    const spare = recordLengths(padding + 1, 1, LONGEST_SUB_BLOCK);
    return join(
      join('GIF89a', sides, [hasTwoColours, 0, 0], zeros(6).fill(GREY)),
      join([Introducer.Image], zeros(4), sides, [0, Lzw.MinimumSize]),
      subBlocks(recordLengths(codes.length, 0, LONGEST_SUB_BLOCK), codes),
      join([Introducer.Extension, application, 11], 'PADDING 1.0'),
      subBlocks(spare, zeros(padding + 2 - spare.length)),
      [Introducer.Trailer],
    );
  },
  corrupt(file) {
    const firstIntroducer = 19;
    file[firstIntroducer] = 0x99;
  },
};

const LOSSLESS_SIGNATURE = 0x2f;

/** RFC 9649: lossless, with a code of one symbol for each channel, so that the pixels take no bits at all. */
export const webpMaker: Maker = {
  limits: sidesUpTo(16_383),
  showsCut: true,
  make(shape, padding) {
    const [width, height] = sidesOf(shape);
    const simpleCode = (symbol: number): [number, number] => [(symbol << 3) | 0b101, 11];
    const picture = packBits([
      [LOSSLESS_SIGNATURE, 8],
      [width - 1, 14],
      [height - 1, 14],
      [0, 7], // no alpha, version 0, and no transform, cache or map of codes
      ...[GREY, GREY, GREY, 0xff, 0].map(simpleCode),
    ]);
    return riffFile('WEBP', padding, (spare) => [
      riffChunk('VP8X', join(zeros(4), le24(width - 1), le24(height - 1))),
      riffChunk('VP8L', picture),
      riffChunk('PADD', zeros(spare)),
    ]);
  },
  corrupt(file) {
    const signature = findText(file, 'VP8L') + 8;
    file[signature] = 0;
  },
};

/** https://www.w3.org/TR/SVG11/ */
export const svgMaker: Maker = {
  limits: sidesUpTo(1_000_000),
  showsCut: true,
  make(shape, padding) {
    const [width, height] = sidesOf(shape);
    const comment = (length: number): string => `<!--${' '.repeat(length)}-->\n`;
    return bytesOf([
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">\n`,
      `<g>\n<rect x="0" y="0" width="${width}" height="${height}" fill="#808080" stroke="none"/>\n</g>\n`,
      ...recordLengths(padding, comment(0).length, LONGEST_RECORD / 16).map(comment),
      '</svg>\n',
    ]);
  },
  corrupt(file) {
    file.set(join('</a>'), findText(file, '</g>'));
  },
};
