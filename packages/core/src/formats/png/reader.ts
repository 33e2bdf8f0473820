// https://www.w3.org/TR/png-3/#5Chunk-layout

import { COST, spend } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import type { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity, truncated } from '../facts.js';

export const PNG_SIGNATURE_SIZE = 8;
/** A chunk's length, type and CRC. */
const CHUNK_FRAME_SIZE = 12;
/** A chunk's length and type, and as much of its body as the layout reads. */
const CHUNK_START = 8 + 26;
/** So many headers are read one by one. After them, a read serves a whole row of small chunks. */
const SINGLE_READS = 32;

/** Chunk types as big-endian numbers, which compare faster than strings. */
export const Chunk = {
  IHDR: 0x49484452,
  PLTE: 0x504c5445,
  IDAT: 0x49444154,
  IEND: 0x49454e44,
  tRNS: 0x74524e53,
  pHYs: 0x70485973,
  eXIf: 0x65584966,
  acTL: 0x6163544c,
  fcTL: 0x6663544c,
  fdAT: 0x66644154,
  CgBI: 0x43674249,
} as const;

export const ANCILLARY = 0x20000000;

const isFourLetters = (type: number): boolean => (type & 0xc0c0c0c0) === 0x40404040;

/** Steps through the chunks, for inspection and for stripping. The current one begins at `at` in `window`. */
export class PngReader {
  type = 0;
  length = 0;
  offset = 0;
  end = PNG_SIGNATURE_SIZE;
  at = 0;

  constructor(
    readonly window: ByteWindow,
    private readonly size: number,
  ) {}

  /** Most chunks are in the window already, and cost no generator: `if (!reader.isLoaded) yield* reader.load()`. */
  get isLoaded(): boolean {
    return this.window.has(this.end, Math.min(CHUNK_START, this.size - this.end));
  }

  load(): Parser<boolean> {
    return this.window.load(this.end, CHUNK_START);
  }

  /** Moves to the next chunk, or says why that cannot be read. */
  next(): Integrity | undefined {
    const { window, size, end: offset } = this;
    spend(COST.record);
    this.offset = offset;
    this.at = offset - window.start;
    this.length = u32be(window.bytes, this.at);
    this.type = u32be(window.bytes, this.at + 4);
    this.end = offset + CHUNK_FRAME_SIZE + this.length;
    if (offset + CHUNK_FRAME_SIZE > size) return truncated('it ends before its last chunk', size);
    if (!isFourLetters(this.type)) return corrupt('a chunk has no valid name', offset);
    if (this.end <= size) return undefined;
    return truncated(`it ends inside ${this.type === Chunk.IDAT ? 'the image data' : 'a chunk'}`, size);
  }
}

/** Whether an animation chunk comes before the image data, or else the offset in `bytes` from which to go on. */
function scanForAnimation(bytes: Uint8Array, from: number): boolean | number {
  let at = from;
  while (at + 8 <= bytes.length) {
    const type = u32be(bytes, at + 4);
    if (type === Chunk.acTL || type === Chunk.IDAT) return type === Chunk.acTL;
    at += CHUNK_FRAME_SIZE + u32be(bytes, at);
  }
  return at;
}

/** Spares nearly every still PNG the probe. */
export const mayBeAnimated = (head: Uint8Array): boolean => scanForAnimation(head, PNG_SIGNATURE_SIZE) !== false;

export function* isAnimated({ head }: Subject): Parser<boolean> {
  let found = scanForAnimation(head, PNG_SIGNATURE_SIZE);
  for (let reads = 0; typeof found === 'number'; reads++) {
    const header = yield { offset: found, length: reads < SINGLE_READS ? 8 : PIECE };
    const next = header.length >= 8 && scanForAnimation(header, 0);
    found = typeof next === 'number' ? found + next : next;
  }
  return found === true;
}

/** Whether damage to a chunk would change pixels. Viewers pass over any other whose checksum is wrong. */
export function bearsOnPixels(type: number): boolean {
  // A chunk of image data looks ancillary once its first letter is damaged.
  if (!(type & ANCILLARY) || (type & 0xff_ffff) === (Chunk.IDAT & 0xff_ffff)) return type !== Chunk.IEND;
  return type === Chunk.tRNS || type === Chunk.acTL || type === Chunk.fcTL || type === Chunk.fdAT;
}
